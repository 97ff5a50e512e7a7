import { findFaults } from "@stache-backwards/core";
import { merge } from "@stache-backwards/merge";
import { keepSide } from "@stache-backwards/merge/internal";
import { block, format, parseDocument, stringify } from "@stache-backwards/stringify";
import { diffChars } from "diff";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, isThorough, runsOf, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { applyEdit, randomEdit } from "../../../tools/fuzz/edits.ts";
import { checkMergeLaws, checkRandomMerge } from "../../../tools/merging/check.ts";
import { seeded } from "../../../tools/random.ts";
import { distance, lettersOf } from "../src/match/distance.ts";

const DATA = {
  title: block("Welcome to our little shop", { comment: "Short" }),
  nav: { home: "Home", about: "About" },
  team: [
    { name: block("Ann", { comment: "Lead" }), role: "dev" },
    { name: "Bob", role: "dev" },
    { name: "Cy", role: "ops" },
  ],
  tags: ["a", "b", "c"],
  same: ["x", "x", "x"],
  count: 1,
  none: [],
  body: "One\n\nTwo\n\nThree\n",
  json: block('{\n  "a": 1.0,\n  "b": [1, 2]\n}', { type: "json" }),
};

function edited(source, ...edits) {
  const doc = parseDocument(source);
  for (const [method, ...rest] of edits) doc[method](...rest);
  return String(doc);
}

