// An `escape` holds as content grows, or someone is told.
import { pathToFileURL } from "node:url";
import { spellPath } from "@stache-backwards/core/internal";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds, inRepo } from "../../../test-fixtures/helpers.js";
import { toTextFile } from "../src/io/text-file.ts";
import { OpenFile } from "../src/script/open-file.ts";
import { project } from "./stache.js";
import { translated } from "./translating.js";

const safe = (text, lang) => block(text, { escape: "html", lang });

/** The file after a migration, and the paths that its warning calls raw. */
async function migrate(data, body) {
  const { run, read } = project({
    "a.stache": stringify(data),
    "m.mjs": `import { block } from "${pathToFileURL(inRepo("dist/index.js"))}";
      export default (doc) => { ${body} };`,
  });
  const { status, stderr } = await run("migrate", "m.mjs", "a.stache");
  expect([status, (stderr.match(/^warning/gm) ?? []).length < 2], stderr).toEqual([0, true]);
  const named = [...stderr.matchAll(/(\S+) (?:lacks escape|loses escape="\w+", so)/g)];
  return { text: read("a.stache"), named: named.map(([, path]) => path), stderr };
}

describe.for(["Q&A", "Q&A, and then some more"])("the escaped text %j", (old) => {
  const kept = safe(old, "text");
  const raw = (text) => block(text, { lang: "text" });

  describe.for([
    (value) => `doc.set("title", ${value})`,
    (value) => `doc.update({ title: ${value} })`,
  ])("edit %#", (edit) => {
    test.for([
      ["{ en: old }", { en: kept }, []],
      ['{ en: "Hi" }', { en: safe("Hi", "text") }, []],
      ['{ en: doc.getBlock("title") }', { en: kept }, []],
      ['[old, "b &amp; c"]', [kept, safe("b & c", "text")], []],
      ['{ en: old, de: "F&amp;A" }', { en: kept, de: safe("F&A", "text") }, []],
      ['{ a: { b: [old, "x"] } }', { a: { b: [kept, safe("x", "text")] } }, []],
      ['{ en: old, de: "<b>" }', { en: kept, de: raw("<b>") }, ["title.de"]],
      ['{ en: old, de: block("x") }', { en: kept, de: "x" }, ["title.de"]],
      [
        '{ en: old, de: block("x", { escape: "url" }) }',
        { en: kept, de: block("x", { escape: "url" }) },
        [],
      ],
    ])("becomes %s", async ([value, title, named]) => {
      const result = await migrate({ title: kept }, `const old = doc.get("title"); ${edit(value)}`);
      expect(result).toMatchObject({ text: stringify({ title }), named });
    });

    test.for(['{ en: "<b>", de: old }', "{ n: 1, en: old }"])("becomes %s", async (value) => {
      const { text, named } = await migrate(
        { title: kept },
        `const old = doc.get("title"); ${edit(value)}`,
      );
      const doc = parseDocument(text);
      const escaped = old.replace("&", "&amp;");
      expect(doc.get("title")).toEqual(new Function("old", `return ${value}`)(escaped));
      expect(doc.getBlock(value.includes("de") ? "title.de" : "title.en").escape).toBe("html");
      expect(named.includes("title.en")).toBe(value.includes("<b>"));
    });
  });

  const faq = [1, 2].map((n) => ({ q: `Question ${n}`, a: safe(old + n) }));
  test.for([
    ['doc.set("faq[+]", { q: "New", a: "new" })', ["faq[2].a"]],
    ['doc.insert("faq", 0, { q: "New", a: "new" })', ["faq[0].a"]],
    [
      'doc.update({ ...doc.toJS(), faq: [...doc.get("faq"), { a: "x" }, { a: "y" }] })',
      ["faq[2].a", "faq[3].a"],
    ],
    ['doc.rename("note", "faq[+].a")', ["faq[2].a"]],
    ['doc.rename("json.a", "faq[+].a")', ["faq[2].a"]],
    ['doc.set("faq[+]", doc.getBlock("json"))', ["faq[2].a"]],
    ['doc.rename("faq", "help"); doc.set("help[+].a", "x")', ["help[2].a"]],
    ['doc.rename("title", "title.en"); doc.set("title.de", "x")', ["title.de"]],
    ['doc.rename("title", "title.short"); doc.set("title.long", "x")', ["title.long"]],
    ['doc.rename("title", "old"); doc.set("title", "x")', ["title"]],
    ['doc.set("names.fr", "x")', ["names.fr"]],
    ['doc.set("title", { en: "x" }); doc.set("title.de", "y")', ["title.de"]],
    ['doc.set("faq[+]", { q: "New", a: block("new", { escape: "html" }) })', []],
    ['doc.set("faq[+].a", "x"); doc.setAttributes("faq[=].a", { escape: undefined })', []],
    ['doc.set("faq[+].a", 1)', []],
    ['doc.set("faq[+].a", block("x", { escape: false }))', []],
    ['doc.set("names.zh-hans", "x")', ["names.zh-hans"]],
    ['doc.set("mail.cc", "x")', []],
    ['doc.set("mixed[+]", "x"); doc.rename("mixed", "other")', []],
    ['doc.set("copy", doc.toBlocks("mixed"))', []],
    ['doc.set("slug", "x"); doc.set("faq[0].url", "x")', []],
    ['doc.delete("title"); doc.set("title", "x")', []],
    ["doc.update({ tabs: doc.toJS() })", []],
  ])("has company by %s", async ([body, named]) => {
    const data = {
      title: safe(old),
      names: { en: safe("Name") },
      mail: { to: safe("To") },
      faq,
      mixed: [safe("m"), "raw"],
      note: "A note",
      json: block({ a: "text" }),
    };
    expect((await migrate(data, body)).named).toEqual(named);
  });
});

