import { block, stringify, withHeading } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { toTextFile } from "../src/io/text-file.ts";
import { OpenFile } from "../src/script/open-file.ts";
import { project } from "./stache.js";

const page = stringify({
  title: block("Hi", { comment: "Keep it short", lang: "html" }),
  body: block("Text", { comment: "Legal" }),
});
const site = (body, files = { "a.stache": page }) =>
  project({ "m.mjs": `let kept = [];\nexport default (doc, context) => { ${body} };`, ...files });

test.for([[[]], [["--dry-run"]]])(
  "one warning counts what is dropped, with %j",
  async ([flags]) => {
    const { run } = site('doc.update({ other: "Hi" })', { "a.stache": page, "b.stache": page });
    const { stderr, status } = await run("migrate", "m.mjs", ".", ...flags);
    expect(status).toBe(0);
    expect(stderr.match(/warning/g)).toHaveLength(1);
    expect(stderr).toContain('a.stache:2:1: title loses the comment "Keep it short"');
    expect(stderr).toContain("4 comments and 2 attributes went with replaced values");
  },
);

test.for([
  'doc.delete("title")',
  'doc.setComment("title", undefined); doc.setAttributes("title", { lang: undefined }); doc.update({ body: "Text" })',
  "doc.update({}); context.remove(context.file)",
  "doc.update({ tabs: doc.toJS() })",
  'doc.update({ name: doc.getBlock("title"), body: "Text" })',
  'context.create("b.stache", doc.toBlocks()); doc.update({})',
  'const old = doc.getComment("body"); doc.update({ title: "Hi", text: "New" }); doc.setComment("text", old)',
  'doc.set("title", "Hello"); doc.rename("title", "name")',
  'doc.set("title", { ...doc.getBlock("title"), lang: "text" })',
  'doc.setComment("title", "New")',
])("there is no warning for %s", async (body) => {
  expect((await site(body).run("migrate", "m.mjs", "a.stache")).stderr).toMatch(/^Changed/);
});

test("--lists gives new lists their style, also in new files", async () => {
  const { run, read } = site('doc.set("tags[+]", "x"); context.create("b.stache", { l: ["y"] })');
  await run("migrate", "m.mjs", "a.stache", "--lists", "unnumbered");
  expect(read("a.stache")).toContain('path="tags[+]"');
  expect(read("b.stache")).toContain('path="l[+]"');
});

test("a document that the script keeps can be edited in later calls", async () => {
  const names = [..."abcdefgh"].map((name) => `${name}.stache`);
  const first = stringify({ old: ["x"] }, { lists: "unnumbered" });
  const { run, read } = site(
    'doc.delete("old"); kept.push(doc); for (const each of kept) each.set("seen[+]", context.file)',
    Object.fromEntries(names.map((name) => [name, first])),
  );
  expect(await run("migrate", "m.mjs", ".")).toMatchObject({ status: 0 });
  for (const [index, name] of names.entries())
    expect(read(name)).toBe(stringify({ seen: names.slice(index) }, { lists: "unnumbered" }));
});

const warningsOf = async (body, files) =>
  (await site(body, files).run("migrate", "m.mjs", "a.stache")).stderr.match(/^warning: .*/gm) ??
  [];
const rows = stringify({
  title: block("<", { escape: "html" }),
  rows: [block("a", { comment: "TODO" }), block("b", { comment: "TODO" })],
});

test.for([
  ['doc.setComment("rows", "All rows")', 'a.stache:4:1: rows[0] loses the comment "TODO"'],
  ['doc.set("rows", ["a"])', 'a.stache:7:1: rows[1] loses the comment "TODO"'],
  ['doc.set("rows", ["b"])', 'a.stache:4:1: rows[0] loses the comment "TODO"'],
  ['doc.set("rows[1]", context.open("b.stache").toBlocks("body"))', "rows[1] loses the comment"],
  [
    'const { escape, ...rest } = doc.getBlock("title"); doc.set("title", rest); doc.set("x", { ...rest, text: "y", escape })',
    'title loses escape="html", so its text is now read as it is',
  ],
])("%s is counted", async ([body, message]) => {
  const warnings = await warningsOf(body, { "a.stache": rows, "b.stache": page });
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(warnings[0]).toMatch(/In all, 1 \w+ went/);
});

