import { takePairs } from "@stache-backwards/core/internal";
import { expect, test } from "vitest";

test("takePairs pairs equal keys in their order, and leaves the rest", () => {
  const [olds, news] = [new Set(["a1", "b1", "a2"]), new Set(["a3", "a4", "a5"])];
  expect(takePairs(olds, news, ([letter]) => letter)).toEqual([
    ["a1", "a3"],
    ["a2", "a4"],
  ]);
  expect([[...olds], [...news]]).toEqual([["b1"], ["a5"]]);
});
