import { locales, read, renderEmail } from "./emails.mjs";

const values = { name: "Ann", link: "https://example.com" };
const names = Object.keys(read("locales/en.stache")).filter((name) => name !== "footer");
for (const locale of locales) for (const name of names) renderEmail(locale, name, values);
