import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  inRepo,
  scratch,
  scratchProject,
  slowTest,
  writeFiles,
} from "../../test-fixtures/helpers.js";
import { fencesOf } from "../installing.js";

test("the page example", () => {
  const env = { ...process.env, TMPDIR: scratch() };
  const output = execFileSync(process.execPath, [inRepo("examples/page/run.js")], {
    encoding: "utf8",
    env,
  });
  const [before, saved, after] = output.split(/Changed, formatted.*|The page now/);
  expect(before).toContain("<h1>Q&amp;A</h1>");
  expect(saved).toContain(readFileSync(inRepo("examples/page/about.stache"), "utf8"));
  expect(after).toContain("<h2>Write to us</h2>");
});

function eleventy(cwd) {
  return spawnSync(process.execPath, [inRepo("tools/node_modules/@11ty/eleventy/cmd.cjs")], {
    cwd,
    encoding: "utf8",
  });
}

slowTest("Eleventy builds the example site", () => {
  const site = scratchProject();
  cpSync(inRepo("examples/eleventy"), site, { recursive: true });
  expect(eleventy(site).status).toBe(0);
  expect(readFileSync(join(site, "_site/about/index.html"), "utf8")).toBe(
    '<!doctype html>\n<title>Bread &amp; Butter</title>\n<p>We bake <em>every</em> morning.</p>\n\n<footer><a href="/about/">About us</a></footer>\n',
  );
  expect(readFileSync(join(site, "_site/hours/index.html"), "utf8")).toContain("Open from 7 to 2.");
});

slowTest("given parse itself, Eleventy reports a fault at its file and line", () => {
  const site = scratchProject();
  writeFiles(site, {
    "eleventy.config.js":
      'import { parse } from "stache-backwards"; export default (config) => config.addDataExtension("stache", parse);',
    "_data/site.stache": "{{! c }}\n{{x}}",
    "index.njk": "",
  });
  expect(eleventy(site)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("site.stache:2:1: A Handlebars expression"),
  });
});

test("the e-mail example falls back, escapes once, and is the recipe of the docs", async () => {
  const printed = execFileSync(process.execPath, [inRepo("examples/emails/run.js")]);
  const [english, german, austrian] = JSON.parse(printed);
  expect(english).toMatchObject({
    subject: "Welcome, Q&A team!",
    html: expect.stringMatching(
      /<title>Welcome, Q&amp;A team![^]*<b>Q&amp;A team<\/b>[^]*href="https:\/\/example.com\/confirm"[^]*Bread &amp; Butter/,
    ),
    text: "Hello Q&A team,\n\nPlease confirm your address [https://example.com/confirm], and you can order.\n\nYour team at Bread & Butter",
  });
  expect(austrian).toMatchObject({ subject: "Servus, Q&A team!", text: german.text });
  expect(german.text).toMatch(/^Hallo[^]*Your team/);

  const { renderEmail } = await import(inRepo("examples/emails/emails.mjs"));
  const hostile = renderEmail("../layout", "welcome", { name: "<i>\nBcc: {{link}}", link: '"' });
  expect(hostile.subject).toBe("Welcome, <i> Bcc: {{link}}!");
  expect(hostile.html).not.toMatch(/<i>|href="""|&amp;lt;/);
  expect(hostile.text).toContain("Hello <i> Bcc: {{link}},");
  const greetingIn = (locale) => renderEmail(locale, "welcome", { name: "A", link: "" }).subject;
  expect(["de_AT", "DE-at", "de-CH", "den"].map(greetingIn)).toEqual([
    "Servus, A!",
    "Servus, A!",
    "Willkommen, A!",
    "Welcome, A!",
  ]);
  expect(() => renderEmail("en", "constructor", {})).toThrow("no e-mail named");

  const files = [
    "layout.stache",
    "emails.mjs",
    "check-emails.mjs",
    ...["en", "de", "de-AT"].map((locale) => `locales/${locale}.stache`),
  ];
  for (const [name, text] of Object.entries(fencesOf("docs/emails.md", ...files)))
    expect(readFileSync(inRepo(`examples/emails/${name}`), "utf8")).toBe(text);
});