test("two comments that toBlocks carries as one are not lost, nor an escape that a new text keeps", async () => {
  const files = { "a.stache": `{{! One }}\n${page}\n${rows.replace("title", "name")}` };
  const body =
    'doc.set("name", "&gt;"); context.create("b.stache", doc.toBlocks()); doc.update({})';
  expect(await warningsOf(body, files)).toEqual([]);
});

const sections = stringify(
  withHeading(
    { name: "x", old: withHeading({ env: withHeading({}, "Inner") }, "DEPRECATED") },
    "MIT",
  ),
);
const NAMED = [
  'a.stache:5:1: old loses the heading "DEPRECATED"',
  'a.stache:7:1: old.env loses the heading "Inner"',
];

test.for([
  ['doc.delete("old")', NAMED],
  ['doc.update({ name: "x" })', NAMED],
  ['doc.setHeading("old", undefined); doc.delete("old")', NAMED.slice(1)],
  ['context.create("b.stache", { old: doc.toBlocks("old") }); doc.delete("old")', []],
  ['doc.update({ name: "x", all: { old: doc.get("old") } })', []],
  ['doc.update({ name: "x", old: { vars: {} } })', [NAMED[1]]],
  ["context.remove(context.file)", []],
  [
    'context.create("b.stache", doc.toBlocks("old")); context.remove(context.file)',
    ['a.stache:1:1: the file loses the comment "MIT"'],
  ],
])("%s names each heading that it loses", async ([body, messages]) => {
  expect(await warningsOf(body, { "a.stache": sections })).toEqual(
    messages.map((message) => expect.stringContaining(message)),
  );
});

test("stache delete names the headings that go", async () => {
  const { stderr, status } = await site("", { "a.stache": sections }).run(
    "delete",
    "a.stache",
    "old",
  );
  expect(status).toBe(0);
  for (const message of NAMED) expect(stderr).toContain(message);
});

test("a document that has rested gives the warnings and the line ends of one that has not", async () => {
  const steps = ['first.delete("title")', "first.update({})", 'first.set("a", "1\\n2")'];
  const files = Object.fromEntries(
    [..."abcdefghijkl"].map((name) => [`${name}.stache`, page.replaceAll("\n", "\r\n")]),
  );
  const results = [];
  for (const names of ["aaa", "adl"]) {
    const calls = steps.map((step, at) => `if (context.file === "${names[at]}.stache") ${step};`);
    const { run, read } = site(`const first = context.open("a.stache"); ${calls.join(" ")}`, files);
    results.push([(await run("migrate", "m.mjs", ".")).stderr, read("a.stache")]);
  }
  expect(results[1]).toEqual(results[0]);
  expect(results[0]).toEqual([
    expect.stringContaining('a.stache:5:1: body loses the comment "Legal"'),
    stringify({ a: "1\n2" }).replaceAll("\n", "\r\n"),
  ]);
});

test("a comment that another file gains makes up for one loss, and not for two", async () => {
  const noted = stringify({ a: block("x", { comment: "Same" }) });
  const { run } = site(
    'if (context.file === "a.stache") context.create("c.stache", doc.toBlocks()); doc.update({})',
    { "a.stache": noted, "b.stache": noted },
  );
  expect((await run("migrate", "m.mjs", ".")).stderr).toContain("In all, 1 comment went");
});

const at = (path, text = "true") => tag(`path="${path}"`, text);
const network = [
  at("t"),
  "{{! Network }}",
  at("port", "The port that we listen on"),
  at("tls.on"),
  "{{! Inside }}",
  at("tls.key"),
  at("host"),
].join("\n\n");
const LEFT = 'a.stache:3:1: the comment "Network" stays behind. In all, 1 comment without an owner';