describe.for(["numbered", "unnumbered"])("%s lists", (lists) => {
  const base = stringify(DATA, { lists });
  const dee = { name: "Dee", role: "qa" };

  // Their edit as it is to be made after ours, where that differs.
  test.for([
    [
      ["set", "nav.x", "X"],
      ["set", "nav.y", "Y"],
    ],
    [
      ["set", "team[+]", dee],
      ["set", "team[+]", { name: "Eve", role: "qa" }],
    ],
    [
      ["set", "none[+]", "p"],
      ["set", "none[+]", "q"],
    ],
    [
      ["move", "team[1]", { before: 0 }],
      ["set", "team[1].admin", "yes"],
      ["set", "team[0].admin", "yes"],
    ],
    [
      ["insert", "team", 0, dee],
      ["set", "team[0].role", "boss"],
      ["set", "team[1].role", "boss"],
    ],
    [
      ["move", "tags[0]", { after: 2 }],
      ["delete", "tags[0]"],
      ["delete", "tags[2]"],
    ],
    [
      ["set", "tags[1]", "B"],
      ["insert", "tags", 1, "new"],
    ],
    [
      ["rename", "nav", "menu"],
      ["set", "nav.home", "Start"],
      ["set", "menu.home", "Start"],
    ],
    [
      ["rename", "nav", "menu"],
      ["set", "nav.help", "Help"],
      ["set", "menu.help", "Help"],
    ],
    [
      ["rename", "nav", "menu"],
      ["rename", "nav.home", "nav.start"],
      ["rename", "menu.home", "menu.start"],
    ],
    [
      ["rename", "title", "meta.title"],
      ["set", "title", "Hi"],
      ["set", "meta.title", "Hi"],
    ],
    [
      ["rename", "title", "title.en"],
      ["set", "title", "Hi"],
      ["set", "title.en", "Hi"],
    ],
    [
      ["rename", "team[1].name", "team[1].who"],
      ["set", "team[1].role", "boss"],
    ],
    [
      ["set", "body", "1\n\nTwo\n\nThree\n"],
      ["set", "body", "One\n\nTwo\n\n3\n"],
      ["set", "body", "1\n\nTwo\n\n3\n"],
    ],
    [
      ["set", "title", "Hi"],
      ["setComment", "title", "Shorter"],
    ],
    [
      ["set", "title", "Hi"],
      ["setAttributes", "title", { lang: "html", "data-id": 7 }],
    ],
    [
      ["set", "json.a", 2],
      ["set", "json.b[+]", 3],
    ],
    [["sort"], ["set", "nav.home", "Start"]],
    [
      ["delete", "nav.home"],
      ["delete", "nav.about"],
    ],
  ])("%j and %j are both made", ([ours, theirs, after = theirs]) => {
    expect(checkMergeLaws(base, edited(base, ours), edited(base, theirs))).toEqual({
      text: edited(base, ours, after),
      conflicts: [],
    });
  });

  test.for([
    ["set", "nav.x", "X"],
    ["set", "team[+]", dee],
    ["rename", "nav", "menu"],
    ["delete", "tags[1]"],
  ])("%j on both sides is made once", (edit) => {
    const [ours, theirs] = [
      ["set", "count", 2],
      ["set", "title", "Hi"],
    ];
    expect(merge(base, edited(base, edit, ours), edited(base, edit, theirs)).text).toBe(
      edited(base, edit, ours, theirs),
    );
  });

  test.for([
    [["set", "title", "A"], ["set", "title", "B"], ["title"]],
    [["set", "x", "A"], ["set", "x", "B"], ["x"]],
    [["set", "x", ["A"]], ["set", "x", ["B"]], ["x"]],
    [
      ["set", "tags[1]", "A"],
      ["set", "tags[1]", "B"],
      ["tags", 1],
    ],
    [
      ["move", "tags[0]", { after: 1 }],
      ["move", "tags[0]", { after: 2 }],
      ["tags", 0],
    ],
    [["move", "tags[1]", { before: 0 }], ["move", "tags[1]", { after: 2 }], ["tags"]],
    [["delete", "nav"], ["set", "nav.help", "Help"], ["nav"]],
    [
      ["delete", "team[0]"],
      ["set", "team[0].role", "boss"],
      ["team", 0],
    ],
    [
      ["delete", "team[0].name"],
      ["setComment", "team[0].name", "New"],
      ["team", 0],
    ],
    [
      ["set", "team[2]", { name: "Zed", role: "ops" }],
      ["set", "team[2].admin", "yes"],
      ["team", 2],
    ],
    [["rename", "nav", "menu"], ["rename", "nav", "links"], ["nav"]],
    [["rename", "nav", "menu"], ["delete", "nav"], ["nav"]],
    [["rename", "title", "name"], ["set", "name", "Other"], ["title"]],
    [["rename", "count", "total"], ["set", "count", 2], ["count"]],
    [
      ["set", "nav", { home: "About", about: "Home" }],
      ["setComment", "nav.home", "Why"],
      ["nav", "home"],
    ],
    [["delete", "same[0]"], ["set", "same[1]", "y"], ["same"]],
    [
      ["set", "json.a", 2],
      ["set", "json.a", 3],
      ["json", "a"],
    ],
    [["setComment", "title", "A"], ["setComment", "title", "B"], ["title"]],
    [
      ["setAttributes", "title", { lang: "a" }],
      ["setAttributes", "title", { lang: "b" }],
      ["title"],
    ],
    [["setAttributes", "title", { escape: "html" }], ["set", "title", "Q&amp;A"], ["title"]],
  ])("%j against %j is a conflict at %j", ([our, their, path]) => {
    const other = ["set", "body", "Merged all the same"];
    const { text, conflicts } = checkMergeLaws(base, edited(base, our), edited(base, their, other));
    expect(conflicts.map((conflict) => conflict.path)).toEqual([path]);
    if (lists === "numbered") return;
    for (const [side, edit] of Object.entries({ ours: our, theirs: their }))
      if (path[0] !== "count")
        expect(parseDocument(keepSide(text, side)).toBlocks()).toEqual(
          parseDocument(edited(base, edit, other)).toBlocks(),
        );
  });
});

