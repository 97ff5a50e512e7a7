// Merges with the packed product, and only the lines that the docs give.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "@stache-backwards/stringify";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeFiles } from "../../test-fixtures/helpers.js";
import { attempt, fencesOf, install, packRoot, run } from "../installing.js";

const base = mkdtempSync(join(tmpdir(), "stache-git-"));
const folder = join(base, "site");
beforeAll(() => void install(folder, packRoot(base)));
afterAll(() => rmSync(base, { recursive: true, force: true }));

const [ann, bob] = ["Ann", "Bob"].map((name) => ({ name, role: "dev" }));
const admin = { ...bob, admin: "yes" };
const [a, b, c] = ["A", "B", "C"].map((q) => ({ q, answer: "Yes" }));
/** The base, ours, theirs and the result. */
const FILES = {
  "team.stache": [
    [ann, bob],
    [bob, ann],
    [ann, admin],
    [admin, ann],
  ].map((team) => ({ team })),
  "nav.stache": [
    { nav: { home: "Home" } },
    { menu: { home: "Home" } },
    { nav: { home: "Home", help: "Help" } },
    { menu: { home: "Home", help: "Help" } },
  ],
  "my faq.stache": [[a], [a, b], [a, c], [a, b, c]].map((faq) => ({ faq })),
};
const version = (index) =>
  Object.fromEntries(Object.entries(FILES).map(([name, all]) => [name, stringify(all[index])]));

test("the audit finds what git would get wrong, and the driver gets it right", () => {
  const shell = (commands) => run(folder, "sh", "-ec", commands);
  writeFiles(folder, {
    ...fencesOf("docs/merging.md", "driver.sh", "audit.sh"),
    ".gitignore": "node_modules",
    ...version(0),
  });
  shell(
    "git init -qb main; git config user.name t; git config user.email t@example.invalid; git add .; git commit -qm base; git branch ours",
  );
  writeFiles(folder, version(2));
  shell(
    "git commit -qam theirs; git update-ref refs/remotes/origin/main HEAD; git checkout -q ours",
  );
  writeFiles(folder, version(1));
  shell("git commit -qam ours");

  expect(attempt(folder, "sh", "audit.sh")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("team.stache"),
  });
  shell("sh driver.sh; git merge --no-edit main; sh audit.sh");
  for (const [name, text] of Object.entries(version(3)))
    expect(readFileSync(join(folder, name), "utf8")).toBe(text);
});
