import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { runsOf, tag } from "../../../test-fixtures/helpers.js";
import { Author, toData } from "../../../tools/merging/model.ts";
import { seeded } from "../../../tools/random.ts";
import { translated } from "./translating.js";

async function synced(en, de, newEn) {
  const site = translated({ en, de });
  await site.i18n("accept");
  site.write({ en: newEn });
  return { ...site, result: await site.i18n("sync") };
}

test.for([
  ["a renamed key", { a: "A" }, { a: "a" }, { x: { y: "A" } }, { x: { y: "a" } }],
  ["a text that becomes an object", { a: "A" }, { a: "a" }, { a: { b: "A" } }, { a: { b: "a" } }],
  [
    "keys that swap",
    { a: "A", b: "B" },
    { a: "a", b: "b" },
    { a: "B", b: "A" },
    { a: "b", b: "a" },
  ],
  [
    "a parent, with a changed text and a number",
    { o: { a: "A", b: "B", n: 1 } },
    { o: { a: "a", b: "b", n: 2 } },
    { p: { a: "A", b: "New", n: 1 } },
    { p: { a: "a", b: "b", n: 2 } },
  ],
  [
    "one key of several",
    { o: { a: "A", b: "B" } },
    { o: { a: "a", b: "b" } },
    { o: { b: "New" }, p: { a: "A" } },
    { o: { b: "b" }, p: { a: "a" } },
  ],
  [
    "every plural form",
    { n_one: "1", n_other: "N" },
    { n_one: "a", n_few: "b", n_other: "c" },
    { m_one: "1", m_other: "N" },
    { m_one: "a", m_few: "b", m_other: "c" },
  ],
  ["a text to two keys", { a: "A" }, { a: "a" }, { b: "A", c: "A" }, { b: "a", c: "a" }],
  [
    "items with one answer",
    {
      l: [
        { q: "P", a: "Yes" },
        { q: "Q", a: "Yes" },
      ],
    },
    {
      l: [
        { q: "p", a: "1" },
        { q: "q", a: "2" },
      ],
    },
    {
      l: [
        { q: "Q", a: "Yes" },
        { q: "P", a: "Yes" },
      ],
    },
    {
      l: [
        { q: "q", a: "2" },
        { q: "p", a: "1" },
      ],
    },
  ],
  ["a hole", { l: ["A"] }, { l: ["a"] }, { l: ["New", "A"] }, { l: ["New", "a"] }],
  [
    "no field of a removed item",
    {
      l: [
        { q: "P", a: "X" },
        { q: "Q", a: "Y" },
      ],
    },
    { l: [{ q: "p", a: "x" }, { q: "q" }] },
    { l: [{ q: "Q", a: "Y" }] },
    { l: [{ q: "q" }] },
  ],
])("sync follows %s", async ([, en, de, newEn, expected]) => {
  const { data, read, i18n } = await synced(en, de, newEn);
  expect(JSON.stringify(data("de"))).toBe(JSON.stringify(expected));
  const once = read("de.stache");
  expect(await i18n("sync")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Changed 0/),
  });
  expect(read("de.stache")).toBe(once);
});