test("markers stand around the lines in question", () => {
  const texts = ["b", "B", "β"].map((line) => stringify({ t: `a\n${line}\nc\n`, u: line }));
  const [ours, theirs] = ["B", "β"].map((line) => tag('key="u"', line));
  const marked = (our, their) => `<<<<<<< ours\n${our}\n=======\n${their}\n>>>>>>> theirs\n`;
  expect(merge(...texts).text).toBe(
    `${tag('key="t"', `\na\n${marked("B", "β")}c\n`)}\n\n${marked(ours, theirs)}`,
  );
});

test("formatting and respelling mix with any edit", () => {
  const base = `${tag("path='l.0'", "a")}\n${tag("lang='html'  key='t'", "x")} {{! c }}\n${tag('path="o.x"', "y")}\n`;
  const edits = [
    ["set", "t", "new"],
    ["set", "l[+]", "b"],
  ];
  const [formatted, changed] = [format(base, { lists: "unnumbered" }), edited(base, ...edits)];
  expect(format(merge(base, formatted, changed).text)).toBe(edited(formatted, ...edits));
  expect(merge(base, formatted, edited(base, edits[0])).text).toBe(edited(formatted, edits[0]));
  expect(merge(base, edited(base, edits[0]), formatted).text).toBe(edited(formatted, edits[0]));
});

test("our bytes stay, and their blocks take our line ends", () => {
  const base = `\ufeff${tag("path='a.x'", "1")}\r\n  ${tag("key='b'", "2")}\r\n${tag("path='a.y'", "3")}`;
  const [our, their] = [
    ["set", "a.y", "4"],
    ["set", "b", "two\nlines"],
  ];
  const theirs = edited(base, their).slice(1).replaceAll("\r\n", "\n");
  expect(merge(base, edited(base, our), theirs).text).toBe(edited(base, our, their));
});

test("comments that are set apart are merged, and stay above their sections", () => {
  const file = (...parts) =>
    `${parts.map((part) => (part.length > 1 ? `{{! ${part} }}` : tag(`key="${part}"`, part))).join("\n\n")}\n`;
  const base = file("2025", "a", "Section", "b");
  const ours = file("2026", "a", "Section", "x", "b");
  expect(merge(base, ours, file("2025", "z", "a", "y", "Section", "b", "End")).text).toBe(
    file("2026", "z", "a", "y", "Section", "x", "b", "End"),
  );
  expect(checkMergeLaws(base, ours, file("2027", "a", "Section", "b")).conflicts).toHaveLength(1);
});

test("notes of two blocks that become neighbours stay with them", () => {
  const [a, b, c] = ["a", "b", "c"].map((key) => tag(`key="${key}"`, key));
  const { text } = merge(
    `${a}\n\n${c}\n`,
    `${a} {!-- A --}\n\n${c}\n`,
    `${a}\n\n{!-- B --}\n${b}\n\n${c}\n`,
  );
  expect(parseDocument(text).toBlocks()).toMatchObject({
    a: { comment: "A" },
    b: { comment: "B" },
  });
});

test("it takes bytes, another block name and any escape, and names a version that does not read", () => {
  const write = (data) => Buffer.from(stringify(data, { blockName: "x" }), "utf16le");
  const a = block("<", { escape: "mine" });
  const { text } = merge("", write({ a, b: "1" }), write({ a, c: "2" }), { blockName: "x" });
  expect(text).toBe(stringify({ a, b: "1", c: "2" }, { blockName: "x" }));
  expect(thrownBy(() => merge("", "", "{{", { file: "f" }))).toMatchObject({
    name: "StacheError",
    file: "f",
  });
});

