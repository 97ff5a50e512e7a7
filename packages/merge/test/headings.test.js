// In a merge, a heading is a part of its key.
import { openSource } from "@stache-backwards/core/internal";
import { keepSide } from "@stache-backwards/merge/internal";
import { block, parseDocument, stringify, withHeading } from "@stache-backwards/stringify";
import { applySplices, renumber } from "@stache-backwards/stringify/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";
import { checkMergeLaws } from "../../../tools/merging/check.ts";
import { findOwners, Model, ownersIn, placesIn } from "../../../tools/owners.js";
import { seeded } from "../../../tools/random.ts";

const base = stringify(
  {
    title: "Node",
    releases: ["25", "24"],
    old: withHeading({ a: "Some text", b: "More text" }, "One\n\nTwo\n\nThree"),
    json: block('{"a": 1}', { type: "json" }),
    end: { x: "Bye" },
  },
  { lists: "unnumbered" },
);

function edited(source, ...edits) {
  const doc = parseDocument(source);
  for (const [method, ...rest] of edits) doc[method](...rest);
  return String(doc);
}

const NEWEST = ["setHeading", "releases", "Newest first"];

test.for([
  [NEWEST, ["insert", "releases", 0, "26"]],
  [NEWEST, ["delete", "title"]],
  [NEWEST, ["set", "releases", []]],
  [NEWEST, ["setHeading", [], "Licence"]],
  [NEWEST, ["sort"]],
  [
    ["setHeading", "old", "New"],
    ["rename", "old", "older"],
  ],
  [
    ["setHeading", "old", undefined],
    ["delete", "old.a"],
  ],
  [
    ["setHeading", "json", "New"],
    ["set", "json.a", 2],
  ],
  [
    ["delete", "old"],
    ["set", "end.x", "Ciao"],
  ],
  [
    ["setHeading", "old", "1\n\nTwo\n\nThree"],
    ["setHeading", "old", "One\n\nTwo\n\n3"],
    ["setHeading", "old", "1\n\nTwo\n\n3"],
  ],
])("%j and %j are both made", ([ours, theirs, after = theirs]) => {
  expect(checkMergeLaws(base, edited(base, ours), edited(base, theirs))).toEqual({
    text: edited(base, ours, after),
    conflicts: [],
  });
});

test("a list that both sides add, one with a heading, is there once", () => {
  const add = ["set", "tags", ["a", "a"]];
  const ours = edited(base, add, ["setHeading", "tags", "Why"]);
  expect(checkMergeLaws(base, ours, edited(base, add))).toEqual({ text: ours, conflicts: [] });
});

test.for([
  [NEWEST, ["delete", "releases"], ["releases"]],
  [NEWEST, ["set", "releases", "none"], ["releases"]],
  [NEWEST, ["setHeading", "releases", "Oldest last"], ["releases"]],
  [["setHeading", "old", "New"], ["setHeading", "old", undefined], ["old"]],
  [["setHeading", "json", "New"], ["set", "json", "text"], ["json"]],
  [["setHeading", [], "MIT"], ["setHeading", [], "ISC"], []],
])("%j against %j is a conflict at %j, and each side keeps its own", ([our, their, path]) => {
  const sides = { ours: edited(base, our), theirs: edited(base, their) };
  const { text, conflicts } = checkMergeLaws(base, sides.ours, sides.theirs);
  expect(conflicts.map((conflict) => conflict.path)).toEqual([path]);
  for (const [side, own] of Object.entries(sides))
    expect(stringify(parseDocument(keepSide(text, side)).toBlocks())).toBe(
      stringify(parseDocument(own).toBlocks()),
    );
});

test("a heading stands once, above the markers around its first block", () => {
  const [ours, theirs] = ["A", "B"].map((text) => edited(base, ["set", "old.a", text]));
  expect(checkMergeLaws(base, ours, theirs).text.match(/Three|<{7}/g)).toEqual([
    "Three",
    "<<<<<<<",
  ]);
});

const KINDS = ["add", "delete", "rename", "wrap", "move", "sort", "setHeading", "setHeading"];

test.for(["numbered", "unnumbered"])("in %s lists, no comment passes to another key", (lists) =>
  holds(
    fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const author = new Model(random);
      const root = author.root();
      const old = author.print(root, lists === "unnumbered");
      const sides = [1000, 2000].map((firstNumber) => {
        const [model, own] = [new Model(random, firstNumber), structuredClone(root)];
        const doc = parseDocument(old, { lists });
        for (let left = 1 + random.below(2); left > 0; left--) model.edit(own, KINDS)(doc);
        return { own, text: String(doc) };
      });
      const { text, conflicts } = checkMergeLaws(old, sides[0].text, sides[1].text);
      const shown = [old, ...sides.map((one) => one.text), text].join("------\n");

      // An owner is known by its text, or by any name that its key has in some version.
      const names = new Map();
      for (const version of [root, ...sides.map(({ own }) => own)]) {
        for (const { node } of placesIn(version)) {
          const word = node.comment ?? node.heading;
          names.set(word, [...(names.get(word) ?? []), node.text ?? node.key ?? "file"]);
        }
      }
      // A side may have renamed the key to which the other gave a heading.
      const renames = sides.flatMap(({ own }) => placesIn(own).map(({ node }) => node));
      for (const [word, own] of names)
        for (const { key, oldKeys = [] } of renames)
          if (oldKeys.some((name) => own.includes(name))) names.get(word).push(key);

      for (const side of conflicts.length ? ["ours", "theirs"] : ["ours"]) {
        const kept = openSource(keepSide(text, side));
        const result = applySplices(kept.text, renumber(kept, {}).splices);
        const doc = parseDocument(result);
        for (const [word, owners] of findOwners(result)) {
          // What both sides moved without proof is there twice.
          for (const owner of word[0] === "u" ? [] : owners.split(" and ")) {
            const [kind, path = "file"] = owner.split(" ");
            const name = kind === "block" ? doc.get(path) : path.split(".").at(-1);
            expect(names.get(word), shown).toContain(name);
          }
        }
      }
      if (conflicts.length) return;
      const [before, ours, theirs] = [root, ...sides.map(({ own }) => own)].map(ownersIn);
      const expected = [...new Set([...ours.keys(), ...theirs.keys()])].filter(
        (word) => !before.has(word) || (ours.has(word) && theirs.has(word)),
      );
      const found = [...findOwners(text).keys()].filter((word) => word[0] !== "u");
      // What one side deleted comes back only if the other moved it without proof.
      const hasMoved = (word) => (ours.get(word) ?? theirs.get(word)) !== before.get(word);
      const isBack = (word) => !expected.includes(word) && (ours.has(word) || theirs.has(word));
      const rest = found.filter((word) => !(isBack(word) && hasMoved(word)));
      expect(rest.sort(), shown).toEqual(expected.sort());
    }),
    600,
  ),
);
