// Laws 6, 7 and 8 of docs/format.md, for edits.
import { StacheError } from "@stache-backwards/core";
import { openSource } from "@stache-backwards/core/internal";
import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import { Document, DocumentState, withPragma } from "@stache-backwards/stringify/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds } from "../../../test-fixtures/helpers.js";
import { applyEdit, randomEdit } from "../../../tools/fuzz/edits.ts";
import {
  dataOf,
  findComments,
  findOwners,
  Model,
  ownersIn,
  placesIn,
  pragmasOf,
} from "../../../tools/owners.js";
import { seeded } from "../../../tools/random.ts";

const isOwnerless = ({ owner }) => owner === "none";
const wordsIn = (comments) => comments.map(({ word }) => word).sort();
const isAt = (block, path) => `${block}.`.startsWith(`${path.join(".")}.`);

/** A comment without an owner may come to read as the heading of a key that has none, or as the file's comment. */
function adopt(root, words, text) {
  const adopted = findComments(text).filter((one) => words.includes(one.word) && !isOwnerless(one));
  for (const { node, path } of placesIn(root)) {
    const own = adopted.filter(
      ({ owner }) => owner === (path.length ? `key ${path.join(".")}` : "file"),
    );
    if (own.length) node.heading ??= own.map(({ word }) => word).join(" ");
  }
}

function expectSameOwnersInCopy(doc, owners, lists) {
  const copy = stringify(doc.toBlocks(), { lists });
  const found = findOwners(copy);
  // A copy has its items in order, which can bring another block to the top, and the comment above it.
  if (String(parseDocument(copy).paths()[0]) !== String(doc.paths()[0]))
    for (const [word, owner] of found)
      if (owner === "file" && owners.get(word) === "none") found.set(word, "none");
  expect(found).toEqual(owners);
}

/** Which comments a command has to warn of, where the model can tell. */
function expectLeftBehind(state, { kind, path }, stayed, text) {
  const now = new Map(findComments(text).map(({ word, below }) => [word, below]));
  const hasLostBlock = {
    add: () => false,
    wrap: () => false,
    setHeading: () => false,
    delete: ({ below }) => isAt(below, path),
    sort: ({ word, below }) => below && now.get(word) !== below,
  }[kind];
  if (!hasLostBlock) return;
  const found = state.leftBehind().map((extra) => extra.text);
  expect(found.sort()).toEqual(wordsIn(stayed.filter(hasLostBlock)));
}

test.for(["numbered", "unnumbered"])(
  "in %s lists, each comment keeps its owner or goes with it, whether or not the file is saved in between",
  (lists) =>
    holds(
      fc.property(fc.nat(), (seed) => {
        const model = new Model(seeded(seed));
        const root = model.root();
        let text = model.print(root, lists === "unnumbered");
        const pragmas = pragmasOf(text);
        const doc = parseDocument(text, { lists });
        for (let step = 0; step < 6; step++) {
          const state = new DocumentState(openSource(text), { lists });
          const saved = new Document({ state: () => state });
          const ownerless = findComments(text).filter(isOwnerless);
          const isOnlyKey = root.children.length === 1;
          const edit = model.edit(root);
          const { kind, path } = edit;
          const isInside = ({ above, below }) => isAt(above, path) && isAt(below, path);
          // Such a copy brings comments from around the value, which are then there twice.
          const isAround = (one) => isAt(one.below, path) && !isInside(one);
          if (kind === "carry" && (isOnlyKey || ownerless.some(isAround))) return;
          edit(doc);
          edit(saved);
          text = String(doc);
          expect(doc.toJS()).toEqual(dataOf(root));

          const stayed = ownerless.filter((one) => !kind?.startsWith("delete") || !isInside(one));
          adopt(root, wordsIn(stayed), text);
          const owners = new Map([...stayed.map(({ word }) => [word, "none"]), ...ownersIn(root)]);
          const formatted = format(text);
          for (const written of [text, formatted, format(withPragma(text, "@format"))])
            expect(findOwners(written)).toEqual(owners);
          if (root.children.length) expectSameOwnersInCopy(doc, owners, lists);
          expect(pragmasOf(text)).toEqual(pragmas);
          expect(format(String(saved))).toBe(formatted);
          expectLeftBehind(state, edit, stayed, text);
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
          applyEdit(doc, randomEdit(doc, random));
        } catch (error) {
          // Many random edits have no meaning, and are refused.
          if (!(error instanceof StacheError)) throw error;
        }
        expect(commentsOf(parseDocument(String(doc), options))).toEqual(commentsOf(doc));
      }
    }),
    600,
  ));
