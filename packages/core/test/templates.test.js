import { findBadTemplates, findTooDeep, inspect } from "@stache-backwards/core/internal";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";

const calls = (depth) => `{{a ${"(b ".repeat(depth)}${")".repeat(depth)}}}`;

test("calls in calls may be nested 500 deep, and calls side by side do not add up", () => {
  expect(findTooDeep(calls(500))).toBeUndefined();
  expect(findTooDeep(`Hi ${calls(501)}`)).toBe(3);
  expect(findTooDeep(`{{a ${"(b) ".repeat(600)}"${"(".repeat(600)}"}}`)).toBeUndefined();
});

test.for(["\n", "\r\n", "\r"])("a flaw is marked on its line, with %j", (end) => {
  const body = ["", "One", "Two", "Three", "Four", ""].join(end);
  const file = inspect(`{{! A }}${end}${tag('key="a" lang="handlebars"', body)}`, {});
  findBadTemplates(file, () => () => ({ line: 3, reason: "It is wrong." }));
  const [{ code, line, column }] = file.faults.inFileOrder();
  expect([code, line, column]).toEqual(["BAD_TEMPLATE", 5, 1]);
});
