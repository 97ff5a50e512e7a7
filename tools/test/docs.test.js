// Runs a page's samples in order. A fence with a file name is saved, a `js` fence is run and must
// print its `//` lines, and a line of `npx stache` or `npx prettier` must print the `diff` fence below it.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inRepo, scratchProject, writeFiles } from "../../test-fixtures/helpers.js";

const BINS = {
  stache: inRepo("dist/stache.cjs"),
  prettier: inRepo("node_modules/prettier/bin/prettier.cjs"),
};
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

test.for(["README.md", "docs/api.md", "docs/migrations.md", "docs/from-the-original.md"])(
  "%s",
  (page) => {
    const cwd = scratchProject();
    const options = {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, FORCE_COLOR: "0" },
    };
    let printed = "";
    expect.hasAssertions();
    for (const [, language, file, code] of readFileSync(inRepo(page), "utf8").matchAll(
      /^```(\w+) ?(.*)\n([^]*?)^```/gm,
    )) {
      if (file) {
        writeFiles(cwd, { [file]: code });
      } else if (language === "js") {
        const name = code.includes("require(") ? "sample.cjs" : "sample.mjs";
        writeFiles(cwd, { [name]: code });
        const expected = code.match(/(?<=^\/\/).*/gm) ?? [];
        expect(squeeze(execFileSync(process.execPath, [name], options))).toBe(
          squeeze(expected.join(" ")),
        );
      } else if (language === "sh") {
        const commands = [...code.matchAll(/^npx (stache|prettier) (.*)/gm)];
        printed = commands
          .map(([, bin, words]) =>
            execSync(`"${process.execPath}" "${BINS[bin]}" ${words}`, options),
          )
          .join("");
      } else if (language === "diff") {
        expect(squeeze(printed)).toBe(squeeze(code));
      }
    }
  },
);

test("links between the pages lead somewhere", () => {
  for (const page of [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(inRepo("docs")).map((name) => `docs/${name}`),
  ]) {
    const links = page.endsWith(".md")
      ? readFileSync(inRepo(page), "utf8").matchAll(/\]\((?!http)([\w./-]+)[#)]/g)
      : [];
    for (const [, target] of links)
      expect(existsSync(inRepo(join(dirname(page), target))), `${page}: ${target}`).toBe(true);
  }
});
