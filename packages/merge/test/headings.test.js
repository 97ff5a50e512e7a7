// In a merge, a heading is a part of its key.
import { openSource } from "@stache-backwards/core/internal";
import { merge } from "@stache-backwards/merge";
import { keepSide } from "@stache-backwards/merge/internal";
import { block, format, parseDocument, stringify, withHeading } from "@stache-backwards/stringify";
import { applySplices, renumber, withPragma } from "@stache-backwards/stringify/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, tag } from "../../../test-fixtures/helpers.js";
import { checkMergeLaws } from "../../../tools/merging/check.ts";
import { findComments, findOwners, Model, placesIn, pragmasOf } from "../../../tools/owners.js";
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

const NETWORK = "{{! Network }}";
const typed = (...parts) =>
  parts.map((part) => `${part.startsWith("{{") ? part : tag(`path="${part}"`, part)}\n`).join("\n");
function mergesCleanly([, versions, expected]) {
  expect(checkMergeLaws(...versions.map((parts) => typed(...parts)))).toEqual({
    text: typed(...expected),
    conflicts: [],
  });
}

const section = ["t", NETWORK, "port", "tls.on", "host"];

test.for([
  [
    "one deletes the block under it, and the other the object that comes there",
    [section, ["t", NETWORK, "tls.on", "host"], ["t", NETWORK, "port", "host"]],
    ["t", NETWORK, "host"],
  ],
  [
    "each adds an object under it",
    [section, section.toSpliced(2, 0, "a.x"), section.toSpliced(2, 0, "b.y")],
    section.toSpliced(2, 0, "a.x", "b.y"),
  ],
  [
    "it comes to the top on one side, and above an object on the other",
    [section, section.slice(1), section.toSpliced(2, 1)],
    [NETWORK, "tls.on", "host"],
  ],
  [
    "the other rewords it",
    [section, section.toSpliced(2, 1), section.with(1, "{{! Ports }}")],
    ["t", "{{! Ports }}", "tls.on", "host"],
  ],
  [
    "the other gives that object a heading",
    [section, section.toSpliced(2, 1), section.toSpliced(3, 0, "{{! TLS }}")],
    section.with(2, "{{! TLS }}"),
  ],
  [
    "one nests the key under it, and the other appends a key",
    [
      ["t", NETWORK, "port"],
      ["t", NETWORK, "port", "z"],
      ["t", NETWORK, "net.port"],
    ],
    ["t", "z", NETWORK, "net.port"],
  ],
  [
    "both make it the heading of one key, which comes to the top",
    [
      ["z", NETWORK, "a", "tls.on"],
      ["z", NETWORK, "tls.on"],
      ["a", NETWORK, "tls.on", "z"],
    ],
    ["{{!}}", NETWORK, "tls.on", "z"],
  ],
  [
    "the other gives that object a heading, and reorders other keys",
    [
      ["t", "u", NETWORK, "a", "s.x"],
      ["u", "t", NETWORK, "a", "{{! S }}", "s.x"],
      ["t", "u", NETWORK, "s.x"],
    ],
    ["u", "t", NETWORK, "{{! S }}", "s.x"],
  ],
  [
    "one nests the key under it, and the other sorts",
    [
      ["t", NETWORK, "port", "host"],
      ["t", NETWORK, "net.port", "host"],
      ["host", NETWORK, "port", "t"],
    ],
    ["host", "t", NETWORK, "net.port"],
  ],
  [
    "one makes the key under it an object, and the other moves that to the top",
    [
      ["t", NETWORK, "port", "host"],
      ["t", NETWORK, "port.http", "host"],
      ["port", "t", NETWORK, "host"],
    ],
    ["{{!}}", NETWORK, "port.http", "t", "host"],
  ],
  [
    "it is a heading, and each types an object under it",
    [
      ["t", NETWORK, "tls.on"],
      ["t", NETWORK, "a.x", "tls.on"],
      ["t", NETWORK, "b.y", "tls.on"],
    ],
    ["t", NETWORK, "a.x", "b.y", "tls.on"],
  ],
  [
    "it is a heading, and one types an object under it, and the other a plain value",
    [
      ["t", NETWORK, "tls.on"],
      ["t", NETWORK, "a.x", "tls.on"],
      ["t", NETWORK, "b", "tls.on"],
    ],
    ["t", NETWORK, "a.x", "b", "tls.on"],
  ],
  [
    "one has reordered the keys around it",
    [
      ["t", "z", NETWORK, "port", "tls.on", "host"],
      ["z", "host", NETWORK, "tls.on", "t", "port"],
      ["t", "z", NETWORK, "port", "host"],
    ],
    ["z", "host", NETWORK, "t", "port"],
  ],
  [
    "it has pushed the object's own heading inwards",
    [
      ["t", NETWORK, "port", "{{! TLS }}", "tls.a.on", "host"],
      ["t", NETWORK, "{{! TLS }}", "tls.a.on", "host"],
      ["t", NETWORK, "port", "host"],
    ],
    ["t", NETWORK, "host"],
  ],
  [
    "one removes the placeholder under it, which is meant",
    [section.with(2, "{{!}}"), section.toSpliced(2, 1), section.with(2, "{{!}}").with(-1, "ip")],
    ["t", NETWORK, "tls.on", "ip"],
  ],
])("a comment without an owner is known again as a heading: %s", mergesCleanly);

