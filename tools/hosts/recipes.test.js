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
    ...fencesOf("docs/emails.md", "install.sh", "layout.stache", ...locales, "emails.mjs"),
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
    /^Servus Ann,\n\nnoch[^]*Bread & Butter/,
  );
});

test.for([
  ["an edit to the English", "en", "One more step", "Just one step", undefined],
  ["a file that is not formatted", "en", "\n\n", "\n", "Code style"],
  ["a wrong placeholder", "de", "Hallo {{name}}", "Hallo {{Name}}", "broken"],
  [
    "content in an old shape",
    "en",
    /$/,
    '\n{{{{content key="title"}}}}Hi{{{{/content}}}}\n',
    "would change",
  ],
  [
    "a paragraph put before the last",
    "en",
    "One more step",
    'Good news.{{{{/content}}}}\n\n{{{{content path="welcome.paragraphs[+]"}}}}One more step',
    "have not followed",
  ],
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

test("a release waits for the translation of an edit to the English", () => {
  shell(`npx --no stache set locales/de.stache footer "Dein Team"`);
  expect(releaseStatus()).toBe(0);
  shell("npx --no stache set locales/en.stache welcome.button Confirm");
  expect(releaseStatus()).toBe(1);
});
