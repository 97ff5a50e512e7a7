import { extract } from "@stache-backwards/core";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { codesOf } from "./faulty.js";

test.for(["1e-400", "-0.001e-400", "1e400"])("the number %s is out of range", (text) => {
  expect(thrownBy(() => extract(tag('key="a" type="number"', text))).code).toBe("BAD_VALUE");
});

test.for([
  ["0e-400", 0],
  ["9007199254740993e0", 2 ** 53],
])("the number %s reads", ([text, value]) => {
  expect(extract(tag('key="a" type="number"', text))).toEqual({ a: value });
});

test.for([
  ["bigint", "0x10"],
  ["bigint", "12px"],
  ["bigint", ""],
  ["date", "x2024-01-02"],
])("a %s that is written %j is refused", ([type, text]) => {
  expect(codesOf(tag(`key="a" type="${type}"`, text))).toEqual(["BAD_VALUE"]);
});

test("a large integer reads if it is exact, though JavaScript prints it otherwise", () => {
  expect(extract(tag('key="a" type="number"', "1152921504606846976"))).toEqual({ a: 2 ** 60 });
});