const headed = ["t", NETWORK, "tls.on", "host"];

test.for([
  [
    "both delete its key, and on one side it comes to the top",
    [headed, [NETWORK, "host"], ["t", NETWORK, "host"]],
    [NETWORK, "host"],
  ],
  [
    "each deletes keys, so that it heads another",
    [
      ["t", NETWORK, "a.x", "b.y", "c.z"],
      ["t", NETWORK, "b.y", "c.z"],
      ["t", NETWORK, "c.z"],
    ],
    ["t", NETWORK, "c.z"],
  ],
  [
    "one deletes its key, and the other the comment too",
    [headed, ["t", NETWORK, "host"], ["t", "host"]],
    ["t", "host"],
  ],
  [
    "it comes to the top on one side, and the other removes it",
    [headed, headed.slice(1), headed.toSpliced(1, 1)],
    ["tls.on", "host"],
  ],
  [
    "it comes to the top on one side, and the other deletes it with its key",
    [headed, headed.slice(1), ["t", "host"]],
    ["host"],
  ],
  [
    "it is the file's, one types a key above it, and the other removes it",
    [headed.slice(1), headed, ["tls.on", "host"]],
    ["t", "tls.on", "host"],
  ],
  [
    "it heads another key on one side, which may be meant",
    [
      ["t", NETWORK, "a.x", "b.y"],
      ["t", NETWORK, "b.y"],
      ["t", "b.y"],
    ],
    ["t", NETWORK, "b.y"],
  ],
  [
    "it stands above a new key on one side, which may be meant",
    [headed, headed.with(2, "port"), ["t", "host"]],
    ["t", NETWORK, "port", "host"],
  ],
  [
    "it is the file's, and on one side heads another key, which may be meant",
    [
      [NETWORK, "a", "b.y"],
      ["t", NETWORK, "b.y"],
      ["a", "b.y"],
    ],
    ["t", NETWORK, "b.y"],
  ],
  [
    "each replaces its key by a new one, which keeps its heading",
    [headed, headed.with(2, "a.x"), headed.with(2, "b.y")],
    ["t", NETWORK, "a.x", NETWORK, "b.y", "host"],
  ],
  [
    "it is one of two equal ones, and each side keeps one",
    [
      ["t", NETWORK, "a.x", NETWORK, "b.x"],
      ["t", NETWORK, "b.x"],
      [NETWORK, "b.x"],
    ],
    [NETWORK, "b.x"],
  ],
  [
    "it stands under a licence, and each types an object under it",
    [
      ["{{! MIT }}", NETWORK, "tls.on"],
      ["{{! MIT }}", NETWORK, "a.x", "tls.on"],
      ["{{! MIT }}", NETWORK, "b.y", "tls.on"],
    ],
    ["{{! MIT }}", NETWORK, "a.x", "b.y", "tls.on"],
  ],
  [
    "it comes to the top on one side, and above another comment on the other",
    [
      ["t", NETWORK, "a.x", "{{! Y }}", "a.y", "z"],
      [NETWORK, "a.x", "{{! Y }}", "a.y"],
      ["t", NETWORK, "{{! Y }}", "a.y", "z"],
    ],
    [NETWORK, "{{! Y }}", "a.y"],
  ],
  [
    "it stands where both have removed another comment, and is not that one reworded",
    [
      ["t", "{{! Old }}", NETWORK, "a.x", "{{! Y }}", "a.y"],
      ["t", NETWORK, "a.x", "{{! Y }}", "a.y"],
      ["t", NETWORK, "{{! Y }}", "a.y"],
    ],
    ["t", NETWORK, "{{! Y }}", "a.y"],
  ],
  [
    "both give it to one key, which comes to the top",
    [
      ["t", "u", NETWORK, "a.x", "b.y"],
      ["t", NETWORK, "b.y"],
      ["u", NETWORK, "b.y"],
    ],
    ["{{!}}", NETWORK, "b.y"],
  ],
])("a heading that is parted from its key by hand is known again: %s", mergesCleanly);

