import { readdirSync, readFileSync } from "node:fs";
import Handlebars from "handlebars";
import { convert } from "html-to-text";
import { extract } from "stache-backwards";

const files = readdirSync(new URL("locales", import.meta.url));
export const locales = files.flatMap((file) => file.match(/.+(?=\.stache$)/) ?? []);

/** @type {(file: string, target?: object) => any} */
export const read = (file, target) =>
  extract(readFileSync(new URL(file, import.meta.url)), { file, target });

// With `strict`, a `{{name}}` that has no value is an error, and not a gap in the text.
/** @type {(template: string, values: object, noEscape?: boolean) => string} */
const fill = (template, values, noEscape) =>
  Handlebars.compile(template, { strict: true, noEscape })(values);

/** @type {(locale: string) => string} */
const fold = (locale) => `${locale.replaceAll("_", "-").toLowerCase()}-`;

/** @type {(locale: string, name: string, values: object) => { subject: string, html: string, text: string }} */
export const renderEmail = (locale, name, values) => {
  // For de-AT or de_AT: en, de and de-AT, each laid over the one before.
  const fitting = locales.filter((own) => fold(locale).startsWith(fold(own)));
  const chain = ["en", ...fitting.sort((a, b) => a.length - b.length)];
  const texts = chain.reduce((all, own) => read(`locales/${own}.stache`, all), Object.create(null));
  if (!texts[name]?.body) throw new Error(`There is no e-mail named ${name}.`);

  // A line break in a subject could start another header.
  const subject = fill(texts[name].subject, values, true).replace(/\s+/g, " ").trim();
  const [body, footer] = [texts[name].body, texts.footer].map((text) => fill(text, values));
  const lang = chain.at(-1)?.replaceAll("_", "-");
  const html = fill(read("layout.stache").html, { locale: lang, subject, body, footer });
  return { subject, html, text: convert(html, { wordwrap: false }) };
};