test.for([
  'doc.delete("port")',
  'doc.delete("t"); doc.delete("port")',
  'doc.set("port", 1); doc.rename("port", "p"); doc.delete("p")',
  "doc.update({ ...doc.toJS(), t: undefined, port: undefined })",
  'doc.move("port", { after: "host" })',
  "doc.sort([], (a, b) => b.localeCompare(a))",
])("%s leaves a comment behind", async (body) => {
  expect(await warningsOf(body, { "a.stache": network })).toEqual([expect.stringContaining(LEFT)]);
});

test.for([
  'doc.rename("port", "p")',
  'doc.rename("port", "net.port"); doc.move("net", { after: "host" })',
  'doc.update({ ...doc.toJS(), port: undefined, p: doc.get("port") })',
  'doc.set("port", 1)',
  'doc.set("port", { a: 1 }); doc.set("port", { b: 1 }); doc.set("port", {})',
  'doc.move("host", { before: "port" })',
  'doc.move("tls", { after: "host" })',
  'doc.delete("tls")',
  'doc.delete("t")',
])("%s leaves none", async (body) => {
  expect(await warningsOf(body, { "a.stache": network })).toEqual([]);
});

test.for([
  ['doc.set("o", { b: 1 })', []],
  ['doc.set("o", {})', []],
  ['doc.set("o", {}); doc.delete("o")', [LEFT]],
])("above an object that has no heading: %s", async ([body, messages]) => {
  const source = [at("t"), "{{! Network }}", "{{!}}", at("o.a"), at("host")].join("\n\n");
  expect(await warningsOf(body, { "a.stache": source })).toEqual(
    messages.map((message) => expect.stringContaining(message)),
  );
});

test("a comment that goes with a value that update drops is counted", async () => {
  const body = "doc.update({ ...doc.toJS(), tls: undefined })";
  expect(await warningsOf(body, { "a.stache": network })).toEqual([
    expect.stringContaining('a.stache:9:1: the file loses the comment "Inside"'),
  ]);
});

test("one warning counts what is left behind in a run, also in a document that has rested", async () => {
  const todo = [at("t"), "{{! TODO }}", at("a"), "{{! TODO }}", at("b"), at("c")].join("\n\n");
  const files = Object.fromEntries([..."abcdefgh"].map((name) => [`${name}.stache`, todo]));
  const { run } = site(
    'if (context.file === "a.stache") doc.delete("t"); else doc.delete("b"); if (context.file === "h.stache") context.open("a.stache").delete("b")',
    files,
  );
  expect((await run("migrate", "m.mjs", ".")).stderr.match(/^warning: .*/gm)).toEqual([
    expect.stringMatching(/^warning: a.stache:7:1: .*c.stache:7:1.*and more. In all, 8 comments/),
  ]);
});

test("stache delete warns of a comment that it leaves behind", async () => {
  const { run } = site("", { "a.stache": network });
  expect(await run("delete", "a.stache", "port")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(LEFT),
  });
});

const escaped = stringify({
  a: block("Q&A, and then some more", { escape: "html" }),
  l: [block("OK", { escape: "html" })],
});
const RAW = "const raw = (path) => ({ ...doc.getBlock(path), escape: undefined });";

test.for([
  ['doc.set("copy", doc.getBlock("a")); doc.set("a", raw("a"))', "1:1: a"],
  ['doc.set("copy", doc.getBlock("a")); doc.set("a", { ...raw("a"), text: "<" })', "1:1: a"],
  ['doc.set("copy", doc.getBlock("a")); doc.set("a", raw("a")); doc.rename("a", "b")', "1:1: a"],
  ['doc.update({ ...doc.toBlocks(), copy: doc.getBlock("a"), a: raw("a") })', "1:1: a"],
  [
    'doc.update({ ...doc.toBlocks(), copy: doc.get("a"), a: { ...raw("a"), text: "<" } })',
    "1:1: a",
  ],
  ['doc.insert("l", 0, doc.getBlock("l[0]")); doc.set("l[1]", raw("l[1]"))', "3:1: l[0]"],
])("a copy does not make up for a lost escape: %s", async ([body, place]) => {
  expect(await warningsOf(RAW + body, { "a.stache": escaped })).toEqual([
    expect.stringContaining(`${place} loses escape="html", so its text is now read as it is`),
  ]);
});