test("it names what it does, and comments go along", async () => {
  const de = { a: block("a", { comment: "Why", lang: "html" }), b: "b", c: "c" };
  const { result, read } = await synced({ a: "A", b: "B", c: "C" }, de, { c: "C", x: "A" });
  expect(result.stderr).toBe(
    'de.stache: moved a to x, as a guess\nde.stache: removed b, "b"\nde.stache: reordered the top-level keys\nChanged 1 of 1 file.\n',
  );
  expect(read("de.stache").replace(/ data-\S+"/g, "")).toBe(stringify({ c: "c", x: de.a }));
});

test("it follows a text to another file, and keeps a file that has no source", async () => {
  const site = translated(
    { "en/b": { t: "T", u: "U" }, "de/b": { t: "t", u: "u" }, "de/odd": { v: "v" } },
    "{locale}/*.stache",
  );
  await site.i18n("accept");
  site.shell("mv en/b.stache en/c.stache");
  expect((await site.i18n("sync")).stderr).toContain("de/odd.stache: The source has no such file");
  expect([site.data("de/c"), site.data("de/odd")]).toEqual([{ t: "t", u: "u" }, { v: "v" }]);
  expect(existsSync(join(site.cwd, "de/b.stache"))).toBe(false);
});

test("after any edits to the source, each translation that is left is that of its text", async () => {
  const translate = (value) =>
    typeof value === "object"
      ? Object.assign(
          Array.isArray(value) ? [] : {},
          Object.fromEntries(Object.entries(value).map(([key, child]) => [key, translate(child)])),
        )
      : /^w/.test(value)
        ? block(`de ${value}`, { comment: `on ${value}` })
        : value;
  for (let seed = 1; seed <= runsOf(40); seed++) {
    const author = new Author(seeded(seed), { isNamed: true });
    const base = author.write();
    const lists = seed % 2 ? "numbered" : "unnumbered";
    const [en, newEn] = [base, author.edit(base, 5)].map((version) =>
      stringify(toData(version), { lists }),
    );
    const { read, result, findings } = await synced(
      en,
      stringify(translate(toData(base)), { lists }),
      newEn,
    );
    expect(result.status, result.stderr).toBe(0);
    const [source, de] = [newEn, read("de.stache")].map((text) => parseDocument(text));
    for (const path of source
      .paths()
      .filter((path) => /^w/.test(source.get(path)) && en.includes(`}${source.get(path)}{`)))
      expect(de.getBlock(path), `seed ${seed}`).toMatchObject({
        text: `de ${source.get(path)}`,
        comment: `on ${source.get(path)}`,
      });
    expect(
      (await findings()).filter((finding) => finding.startsWith("EXTRA")),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

const INSIDE = (parent) =>
  [
    tag(`path="${parent}.a"`, "eins"),
    "{{! Nobody's }}\n{{! and more }}",
    "{{! Heading }}",
    tag(`path="${parent}.sub.b"`, "zwei"),
    "{{! Between }}",
    "{{!}}",
    tag(`path="${parent}.last.c"`, "drei"),
  ].join("\n\n");
const NAV = {
  a: "The first long text here",
  sub: { b: "The second long text here" },
  last: { c: "The third long text here" },
};

test.for([
  ["menu", { a: { z: "Z", menu: NAV }, b: { y: "Y" } }, "a"],
  ["nav.inner", { a: { z: "Z", nav: { inner: NAV } }, b: { y: "Y" } }, "a"],
  ["menu", { a: { z: "Z" }, b: { y: "Y", menu: NAV } }, "b"],
])(
  "comments without an owner move with their object, to %s: %#",
  async ([parent, source, file]) => {
    const site = translated(
      {
        "en/a": { z: "Z", nav: NAV },
        "en/b": { y: "Y" },
        "de/a": `${tag('key="z"', "z")}\n\n${INSIDE("nav")}\n`,
        "de/b": { y: "y" },
      },
      "{locale}/*.stache",
    );
    await site.i18n("accept");
    site.write({ "en/a": source.a, "en/b": source.b });
    expect((await site.i18n("sync")).stderr).not.toContain("warning");
    const textOf = (name) =>
      site.read(`de/${name}.stache`).replace(/ data-translated-from="\w+"/g, "");
    expect(textOf(file)).toContain(`\n\n${INSIDE(parent)}\n`);
    expect(textOf(file === "a" ? "b" : "a")).not.toContain("{{!");
  },
);

test("a renamed file takes its comments along, and names one that has no block to go with", async () => {
  const text = `{{! The file's }}\n\n${INSIDE("nav")}\n\n{{! Apart }}\n\n${tag('key="z"', "z")}\n`;
  const site = translated(
    { "en/a": { nav: NAV, z: "Z" }, "de/a": `${text}\n{{! Last }}\n` },
    "{locale}/*.stache",
  );
  await site.i18n("accept");
  renameSync(join(site.cwd, "en/a.stache"), join(site.cwd, "en/b.stache"));
  const { stderr } = await site.i18n("sync");
  expect(site.read("de/b.stache").replace(/ data-translated-from="\w+"/g, "")).toBe(text);
  expect(stderr.match(/^warning.*/gm)).toEqual([
    expect.stringContaining('loses the comment "Last"'),
  ]);
});

const [T1, T2, T3] = [1, 2, 3].map((n) => `This is the long text number ${n}`);
const fileOf = (spec) =>
  `${spec
    .split(" ")
    .map((part) =>
      part.includes("=")
        ? tag(`path="${part.split("=")[0]}"`, part.split("=")[1])
        : `{{! ${part} }}`,
    )
    .join("\n\n")}\n`.replace(/path="(\w+)"/g, 'key="$1"');

test.for([
  [
    "above a renamed object's heading",
    { z: "Z", d: { x: T1, y: T2 } },
    "z=z Apart Heading d.x=1 d.y=2",
    "a",
    { z: "Z", f: { x: T1, y: T2 } },
    { a: "z=z Apart Heading f.x=1 f.y=2" },
  ],
  [
    "the same, at the top",
    { d: { x: T1, y: T2 } },
    "Licence Apart Heading d.x=1 d.y=2",
    "a",
    { f: { x: T1, y: T2 } },
    { a: "Licence Apart Heading f.x=1 f.y=2" },
  ],
  [
    "of a renamed file, above a heading",
    { o: { x: T1, y: T2 } },
    "Licence Heading o.x=1 o.y=2",
    "b",
    { o: { x: T1, y: T2 } },
    { b: "Licence Heading o.x=1 o.y=2" },
  ],
  [
    "of a renamed file whose keys are swapped",
    { x: T1, y: T2 },
    "Licence x=1 y=2",
    "b",
    { y: T2, x: T1 },
    { b: "Licence y=2 x=1" },
  ],
  [
    "of a renamed file of one block",
    { x: T1 },
    "Licence x=1",
    "b",
    { x: T1 },
    { b: "Licence x=1" },
  ],
  [
    "of a block that stays in a file without a source",
    { l: [T1, T2, T3] },
    "l[0]=1 l[1]=2 Note l[2]=3",
    "b",
    { l: [T1, T2] },
    { a: "Note l[0]=3", b: "l[0]=1 l[1]=2" },
  ],
])("sync keeps the comment %s", async ([, en, de, name, newEn, expected]) => {
  const site = translated({ "en/a": en, "de/a": fileOf(de) }, "{locale}/*.stache");
  await site.i18n("accept");
  renameSync(join(site.cwd, "en/a.stache"), join(site.cwd, `en/${name}.stache`));
  site.write({ [`en/${name}`]: newEn });
  expect((await site.i18n("sync")).stderr).not.toContain("comment");
  for (const [file, spec] of Object.entries(expected))
    expect(site.read(`de/${file}.stache`).replace(/ data-translated-from="\w+"/g, "")).toBe(
      fileOf(spec),
    );
});

test("a region is filled from a parent whose file the same run renames", async () => {
  const site = translated(
    {
      "en/a": { l: [T1, T2], k: T2 },
      "de/a": { l: ["eins", "zwei"], k: "k" },
      "de-AT/a": { l: ["oans"] },
    },
    "{locale}/*.stache",
  );
  await site.i18n("accept");
  renameSync(join(site.cwd, "en/a.stache"), join(site.cwd, "en/b.stache"));
  site.write({ "en/b": { l: [T2, T1], k: T2 } });
  await site.i18n("sync");
  expect([site.data("de-AT/b").l, (await site.i18n("sync", "--check")).status]).toEqual([
    ["zwei", "oans"],
    0,
  ]);
});
