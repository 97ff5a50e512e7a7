// Renders an e-mail whose subject, HTML and text stand in one file for each locale.
import { readFileSync } from "node:fs";
import Handlebars from "handlebars";
import { extract } from "stache-backwards";

function renderEmail(locale, name, values) {
  const file = `${locale}.stache`;
  const email = extract(readFileSync(new URL(file, import.meta.url)), { file })[name];
  // Only the HTML is escaped. `strict` makes a missing value an error, rather than a gap in the text.
  const render = (template, noEscape) =>
    Handlebars.compile(template, { strict: true, noEscape })(values);
  return {
    subject: render(email.subject, true),
    html: render(email.html, false),
    text: render(email.text, true),
  };
}

const values = { name: "Q&A team", link: "https://example.com/confirm" };
console.log(
  JSON.stringify(
    ["en", "de"].map((locale) => renderEmail(locale, "welcome", values)),
    null,
    2,
  ),
);
