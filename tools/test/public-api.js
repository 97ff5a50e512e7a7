import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { inRepo } from "../../test-fixtures/helpers.js";

const require = createRequire(inRepo("package.json"));
const subpathsOf = (folder) =>
  Object.entries(require(inRepo(`${folder}/package.json`)).exports ?? {}).filter(
    ([subpath, target]) => target.import && subpath !== "./internal",
  );

let known;

/** What each public entry exports, as TypeScript sees it. */
export function publicExports() {
  if (known) return known;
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

  const exported = entries.flatMap(({ name: entry, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((own) => ({
        entry,
        name: `${entry}: ${own.name}`,
        symbol: own.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(own) : own,
      })),
  );
  return (known = { checker, exported });
}
