import { block, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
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
