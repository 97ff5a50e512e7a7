import ts from "typescript";
import { expect, test } from "vitest";
import { publicExports } from "./public-api.js";

test("each option takes undefined, also under exactOptionalPropertyTypes", () => {
  const { checker, exported } = publicExports();
  const options = exported
    .filter(({ name }) => /(?:Options|Attributes)$/.test(name))
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .filter(({ flags, valueDeclaration }) => valueDeclaration && flags & ts.SymbolFlags.Optional)
    .map(({ valueDeclaration }) => valueDeclaration.getText());
  expect(options.length).toBeGreaterThan(30);
  expect(options.filter((option) => !/\bundefined;$/.test(option))).toEqual([]);
});
