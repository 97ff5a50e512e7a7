import { readdirSync, readFileSync } from "node:fs";
import Handlebars from "handlebars";
import { extract } from "stache-backwards";

const SOURCE = "en";
const files = readdirSync(new URL("locales", import.meta.url));

/** @type {(file: string, target?: object) => any} */
const read = (file, target) =>
  extract(readFileSync(new URL(file, import.meta.url)), { file, target });

// With `strict`, a missing value is an error, and not a gap in the text.
/** @type {(template: string, values: object, noEscape: boolean) => string} */
const fill = (template, values, noEscape) =>
  Handlebars.compile(template, { strict: true, noEscape })(values);

const layout = read("layout.stache");

/** @type {(locale: string, name: string, values: { link: string } & Record<string, unknown>) => { subject: string, html: string, text: string }} */
export const renderEmail = (locale, name, values) => {
  // For de-AT: en, de and de-AT, each laid over the one before. Only files that are there are read.
  const parents = locale.split("-").map((_, at, parts) => parts.slice(0, at + 1).join("-"));
  const chain = [SOURCE, ...parents].filter((own) => files.includes(`${own}.stache`));
  /** @type {Record<string, any>} */
  const texts = {};
  for (const own of chain) read(`locales/${own}.stache`, texts);
  if (!Object.hasOwn(texts, name)) throw new Error(`There is no e-mail named ${name}.`);

  // Texts and values are plain text. Only the HTML layout escapes them, so that happens once.
  /** @type {(template: string) => string} */
  const plain = (template) => fill(template, values, true);
  const { subject, paragraphs, button } = texts[name];
  const parts = {
    locale: chain.at(-1),
    // A line break in a subject could start another header.
    subject: plain(subject).replace(/\s+/g, " ").trim(),
    paragraphs: paragraphs.map(plain),
    button: plain(button),
    footer: plain(texts.footer),
    link: values.link,
  };
  return {
    subject: parts.subject,
    html: fill(layout.html, parts, false),
    text: fill(layout.text, parts, true),
  };
};
