// Prints the welcome e-mail in each locale. docs/emails.md explains these files.
import { renderEmail } from "./emails.mjs";

const values = { name: "Q&A team", link: "https://example.com/confirm" };
const emails = ["en", "de", "de-AT"].map((locale) => renderEmail(locale, "welcome", values));
console.log(JSON.stringify(emails, null, 2));