test("what takes the place of a text that moves gets its escape", async () => {
  const title = safe("A title that is long");
  const body = 'doc.update({ old: doc.get("title"), title: "New" })';
  const { text, named } = await migrate({ title }, body);
  expect([parseDocument(text).getBlock("title").escape, named]).toEqual(["html", []]);
});

test("a JSON block that unfolds in a list brings raw texts, and so does a null that becomes one", async () => {
  const l = [{ a: safe("x") }, block({ a: "y", b: 1 }), { a: null }];
  const { named } = await migrate({ l }, 'doc.set("l[1].b", new Date(0)); doc.set("l[2].a", "z")');
  expect(named).toEqual(["l[1].a", "l[2].a"]);
});

test("a raw text is still named after the document has rested, unless a later call mends it", () => {
  const file = toTextFile("a.stache", Buffer.from(stringify({ l: [safe("x")] })));
  const opened = new OpenFile({ path: file.name, file, settings: {} });
  const namedAfter = (edit) => (edit(opened.document), opened.toEdit(), opened.balance.rawTexts);
  expect(namedAfter((doc) => doc.set("l[+]", "y"))).toEqual([
    'a.stache:3:1: l[1] lacks escape="html"',
  ]);
  expect(namedAfter((doc) => doc.move("l[1]", { before: 0 }))).toEqual([
    'a.stache:1:1: l[0] lacks escape="html"',
  ]);
  expect(namedAfter((doc) => doc.set("l[+]", "z"))).toHaveLength(2);
  expect(
    namedAfter((doc) =>
      doc.set(
        "l",
        ["y", "x", "z"].map((text) => safe(text)),
      ),
    ),
  ).toEqual([]);
});

test("migrate names every new raw text that takes the place of an escaped one", () => {
  const shapeOf = (leaf) =>
    fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        leaf,
        fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
        fc.dictionary(fc.constantFrom("en", "de", "title", "more"), tie("value"), {
          minKeys: 1,
          noNullPrototype: true,
        }),
      ),
    })).value;
  const fill = (shape, make) =>
    typeof shape === "string"
      ? make(shape)
      : Array.isArray(shape)
        ? shape.map((item) => fill(item, make))
        : Object.fromEntries(Object.entries(shape).map(([key, item]) => [key, fill(item, make)]));
  const olds = shapeOf(
    fc.constantFrom("short", "a text that is long", "raw", "raw and long as well"),
  );
  const news = shapeOf(fc.constantFrom("plain", "<b>", "block", "number", "old"));
  const ways = fc.constantFrom("set", "update", "update and move", "rename inwards", "rename away");
  let checked = 0;
  holds(
    fc.property(olds, news, ways, fc.nat(), (shape, newShape, way, pick) => {
      let count = 0;
      const make = (kind) =>
        kind.startsWith("raw") ? `${kind}${count++}` : safe(`${kind}${count++}`);
      const file = toTextFile(
        "a.stache",
        Buffer.from(stringify({ a: fill(shape, make), z: make("short") })),
      );
      const opened = new OpenFile({ path: file.name, file, settings: {} });
      const doc = opened.document;
      const escaped = doc.paths().filter((path) => doc.getBlock(path).escape);
      const path = escaped[pick % escaped.length];
      const old = doc.get(path);
      const value = fill(
        newShape,
        (kind) =>
          ({ number: 1, old, block: block(`new${count++}`) })[kind] ?? `new${count++}${kind}`,
      );
      const data = doc.toJS();
      path.slice(0, -1).reduce((inner, key) => inner[key], data)[path.at(-1)] = value;
      const before = String(doc);
      try {
        if (way === "set") doc.set(path, value);
        else if (way.startsWith("update"))
          doc.update(way === "update" ? data : { ...data, moved: old });
        else if (way === "rename inwards") {
          doc.rename(path, [...path, "first"]);
          doc.set([...path, "second"], value);
        } else {
          doc.rename(path, "moved");
          // The list has closed up, so nothing takes that place.
          if (typeof path.at(-1) === "number") return;
          doc.set(path, value);
        }
      } catch (error) {
        // One value in the place of one escaped text has to fit its escape.
        expect([error.code, typeof value, String(doc)]).toEqual([
          "UNSUPPORTED_VALUE",
          expect.stringMatching(/string|number/),
          before,
        ]);
        return;
      }
      opened.toEdit();
      const { losses, rawTexts } = opened.balance;
      const warning = [...losses.map(({ description }) => description), ...rawTexts].join("\n");
      for (const own of doc.paths()) {
        const { text, escape } = doc.getBlock(own);
        if (!text.startsWith("new") || escape) continue;
        checked++;
        const name = ` ${spellPath(own)} `;
        expect(
          [`${name}lacks escape`, `${name}loses escape`].some((words) => warning.includes(words)),
          `${name}\n${doc}\n${warning}`,
        ).toBe(true);
      }
    }),
    5000,
  );
  expect(checked).toBeGreaterThan(100);
});