test.for([
  ["a placeholder takes it from its key", headed.toSpliced(2, 0, "{{!}}"), ["t", "host"]],
  ["the other rewords it", headed.toSpliced(2, 0, "port"), headed.with(1, "{{! Ports }}")],
  ["the other rewords it at its key", headed.slice(1), headed.with(1, "{{! Ports }}")],
])("a parted heading is not dropped where %s", ([, ours, theirs]) => {
  const { conflicts } = checkMergeLaws(typed(...headed), typed(...ours), typed(...theirs));
  expect(conflicts.map(({ path }) => path)).toEqual([["tls"]]);
});

test("a heading that follows a rename is not taken for a removed one", () => {
  const old = typed("t", "server.name", NETWORK, "server.tls.on");
  const [ours, rename] = [typed("t", "server.name", NETWORK), ["rename", "server", "web"]];
  expect(checkMergeLaws(old, ours, edited(old, rename))).toEqual({
    text: edited(ours, rename),
    conflicts: [],
  });
});

test("an inner heading that one side gives to the outer key is a change to that key", () => {
  const versions = [
    ["t", "{{! S }}", NETWORK, "s.w.on"],
    ["t", "{{! S }}", NETWORK, "port", "s.w.on"],
    ["t", NETWORK, "s.w.on"],
  ];
  const { conflicts } = checkMergeLaws(...versions.map((parts) => typed(...parts)));
  expect(conflicts.map(({ path }) => path)).toEqual([["s"]]);
});

test("in a conflict, a side keeps the inner heading that it has given to the outer key", () => {
  const [old, ours] = [typed("t", "{{! S }}", NETWORK, "s.w.on"), typed("t", "{{! S }}")];
  const theirs = edited(typed("t", NETWORK, "s.w.on"), ["set", "s.w.on", "yes"]);
  const { text } = checkMergeLaws(old, ours, theirs);
  expect(text).toContain(NETWORK);
});

test("a heading that has pushed another one inwards is not merged by its place", () => {
  const versions = [
    ["t", NETWORK, "a.x", "{{! TLS }}", "tls.a.on"],
    ["t", NETWORK, "{{! TLS }}", "tls.a.on"],
    [NETWORK, "a.x", "tls.a.on"],
  ];
  expect(checkMergeLaws(...versions.map((parts) => typed(...parts))).conflicts).not.toEqual([]);
});

test.for([
  [
    ["a.x", "a.y", NETWORK, "port"],
    ["a.x", "a.y"],
  ],
  [
    ["l[0]", "l[1]", NETWORK, "port"],
    ["l[0]", "l[1]"],
  ],
])(
  "a comment keeps its place beside a value that the sides empty between them: %j",
  ([parts, paths]) => {
    const old = typed(...parts);
    const [ours, theirs] = paths.map((path) => edited(old, ["delete", path]));
    expect(checkMergeLaws(old, ours, theirs)).toEqual({
      text: edited(theirs, ["delete", paths[0]]),
      conflicts: [],
    });
  },
);

