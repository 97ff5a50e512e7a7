// Laws 7 and 8 of docs/format.md, for edits.
import { StacheError } from "@stache-backwards/core";
import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds } from "../../../test-fixtures/helpers.js";
import { applyEdit, randomEdit } from "../../../tools/fuzz/edits.ts";
import { dataOf, findOwners, Model, ownersIn } from "../../../tools/owners.js";
import { seeded } from "../../../tools/random.ts";

/** Those that start with u had no owner, and may get one. */
const ownedIn = (text) => new Map([...findOwners(text)].filter(([word]) => word[0] !== "u"));

test.for(["numbered", "unnumbered"])(
  "in %s lists, each comment keeps its owner or goes with it, whether or not the file is saved in between",
  (lists) =>
    holds(
      fc.property(fc.nat(), (seed) => {
        const model = new Model(seeded(seed));
        const root = model.root();
        const source = model.print(root, lists === "unnumbered");
        expect(ownedIn(source)).toEqual(ownersIn(root));
        const doc = parseDocument(source, { lists });
        for (let step = 0; step < 6; step++) {
          const saved = parseDocument(String(doc), { lists });
          const edit = model.edit(root);
          edit(doc);
          edit(saved);
          const text = String(doc);
          expect(doc.toJS()).toEqual(dataOf(root));
          expect(ownedIn(text)).toEqual(ownersIn(root));
          expect(format(String(saved))).toBe(format(text));
          expect(findOwners(format(text))).toEqual(findOwners(text));
          if (root.children.length)
            expect(ownedIn(stringify(doc.toBlocks(), { lists }))).toEqual(ownersIn(root));
        }
      }),
      600,
    ),
);

/** Of each block, and of each value around it. Loose text at the top can grow, so only its first line counts. */
const commentsOf = (doc) => [
  doc.getHeading([])?.split("\n")[0],
  ...doc.paths().map((path) => ({
    // Two loose texts of one block can become one.
    comment: doc.getBlock(path).comment?.replace(/\{!--|--\}|\s/g, ""),
    headings: path.map((_, depth) => doc.getHeading(path.slice(0, depth + 1))),
  })),
];

test("in any layout, an open document has the comments and owners that its text has", () =>
  holds(
    fc.property(savedLayout, fc.nat(), (source, seed) => {
      const random = seeded(seed);
      const options = { lists: "numbered" };
      const doc = parseDocument(source, options);
      for (let step = 0; step < 5; step++) {
        try {
          applyEdit(doc, randomEdit(doc.get([]), random, doc));
        } catch (error) {
          // Many random edits have no meaning, and are refused.
          if (!(error instanceof StacheError)) throw error;
        }
        expect(commentsOf(parseDocument(String(doc), options))).toEqual(commentsOf(doc));
      }
    }),
    600,
  ));
