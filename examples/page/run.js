// Fills a page layout from a content file, changes the data, writes it back and formats it.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Handlebars from "handlebars";
import * as prettier from "prettier";
import { extract, parseDocument } from "stache-backwards";
import plugin from "stache-backwards/prettier";

const read = (name) => readFileSync(new URL(name, import.meta.url));
const layout = Handlebars.compile(read("layout.hbs").toString());
const source = read("about.stache");

const page = extract(source, { file: "about.stache" });
console.log(`The page:\n\n${layout(page)}`);

page.sections.push({ heading: "Write to us", body: '<a href="/contact">Say hello</a>\n' });
page.updated = new Date("2026-01-15");

// stringify(page) would write a fresh file. A document also keeps comments and attributes.
const document = parseDocument(source);
document.update(page);

const copy = join(mkdtempSync(join(tmpdir(), "stache-example-")), "about.stache");
writeFileSync(
  copy,
  await prettier.format(document.toString(), { filepath: copy, plugins: [plugin] }),
);
console.log(`Changed, formatted and saved as ${copy}:\n\n${readFileSync(copy)}`);
console.log(`The page now:\n\n${layout(extract(readFileSync(copy)))}`);