test.for([
  'doc.setAttributes("a", { escape: undefined })',
  'const old = doc.getBlock("a"); doc.set("a", raw("a")); doc.set("a", old)',
])("no escape is lost by %s", async (body) => {
  expect(await warningsOf(RAW + body, { "a.stache": escaped })).toEqual([]);
});

test.for(["Another long text", "Short"])("nor by a swap with the raw text %j", async (b) => {
  const swap = "const { a, b, l } = doc.toBlocks(); doc.update({ a: b, b: a, l })";
  expect(await warningsOf(swap, { "a.stache": `${escaped}\n${stringify({ b })}` })).toEqual([]);
});

const safe = (text) => block(text, { escape: "html" });

test.for(["b", "n: { b }", "b, copy: b"])(
  "a raw text that another key has too is no swap, and the lost escape is told: %s",
  async (rest) => {
    const files = {
      "a.stache": stringify({ a: safe("A long text is here"), b: "Q&A for all of us" }),
    };
    const body = `const a = doc.getBlock("a"), b = doc.get("b");
      doc.update({ a: { ...a, escape: undefined, text: b }, old: a, ${rest} })`;
    expect(await warningsOf(body, files)).toEqual([
      expect.stringContaining('a loses escape="html", so its text is now read as it is'),
    ]);
  },
);

test("a draft that is published and cleared is no swap, and the lost escape is told", async () => {
  const files = { "a.stache": stringify({ title: safe(""), draft: "A long text is here" }) };
  expect(await warningsOf('doc.update({ title: doc.get("draft"), draft: "" })', files)).toEqual([
    expect.stringContaining('title loses escape="html", so its text is now read as it is'),
  ]);
});

test.for([
  [{ a: safe("OK"), b: safe("OK") }, '{ b: "OK" }', "1:1: a"],
  [{ l: [safe("Ann"), safe("Bob")] }, '{ l: ["Bob"] }', "1:1: l[0]"],
])("a block that keeps its escape is not said to be raw: %#", async ([old, data, place]) => {
  expect(await warningsOf(`doc.update(${data})`, { "a.stache": stringify(old) })).toEqual([
    expect.stringContaining(`${place} loses escape="html". In all, 1 attribute`),
  ]);
});

test('a JSON block that becomes plain blocks does not lose its lang="json", which only said what it was', async () => {
  const warningsWith = (attribute) =>
    warningsOf("doc.update({ b: { n: 2 } })", {
      "a.stache": tag(`key="a" type="json" ${attribute}`, '{"n": 1}'),
    });
  expect(await warningsWith('lang="json"')).toEqual([]);
  expect(await warningsWith('data-kind="json"')).toEqual([expect.stringContaining("data-kind")]);
});

test.for(["\n", "\r\n"])(
  "a warning shows the first line of a comment, with %j",
  async (lineEnd) => {
    const text = [
      tag('key="t"', "T"),
      "{{! Old }}\n{{! and unused }}",
      `{{!\n  Port\n  of the host\n}}\n${tag('path="old.port"', "80")}`,
      "{{! Network\nand more }}",
      tag('key="host"', "h"),
    ].join("\n\n");
    const files = { "a.stache": text.replaceAll("\n", lineEnd) };
    const warnings = (await warningsOf('doc.update({ t: "T" })', files)).join("\n");
    for (const start of ["Old", "Port", "Network"]) expect(warnings).toContain(`"${start}…"`);
    expect(warnings).not.toContain("\\u000");
  },
);

test("a comment that stayed behind is not named once a later call has deleted it", () => {
  const parts = [
    tag('path="o.a"', "a"),
    "{{! Nobody's }}",
    tag('path="o.b"', "b"),
    tag('path="o.c"', "c"),
    tag('key="z"', "z"),
  ];
  const file = toTextFile("a.stache", Buffer.from(parts.join("\n\n")));
  const opened = new OpenFile({ path: file.name, file, settings: {} });
  const namedAfterDeleting = (path) => {
    opened.document.delete(path);
    opened.toEdit();
    return opened.balance.leftBehind;
  };
  expect(namedAfterDeleting("o.b")).toHaveLength(1);
  expect(namedAfterDeleting("o")).toEqual([]);
});