describe("check --same-items", () => {
  const oddIn = async (data) => {
    const { run } = project({ "a.stache": typeof data === "string" ? data : stringify(data) });
    const { stdout } = await run("check", ".", "--same-items", "--json");
    return JSON.parse(stdout).map(({ code, path }) => `${code} ${spellPath(path)}`);
  };

  test.for([
    [[safe("a"), "b"], ["l[1]"]],
    [[{ a: "x" }, { a: safe("y") }, { a: safe("z") }], ["l[0].a"]],
    [
      [safe("a"), safe("b"), safe("c"), "d", "e"],
      ["l[3]", "l[4]"],
    ],
    [[{ t: [safe("a"), "b"] }, { t: [safe("c")] }], ["l[0].t[1]"]],
    [[safe("a"), "b", "c"], []],
    [[safe("a"), 1, null], []],
    [
      [
        { q: "x", a: safe("y") },
        { q: "x", a: safe("y") },
      ],
      [],
    ],
  ])("row %#", async ([l, paths]) =>
    expect(await oddIn({ l })).toEqual(paths.map((path) => `ODD_ITEM ${path}`)),
  );

  test('escape="" says that a text is meant to be raw', async () =>
    expect(await oddIn(stringify({ l: [safe("a"), safe("b")] }).replace('"html"', '""'))).toEqual(
      [],
    ));
});

test.for([
  [{ l: ["a", "b"] }, { l: [safe("a"), safe("b")] }, { l: ["a", "b", "c"] }, "5:1: l[2] lacks"],
  [{ a: "Hi" }, { a: safe("Hi") }, { a: { en: "Hi", de: "Hallo" } }, "3:1: a.de lacks"],
  [{ l: ["a", "b"] }, { l: [safe("a"), "b"] }, { l: ["a", "b", "c"] }, undefined],
  [
    { l: ["a"], z: safe("z") },
    { l: [safe("a")] },
    { l: ["a", "c"], z: safe("z") },
    "3:1: l[1] lacks",
  ],
  [{ a: "x" }, { a: safe("x") }, { a: "x", b: "y" }, undefined],
])(
  "a merge warns of a text that misses the other side's escape: %#",
  async ([base, one, other, place]) => {
    const { run } = project({
      base: stringify(base),
      one: stringify(one),
      other: stringify(other),
    });
    for (const sides of [
      ["one", "other"],
      ["other", "one"],
    ]) {
      const { status, stderr } = await run("merge", "base", ...sides, "--stdout");
      expect([status, /\d+:1: \S+ lacks/.exec(stderr)?.[0]]).toEqual([0, place]);
    }
  },
);

