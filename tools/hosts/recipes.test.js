// The recipes for e-mails and for CI, word for word, with the packed product.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { writeFiles } from "../../test-fixtures/helpers.js";
import { attempt, fencesOf, install, packRoot, run } from "../installing.js";

const base = mkdtempSync(join(tmpdir(), "stache-recipes-"));
const folder = join(base, "site");
const shell = (commands) => run(folder, "sh", "-ec", commands);
const releaseStatus = () => attempt(folder, "sh", "check-release.sh").status;
const locales = ["en", "de", "de-AT"].map((locale) => `locales/${locale}.stache`);

beforeAll(() => {
  install(folder, packRoot(base), "prettier@3");
  writeFiles(folder, {
    ...fencesOf(
      "docs/emails.md",
      "install.sh",
      "layout.stache",
      ...locales,
      "emails.mjs",
      "check-emails.mjs",
    ),
    ...fencesOf("docs/ci.md", "begin.sh", "check-content.sh", "check-release.sh"),
    ...fencesOf("README.md", ".prettierrc"),
    "migrations/rename.mjs": fencesOf("README.md", "rename.mjs")["rename.mjs"],
    ".gitignore": "node_modules",
  });
  shell(`sh install.sh; sh begin.sh
    git init -qb main; git config user.name t; git config user.email t@example.invalid
    git add .; git commit -qm base; git update-ref refs/remotes/origin/main HEAD`);
});
beforeEach(() => {
  shell("git checkout --force -qB branch main");
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

test("the e-mail renders", () => {
  const code = `import { renderEmail } from "./emails.mjs";
    console.log(renderEmail("de-AT", "welcome", { name: "Ann", link: "https://example.com" }).text)`;
  expect(run(folder, "node", "--input-type=module", "-e", code)).toMatch(
    /^Hallo Ann,\n\nbitte[^]*Bread & Butter/,
  );
});

test.for([
  ["an edit to the English", "en", "Please", "Now", undefined],
  ["a file that is not formatted", "en", "\n\n", "\n", "Code style"],
  ["a wrong placeholder", "de", "<b>{{name}}", "<b>{{Name}}", "broken"],
  [
    "content in an old shape",
    "en",
    /$/,
    '\n{{{{content key="title"}}}}Hi{{{{/content}}}}\n',
    "would change",
  ],
  ["an e-mail that is renamed", "en", /welcome\./g, "hello.", "have not followed"],
])("CI on %s", ([, locale, from, to, failure]) => {
  const file = `locales/${locale}.stache`;
  writeFiles(folder, { [file]: readFileSync(join(folder, file), "utf8").replace(from, to) });
  shell("git commit -qam edit");
  const { status, stdout, stderr } = attempt(folder, "sh", "check-content.sh");
  expect([status, stdout + stderr]).toEqual([
    failure ? 1 : 0,
    expect.stringContaining(failure ?? "Audited"),
  ]);
  expect(releaseStatus()).toBe(1);
});

const SLIPS = {
  "a lost closing brace": (name) => `{{${name}}`,
  "a lost opening brace": (name) => `{#if ${name}}}{{${name}}}{{/if}}`,
  "a brace too many": (name) => `{{${name}}}}`,
  "a missing {{/if}}": (name) => `{{#if ${name}}}{{${name}}}`,
  "a wrong closing tag": (name) => `{{#if ${name}}}{{${name}}}{{/each}}`,
  "an {{#if}} without a value": (name) => `{{#if}}{{${name}}}{{/if}}`,
  "a misspelt name": (name) => `{{${name}x}}`,
  "a space in a name": (name) => `{{the ${name}}}`,
};
const PLACES = [
  ["layout.stache", "<title>{{subject}}", "subject"],
  ["locales/en.stache", "Bread &amp;", "name"],
  ["locales/en.stache", "<b>{{name}}", "name"],
  ["locales/de.stache", "<b>{{name}}", "name"],
  ["locales/de-AT.stache", "Servus, {{name}}", "name"],
];

test.for(PLACES)("CI fails on each slip in %s, at %s", ([file, place, name]) => {
  const sound = readFileSync(join(folder, file), "utf8");
  const render = `import { renderEmail } from "./emails.mjs";
    for (const locale of ["en", "de", "de-AT"]) renderEmail(locale, "welcome", { name: "A", link: "B" })`;
  for (const [kind, slip] of Object.entries(SLIPS)) {
    const planted = `${place.replace(`{{${name}}}`, "")} ${slip(name)} `;
    writeFiles(folder, { [file]: sound.replace(place, planted) });
    expect(attempt(folder, "node", "--input-type=module", "-e", render).status, kind).toBe(1);
    const { status, stdout, stderr } = attempt(folder, "sh", "check-content.sh");
    // Only a render can know that a name has no value, unless a translation has another.
    const finding = /name/.test(kind) ? /broken|not defined/ : /BAD_TEMPLATE/;
    expect([status, stdout + stderr], kind).toEqual([1, expect.stringMatching(finding)]);
  }
});

test("a release waits for the translation of an edit to the English", () => {
  shell(`npx --no stache set locales/de.stache footer "Dein Team"`);
  expect(releaseStatus()).toBe(0);
  shell("npx --no stache set locales/en.stache welcome.subject 'Hi, {{name}}!'");
  expect(releaseStatus()).toBe(1);
});
