// An editor shows a doc comment for each public function, and for each option.
import ts from "typescript";
import { expect } from "vitest";
import { slowTest } from "../../test-fixtures/helpers.js";
import { publicExports } from "./public-api.js";

slowTest("each public function and option has a doc comment", () => {
  const { checker, exported } = publicExports();
  const isDocumented = (part) => part.getDocumentationComment(checker).length > 0;
  const isOurs = ({ declarations }) =>
    !declarations?.[0].getSourceFile().fileName.includes("node_modules");
  const bare = exported.flatMap(({ name, symbol }) => {
    if (symbol.flags & ts.SymbolFlags.Value) {
      const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
      const parts = symbol.flags & ts.SymbolFlags.Function ? signatures : [symbol];
      return parts.every(isDocumented) ? [] : name;
    }
    if (!/Options$|^StacheDocument$|^MigrationContext$|^BlockAttributes$/.test(symbol.name))
      return [];
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    return members
      .filter((member) => isOurs(member) && !isDocumented(member))
      .map((member) => `${name}.${member.name}`);
  });
  expect(exported.length).toBeGreaterThan(100);
  expect(bare).toEqual([]);
});