describe.for(["Q&A", "Q&A, and then some more"])("a translation of %j", (text) => {
  test("that lacks the escape is a MARKUP finding, until someone says that it is meant", async () => {
    const site = translated({ en: { a: safe(text) }, de: { a: "F&A" } });
    expect(await site.findings()).toEqual(["MARKUP a"]);
    expect([
      (await site.i18n("status")).status,
      (await site.i18n("status", "--strict")).status,
    ]).toEqual([0, 1]);
    await site.i18n("accept");
    expect(await site.findings()).toEqual(["MARKUP a"]);
    await site.i18n("accept", "--path", "a", "--force");
    expect(await site.findings()).toEqual([]);
  });

  test("is not excused by a waiver from before the source had its escape", async () => {
    const site = translated({ en: { a: `${text} {{x}}` }, de: { a: "F&A" } });
    await site.i18n("accept", "--path", "a", "--force");
    site.write({ en: { a: safe(`${text} {{x}}`) } });
    expect(await site.findings()).toEqual(["MARKUP a"]);
  });

  test("is found in a JSON block, with another escape, and after sync has moved it", async () => {
    const site = translated({
      en: { o: { a: safe(text) }, u: safe("u"), old: { c: `${text}!` } },
      de: { o: block({ a: "x" }), u: block("u", { escape: "url" }), old: { c: "y" } },
    });
    await site.i18n("accept");
    site.write({ en: { o: { a: safe(text) }, u: safe("u"), now: { c: safe(`${text}!`) } } });
    await site.i18n("sync");
    expect(await site.findings()).toEqual(["MARKUP o.a", "MARKUP u", "MARKUP now.c"]);
  });

  test("gets the escape when it is imported, also over a block without one, and as a filler", async () => {
    const site = translated({ en: { a: safe(text), l: [safe("A"), safe("B")] }, de: { a: "alt" } });
    await site.i18n("export", "--locale", "de", "--out", "de.xlsx");
    await site.fill("de.xlsx", { a: "F&A", "l[1]": "B&" });
    await site.i18n("import", "de.xlsx");
    expect(site.data("de")).toEqual({ a: "F&amp;A", l: ["A", "B&amp;"] });
    expect(parseDocument(site.read("de.stache")).getBlock("l[0]").escape).toBe("html");
  });
});

test('a merge is silent about a text that has escape=""', async () => {
  const [base, one] = [["a"], [safe("a")]].map((l) => stringify({ l }));
  const other = stringify({ l: ["a", "c"] }).replace('[1]"', '$& escape=""');
  const { run } = project({ base, one, other });
  expect((await run("merge", "base", "one", "other", "--stdout")).stderr).toBe("");
});

test("import does not escape a second time what was escaped by hand, or warn of a raw item of the source", async () => {
  const site = translated({
    en: { a: safe("Tom & Co"), l: [safe("A"), "<b>B</b>"] },
    de: { a: "Tom &amp; Co", l: [safe("a")] },
  });
  await site.i18n("export", "--locale", "de", "--out", "de.xlsx");
  await site.fill("de.xlsx", { a: "Tom &amp; Firma", "l[1]": "<b>b</b>" });
  expect((await site.i18n("import", "de.xlsx")).stderr).not.toContain("warning");
  expect([site.data("de").a, await site.findings()]).toEqual(["Tom &amp; Firma", ["MARKUP a"]]);
});

test("an escape that only the translation has is a finding where it would show the source's markup", async () => {
  const { findings } = translated({
    en: { a: "<b>Hi</b>", b: "Hi" },
    de: { a: safe("<b>Hallo</b>"), b: safe("F&A") },
  });
  expect(await findings()).toEqual(["MARKUP a"]);
});

test.for([
  [
    "an escape that a side has taken away",
    { a: safe("x"), k: "k" },
    { a: "<b>x</b>", k: "k" },
    { a: safe("x"), k: "k", z: safe("z") },
    false,
  ],
  ["a key with braces", { "{n}": ["a"] }, { "{n}": [safe("a")] }, { "{n}": ["a", "b"] }, true],
])("whether a merge warns of %s", async ([, base, one, other, warns]) => {
  const { run } = project({ base: stringify(base), one: stringify(one), other: stringify(other) });
  expect((await run("merge", "base", "one", "other", "--stdout")).stderr.includes("lacks")).toBe(
    warns,
  );
});

test("a merge on a base with conflict markers stays clean, though it has escapes", async () => {
  const [x, y] = ["x", "y"].map((a) => stringify({ a: safe(a) }));
  const withKey = (key) => `${x}\n${stringify({ [key]: "new" })}`;
  const { run } = project({
    base: `<<<<<<<<< a\n${x}=========\n${y}>>>>>>>>> b\n`,
    one: withKey("b"),
    other: withKey("c"),
  });
  expect(await run("merge", "base", "one", "other", "--stdout")).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("a block that loses its escape is named once", async () => {
  expect((await migrate({ a: safe("x") }, 'doc.set("a", block("y"))')).named).toEqual(["a"]);
});

test("ODD_ITEM names the escape, and counts only texts", async () => {
  const { run } = project({ "a.stache": stringify({ l: [safe("a"), "b", 1, 2] }) });
  expect((await run("check", ".", "--same-items")).stdout).toContain(
    'l[1] lacks the escape="html" that 1 of the 2 texts',
  );
});