test.for([
  [["o.k", "a.x", NETWORK, "a.y"], "o.k"],
  [["t", "a.x", NETWORK, "a.y"], "t"],
])("a comment does not jump to the top when the blocks above it go: %j", ([parts, first]) => {
  const old = typed(...parts);
  const ours = edited(old, ["delete", first], ["delete", "a.y"]);
  expect(checkMergeLaws(old, ours, edited(old, ["delete", "a.x"]))).toEqual({
    text: edited(ours, ["delete", "a.x"]),
    conflicts: [],
  });
});

test("a comment stays under the block that one side has put above it, when its old neighbours go", () => {
  const versions = [
    ["d.x", NETWORK, "d.y", "n"],
    ["d.x", NETWORK, "d.y", "n.inner"],
    ["e.z", NETWORK],
  ];
  const { text } = checkMergeLaws(...versions.map((parts) => typed(...parts)));
  expect(keepSide(text, "theirs").trim()).toBe(typed("e.z", NETWORK).trim());
});

test.for([
  [
    "two of them are equal",
    ["t", NETWORK, "a.x", NETWORK, "b.x", "e"],
    ["t", NETWORK, "b.x", "e"],
    ["t", NETWORK, "e"],
  ],
  [
    "the other side has put it on a block",
    headed,
    ["t", `${NETWORK}\n${tag('path="host"', "host")}`],
    ["t", NETWORK, "host"],
  ],
])("a parted heading that both sides have is kept where %s", ([, ...versions]) => {
  const { text } = checkMergeLaws(...versions.map((parts) => typed(...parts)));
  for (const side of ["ours", "theirs"]) expect(keepSide(text, side)).toContain(NETWORK);
});

test("an equal comment in another place is a new heading", () => {
  const [old, ours] = [
    typed("t", NETWORK, "port", "host", "db.name", "end"),
    typed("t", "port", "host", NETWORK, "db.name", "end"),
  ];
  const { conflicts } = checkMergeLaws(old, ours, edited(old, ["delete", "db"]));
  expect(conflicts.map(({ path }) => path)).toEqual([["db"]]);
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
        const canTakePragma = !pragmasOf(old).length && !random.below(4);
        const saved = canTakePragma ? withPragma(String(doc), "@format") : String(doc);
        return { own, text: canTakePragma || random.below(2) ? format(saved) : saved };
      });
      const { text, conflicts } = checkMergeLaws(old, sides[0].text, sides[1].text);
      const shown = [old, ...sides.map((one) => one.text), text].join("------\n");

      // An owner is known by its text, or by any name that its key has in some version.
      const names = new Map();
      for (const version of [root, ...sides.map(({ own }) => own)]) {
        for (const { node } of placesIn(version)) {
          for (const word of (node.comment ?? node.heading)?.split(" ") ?? [])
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
          // One that had no owner may have any. What both sides moved without proof is there twice.
          for (const owner of names.has(word) ? owners.split(" and ") : []) {
            const [kind, path = "file"] = owner.split(" ");
            const name = kind === "block" ? doc.get(path) : path.split(".").at(-1);
            expect(names.get(word), shown).toContain(name);
          }
        }
      }
      if (conflicts.length) return;
      const [before, ours, theirs] = [old, ...sides.map((one) => one.text)].map(findOwners);
      const expected = [...new Set([...ours.keys(), ...theirs.keys()])].filter(
        (word) => !before.has(word) || (ours.has(word) && theirs.has(word)),
      );
      const found = [...findOwners(text).keys()];
      const setApart = findComments(text).filter(({ word }) => before.get(word) === "none");
      expect(new Set(setApart.map(({ word }) => word)).size, shown).toBe(setApart.length);
      const pragmas = new Set(sides.flatMap((one) => pragmasOf(one.text)));
      expect(pragmasOf(text), shown).toEqual([...pragmas]);
      // What one side deleted comes back only if the other moved it without proof.
      const hasMoved = (word) => (ours.get(word) ?? theirs.get(word)) !== before.get(word);
      const isBack = (word) => !expected.includes(word) && (ours.has(word) || theirs.has(word));
      const rest = found.filter((word) => !(isBack(word) && hasMoved(word)));
      expect(rest.sort(), shown).toEqual(expected.sort());
    }),
    600,
  ),
);

