import { locales, read, renderEmail } from "./emails.mjs";

const values = { name: "Ann", link: "https://example.com" };
const source = read("locales/en.stache");
const names = Object.keys(source).filter((name) => source[name].subject || source[name].body);
for (const locale of locales) for (const name of names) renderEmail(locale, name, values);
