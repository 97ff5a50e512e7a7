// These names are a promise. The snapshot may gain a line, and never lose one.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import { project } from "../../packages/cli/test/stache.js";
import { inRepo } from "../../test-fixtures/helpers.js";

const require = createRequire(inRepo("package.json"));
const subpathsOf = (folder) =>
  Object.entries(require(inRepo(`${folder}/package.json`)).exports ?? {}).filter(
    ([subpath, target]) => target.import && subpath !== "./internal",
  );

test("the public exports, with their types and members", async () => {
  const folders = [".", ...readdirSync(inRepo("packages")).map((name) => `packages/${name}`)];
  const entries = folders.flatMap((folder) =>
    subpathsOf(folder).map(([subpath]) => ({
      name: require(inRepo(`${folder}/package.json`)).name + subpath.slice(1),
      file: inRepo(`${folder}/src/${subpath.slice(2) || "index"}.ts`),
    })),
  );
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(inRepo("tsconfig.json"), "utf8")),
    ts.sys,
    inRepo(""),
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const lines = entries.flatMap(({ name, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((exported) => {
        const symbol =
          exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const hasMembers =
          name === "stache-backwards" &&
          symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
        const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
        return [
          `${name}: ${exported.name}`,
          ...members.map((member) => `${name}: ${exported.name}.${member.name}`),
        ];
      }),
  );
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

test("only those who merge or translate load the code for it", () => {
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
  expect(loaded('require("stache-backwards")', command("check", page))).not.toContain("saxes");
  expect(readFileSync(inRepo("dist/index.cjs"), "utf8")).not.toMatch(/packages\/(?:merge|i18n)/);
  const job = ["i18n", "export", "examples/emails/{locale}.stache", "--locale", "de", "--dry-run"];
  expect(loaded(command(...job, "--out", "de.xlf"))).toContain("saxes");
});