test("a comment is not merged by lines if one side changed its marks, which could end it early", () => {
  const version = (open, middle, close) =>
    `${tag('key="t"', "T")}\n\n${open}\nOne\n${middle}\nThree\n${close}\n\n${tag('path="o.a"', "A")}\n`;
  const [old, theirs] = ["Two", "Two }} more"].map((middle) => version("{{!--", middle, "--}}"));
  expect(checkMergeLaws(old, version("{{!", "Two", "}}"), theirs).conflicts).toEqual([
    { path: ["o"], reason: "Each side gave it another heading." },
  ]);
});

test.for([
  ["changes", "{{! 2025 }}\n\n", "{{! 2026 }}\n\n"],
  ["adds", "", "{{! 2026 }}\n\n"],
  ["removes", "{{! 2025 }}\n\n", ""],
])("one side inserts a pragma, and the other %s the file's comment", ([, ...tops]) => {
  for (const path of ['key="a"', 'path="o.a"']) {
    const [old, theirs] = tops.map((top) => `${top}${tag(path, "x")}\n`);
    expect(checkMergeLaws(old, withPragma(old, "@format"), theirs)).toEqual({
      text: withPragma(theirs, "@format"),
      conflicts: [],
    });
  }
});

test("under a new pragma, two edits of the file's comment are still a conflict", () => {
  const [old, ours, theirs] = [2025, 2026, 2027].map(
    (year) => `{{! ${year} }}\n\n${tag('key="a"', "x")}\n`,
  );
  const { text, conflicts } = checkMergeLaws(old, withPragma(ours, "@format"), theirs);
  expect(conflicts).toEqual([{ path: [], reason: "Each side gave the file another comment." }]);
  expect(text).toMatch(/2026[^]*2027/);
});

test("a new heading under a comment that has become one stays on the key that it was written for", () => {
  const file = (...parts) =>
    `${parts.map((part) => (part.includes("{") ? part : tag(`path="${part}"`, part))).join("\n\n")}\n`;
  const { text, conflicts } = merge(
    file("z", "{{! Network }}", "port", "tls.keys.main"),
    file("z", "{{! Network }}", "{{! Rotated daily }}", "tls.keys.main"),
    file("z", "{{! Network }}", "port", "tls.on", "tls.keys.main"),
  );
  expect([conflicts, parseDocument(text).getHeading("tls.keys")]).toEqual([[], "Rotated daily"]);
});

test.for(
  [
    (empty) => `{{! Example }}\n${empty}`,
    (empty) => `${empty} {{! Example }}`,
    (empty) => `${empty}\n{{! Example }}`,
    (empty) => `{{! Example }}\n${empty} {{! Example }}\n{{! More }}`,
  ].flatMap((comment) => [
    [comment(tag('key="env" type="json"', "{}")), "env.a", "env.b.c"],
    [comment(tag('key="env" type="json"', "[]")), "env[+]", "env[+]"],
  ]),
)("a comment on an empty value that both sides fill is kept once: %j", ([empty, ours, theirs]) => {
  const start = `${tag('key="t"', "T")}\n\n${empty}\n`;
  const sides = [edited(start, ["set", ours, "One"]), edited(start, ["set", theirs, "Two\n  "])];
  for (const [a, b] of [sides, sides.toReversed()]) {
    const { text, conflicts } = merge(start, a, b);
    expect(conflicts).toEqual([]);
    expect(text.match(/Example|More/g)).toEqual(start.match(/Example|More/g));
  }
});

test("the comment of an empty value is kept once if one side adds both children", () => {
  const start = `{{! Example }}\n${tag('key="env" type="json"', "{}")}\n`;
  const [a, b] = [
    ["set", "env.a", "One"],
    ["set", "env.b", "Two"],
  ];
  const { text } = checkMergeLaws(start, edited(start, a), edited(start, b, a));
  expect(text.match(/Example/g)).toHaveLength(1);
});

test("an inner heading that each side parts from its key stays inside the outer one", () => {
  const sideWith = (...paths) => typed("t", "{{! S }}", NETWORK, ...paths, "s.w.on");
  const { text } = checkMergeLaws(sideWith(), sideWith("s.a.x"), sideWith("s.b.y"));
  expect(parseDocument(text).getHeading("s.a")).toBe("Network");
});
