// These names are a promise. The snapshot may gain a line, and never lose one.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import { project } from "../../packages/cli/test/stache.js";
import { inRepo, slowTest } from "../../test-fixtures/helpers.js";
import { publicExports } from "./public-api.js";

const require = createRequire(inRepo("package.json"));

slowTest("the public exports, with their types and members", async () => {
  const { checker, exported } = publicExports();
  const lines = exported.flatMap(({ entry, name, symbol }) => {
    const hasMembers =
      entry === "stache-backwards" &&
      symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    return [name, ...members.map((member) => `${name}.${member.name}`)];
  });
  await expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot("exports.snap");
});

test("the commands and their flags", async () => {
  const { run } = project();
  const describe = async (...command) => {
    const { stdout: text } = await run(...command, "--help");
    const flags = command.length ? (text.match(/(?<=^ {2})--\S+(?: <\w+>)?/gm) ?? []) : [];
    const inner = text.split("Commands:")[1]?.match(/(?<=^ {2})(?!help|stache)\w+/gm) ?? [];
    const lines = command.length ? [text.split("\n")[0]] : [];
    lines.push(...flags.map((flag) => `${command.join(" ")} ${flag}`));
    for (const name of inner) lines.push(...(await describe(...command, name)));
    return lines;
  };
  const lines = await describe();
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("commands.snap");
});

test("an error or a block from one build is known to the other", async () => {
  const [esm, commonJs] = [await import(inRepo("dist/index.js")), require("stache-backwards")];
  expect(() => commonJs.extract("{{")).toThrow(esm.StacheError);
  expect(new Error()).not.toBeInstanceOf(esm.StacheError);
  expect(esm.stringify({ a: commonJs.block("x", { lang: "css" }) })).toContain('lang="css"');
});

slowTest("only those who merge, convert or translate load the code for it", () => {
  const loaded = (...words) =>
    execFileSync(
      process.execPath,
      [
        "-e",
        `process.on("exit", () => console.log(Object.keys(require.cache))); ${words.join(";")}`,
      ],
      { cwd: inRepo(""), encoding: "utf8", stdio: "pipe" },
    );
  const command = (...words) =>
    `process.argv = ${JSON.stringify(["", "", ...words])}; require("./dist/stache.cjs")`;
  const page = "examples/page/about.stache";
  expect(loaded('require("stache-backwards")', command("check", page))).not.toMatch(/saxes|yaml/);
  expect(readFileSync(inRepo("dist/index.cjs"), "utf8")).not.toMatch(
    /packages\/(?:merge|convert|i18n)/,
  );
  const job = [
    "i18n",
    "export",
    "examples/emails/locales/{locale}.stache",
    "--locale",
    "de",
    "--dry-run",
  ];
  expect(loaded(command(...job, "--out", "de.xlf"))).toContain("saxes");
});

// The root bundles the packages, and so has to ask for all that they ask for.
test("the root's dependencies are those of the packages", () => {
  const root = require(inRepo("package.json"));
  const manifests = readdirSync(inRepo("packages")).map((name) =>
    require(inRepo(`packages/${name}/package.json`)),
  );
  const linesOf = (dependencies = {}) =>
    Object.entries(dependencies).flatMap(([name, range]) =>
      range.startsWith("workspace:") ? [] : `${name}@${range}`,
    );
  const needed = new Set(manifests.flatMap(({ dependencies }) => linesOf(dependencies)));
  expect(linesOf(root.dependencies).sort()).toEqual([...needed].sort());

  const bundled = readFileSync(inRepo("dist/third-party.txt"), "utf8");
  const isBundled = (line) => bundled.includes(`# ${line.slice(0, line.lastIndexOf("@"))}\n`);
  const inBundles = manifests
    .flatMap(({ devDependencies }) => linesOf(devDependencies))
    .filter(isBundled);
  expect(inBundles.length).toBeGreaterThan(0);
  expect(linesOf(root.devDependencies)).toEqual(expect.arrayContaining(inBundles));
});
