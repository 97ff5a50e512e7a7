// Small programs that a user might write, to run against installed packages.

/** Uses each entry through `load`, which is `require` or `import`. */
export const usage = (
  load,
  { core, stringify, handlebars, convert, merge, plugin, grammar, bundlers },
) => `
const assert = ${load}("node:assert");
const { extract, StacheError } = ${load}("${core}");
const { block, stringify, parseDocument } = ${load}("${stringify}");
const { handlebars } = ${load}("${handlebars}");
const { convert } = ${load}("${convert}");
const { merge } = ${load}("${merge}");
const prettier = ${load}("prettier");
const defaultOf = (module) => ${load === "require" ? "module" : "module.default"};

const data = { title: "x\\r\\n", list: [1n, new Date(0)] };
const text = stringify(data);
assert.deepStrictEqual([extract(text), handlebars.extract({ template: text }), parseDocument(text).toJS()], [data, data, data]);
assert.throws(() => stringify([]), StacheError);
for (const [from, source] of Object.entries({ yaml: "a: x", toml: 'a = "x"', json: '{"a": "x"}' }))
  assert.deepStrictEqual(convert(source, { from, to: "stache" }), { text: stringify({ a: "x" }), warnings: [] });
assert.throws(() => convert("[", { from: "json", to: "stache" }), StacheError);
const version = (a, b) => stringify({ title: block("Q&A", { escape: "html" }), a, b });
assert.deepStrictEqual(merge(version(0, 0), version(1, 0), version(0, 1)), { text: version(1, 1), conflicts: [] });
assert.equal(defaultOf(${load}("${grammar}"))[0].scopeName, "text.stache");
${["vite", "rollup", "esbuild"].map((name) => `assert.equal(defaultOf(${load}("${bundlers}/${name}"))().name, "stache");`).join("\n")}
assert.equal(typeof defaultOf(${load}("${bundlers}/webpack"))().apply, "function");
prettier.format("\\n" + text, { parser: "stache", plugins: ["${plugin}"] }).then((formatted) => {
  assert.equal(formatted, text);
  console.log("ok");
});
`;

export const typedUsage = ({ core, stringify, handlebars, convert, plugin, bundlers }) => `
/// <reference types="${bundlers}/client" />
import type { Plugin } from "prettier";
import { z } from "zod";
import { type Content, extract, parse } from "${core}";
import { block, type Migration, parseDocument, stringify } from "${stringify}";
import { handlebars } from "${handlebars}";
import { convert } from "${convert}";
import * as plugin from "${plugin}";
import imported from "./page.stache";

interface Page { title: string }
declare const page: Page;
export const text: string = stringify(page) + stringify({ a: block("x") }) + imported.title;
export const all: Content[] = [text].map(parse);
export const original: Content = handlebars.extract({ template: text });
export const reasons: string[] = convert(text, { to: "yaml" }).warnings.map(({ reason }) => reason);
export const forPrettier: Plugin = plugin;
parseDocument(text).update(page);
parseDocument(text, { lists: undefined }).setAttributes("a", { lang: undefined });
export const typed: string[] = [extract<Page>(text).title, parseDocument(text).toJS<Page>().title, parseDocument(text).get<Page>("a")!.title];
export const migration: Migration = (doc, { create }) => create("new.stache", doc.toBlocks("en")).set("a", block("", { "data-id": 1 }));
interface Hints { lang: string }
block("", { lang: "css" } as Hints);

const checked = extract(text, { schema: z.object({ count: z.number() }) });
export const count: number = checked.count;
// @ts-expect-error The schema has no such field.
checked.title;
`;
