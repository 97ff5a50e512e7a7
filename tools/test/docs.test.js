// A fence marked (result) must be what its file holds by then.
// Runs a page's samples in order. A fence with a file name is saved, a `js` fence is run and must
// print its `//` lines, and a line of `npx stache` or `npx prettier` must print the `diff` or `output` fence below it.
import { execFileSync, execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseDocument } from "@stache-backwards/stringify";
import ts from "typescript";
import { expect, test } from "vitest";
import { inRepo, scratchProject, slowTest, writeFiles } from "../../test-fixtures/helpers.js";
import { fencesOf } from "../installing.js";
import { findDeadLinks } from "../links.js";

const BINS = {
  stache: inRepo("dist/stache.cjs"),
  prettier: inRepo("node_modules/prettier/bin/prettier.cjs"),
};
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(inRepo("docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

test("README.md", () => followPage("README.md"));

slowTest.for([
  "docs/api.md",
  "docs/emails.md",
  "docs/migrations.md",
  "docs/merging.md",
  "docs/translations.md",
  "docs/from-the-original.md",
])("%s", followPage);

/** Writes the page's files, runs its samples, and compares what they print. */
function followPage(page) {
  const cwd = scratchProject();
  const options = {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, FORCE_COLOR: "0" },
  };
  execSync("git init --quiet", options);
  let printed = "";
  expect.hasAssertions();
  for (const [, language, file, code] of readFileSync(inRepo(page), "utf8").matchAll(
    /^```(\w+) ?(.*)\n([^]*?)^```/gm,
  )) {
    if (file.endsWith(" (result)")) {
      expect(readFileSync(join(cwd, file.split(" ")[0]), "utf8")).toBe(code);
    } else if (file) {
      writeFiles(cwd, { [file]: code });
    } else if (language === "js") {
      const name = code.includes("require(") ? "sample.cjs" : "sample.mjs";
      writeFiles(cwd, { [name]: code });
      const expected = code.match(/(?<=^\/\/).*/gm) ?? [];
      expect(squeeze(execFileSync(process.execPath, [name], options))).toBe(
        squeeze(expected.join(" ")),
      );
    } else if (language === "sh") {
      const commands = [...code.matchAll(/^npx (?:--no )?(stache|prettier) (.*)/gm)];
      printed = commands
        .map(([, bin, words]) => execSync(`"${process.execPath}" "${BINS[bin]}" ${words}`, options))
        .join("");
    } else if (language === "diff" || language === "output") {
      expect(squeeze(printed)).toBe(squeeze(code));
    }
  }
}

slowTest("every sample passes strict TypeScript", () => {
  const samples = {};
  for (const page of PAGES) {
    const fences = [
      ...readFileSync(inRepo(page), "utf8").matchAll(/^```([jt]s)\b(.*)\n([^]*?)^```/gm),
    ];
    for (const [index, [, language, name, code]] of fences.entries()) {
      // Another sample may import it.
      if (name === " emails.mjs") samples[name.trim()] = code;
      const kind = /require\(|module\.exports/.test(code) ? "c" : "m";
      samples[`${page.replace(/\W/g, "-")}-${index}.${kind}${language}`] = code;
    }
  }
  const cwd = scratchProject(samples);
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(inRepo("tsconfig.json"), "utf8")),
    ts.sys,
    inRepo(""),
  );
  const paths = {
    ...options.paths,
    "stache-backwards/*": ["src/*.ts"],
    "*": ["node_modules/@types/*", "node_modules/*", "tools/node_modules/*"],
  };
  const files = Object.keys(samples).map((name) => join(cwd, name));
  const program = ts.createProgram(files, {
    ...options,
    paths,
    allowJs: true,
    checkJs: true,
    verbatimModuleSyntax: false,
    typeRoots: [inRepo("node_modules/@types")],
  });
  const faults = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  // The hosts that some samples import are not installed here. Their own tests run those.
  const isHost = ({ code, messageText }) =>
    code === 2307 && !messageText.includes("stache-backwards");
  expect(files.length).toBeGreaterThan(10);
  expect(
    faults
      .filter((fault) => !isHost(fault))
      .map(
        ({ file, messageText }) =>
          `${basename(file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      ),
  ).toEqual([]);
});

test("the comments in the samples of format.md have the owners that it names", () => {
  const samples = fencesOf("docs/format.md", "outer.stache", "inner.stache", "prose.stache");
  const [outer, inner, prose] = Object.values(samples).map((text) => parseDocument(text));
  const headingsOf = (doc) => ["services", "services.web"].map((path) => doc.getHeading(path));
  expect(headingsOf(outer)).toEqual(["The site", undefined]);
  expect(headingsOf(inner)).toEqual([undefined, "The site"]);
  prose.delete("b");
  expect(prose.getComment("a")).toBeUndefined();
  expect(parseDocument(String(prose)).getComment("a")).toBe("Note");
});

test("links between the pages lead somewhere", () => {
  for (const page of PAGES) expect(findDeadLinks(inRepo(page)), page).toEqual([]);
});

test("no line for CI lets npx fetch a package", () => {
  const lines = readFileSync(inRepo("docs/ci.md"), "utf8").match(/npx (?!fetches).*/g);
  expect(lines.filter((line) => !line.startsWith("npx --no "))).toEqual([]);
});