test.for([
  [{ isNamed: true }, 0.95],
  [{ isNamed: true, isOneList: true }, 0.9],
  [{ isNamed: true, isRepetitive: true }, 0.9],
  [{ isNamed: false, isRepetitive: true }, 0.8],
  [{ isNamed: true, isRepetitive: true, isOneList: true }, 0.75],
  [{ isNamed: true, isRecords: true }, 0.9],
  [{ isNamed: false }, 0],
  [{ isNamed: false, isOneList: true }, 0],
])("no merge of the model %j is clean and wrong, and at least %d are clean", ([mix, share]) => {
  const { SEED = 1 } = process.env;
  const outcomes = Array.from({ length: runsOf(400) }, (_, run) =>
    checkRandomMerge(seeded(SEED * 1e6 + run), mix),
  );
  expect(outcomes).toContain("clean");
  // A share says little after the few runs of the quick test.
  if (!isThorough) return;
  const [clean, needless] = ["clean", "needless"].map(
    (kind) => outcomes.filter((outcome) => outcome === kind).length,
  );
  expect(clean / (clean + needless)).toBeGreaterThan(share);
  // The limits must not become an excuse for everything.
  const excused = outcomes.filter((kind) => !["clean", "needless", "clash"].includes(kind));
  expect(excused.length / outcomes.length).toBeLessThan(0.04);
});

test("the laws hold in any layout, after any edits", () =>
  holds(
    fc.property(savedLayout, fc.nat(), (base, seed) => {
      const random = seeded(seed);
      const [ours, theirs] = [0, 1].map(() => {
        const doc = parseDocument(base);
        for (let left = 1 + random.below(3); left > 0; left--) {
          const edit = randomEdit(doc, random);
          try {
            applyEdit(doc, edit);
          } catch {
            // Many random edits have no meaning, and are refused.
          }
        }
        return random.below(5) ? String(doc) : format(String(doc));
      });
      const { text, conflicts } = checkMergeLaws(base, ours, theirs);
      if (conflicts.length) return;
      expect(findFaults(text).filter(({ severity }) => severity === "error")).toEqual([]);
      const count = (source) => source.split("{{! c }}").length;
      expect(count(text)).toBeGreaterThanOrEqual(
        Math.min(count(base), count(ours) + count(theirs) - count(base)),
      );
    }),
    300,
  ));

test("a side of a conflict that leaves no block leaves no loose text either", () => {
  const [a, b] = [tag('key="a"', "x"), tag('key="b"', "y")];
  const [base, ours, theirs] = [`${a}\n\n${b}`, b, a.replace("x", "z")].map(
    (blocks) => `${blocks}\n\nLoose\n`,
  );
  const { text, conflicts } = checkMergeLaws(base, ours, theirs);
  expect(conflicts).toMatchObject([{ path: ["a"] }]);
  expect(keepSide(text, "ours").trim()).toBe("{{! Loose }}");
});

test("a rename is judged once, also where one side leaves its object empty", () => {
  const text = "A text that is long enough";
  const versions = [{ e: { title: text } }, { e: {}, x: text }, { e: { name: text } }];
  expect(checkMergeLaws(...versions.map((data) => stringify(data))).conflicts).toEqual([
    { path: ["e", "title"], reason: "Each side gave it another name." },
  ]);
});

test("the distance of two texts is that of a diff, up to the limit", () => {
  const unit = fc.constantFrom("a", "b", "c", "d", "😀");
  const text = fc.string({ unit, maxLength: 40, size: "max" });
  // Pieces that both have keep long texts close to each other.
  const pieces = fc.array(fc.tuple(text, fc.constantFrom("a", "b", "ab", "ab")), { maxLength: 8 });
  holds(
    fc.property(pieces, fc.constantFrom(-20, -1, -0.5, 0, 0.5, 1, 40), (all, room) => {
      const [a, b] = ["a", "b"].map((side) =>
        all.map(([own, sides]) => (sides.includes(side) ? own : "")).join(""),
      );
      const edits = diffChars(a, b).reduce(
        (sum, part) => sum + (part.added || part.removed ? part.count : 0),
        0,
      );
      const most = Math.max(0, edits + room);
      expect(distance(lettersOf(a), lettersOf(b), most)).toBe(edits <= most ? edits : Infinity);
    }),
    5000,
  );
});
