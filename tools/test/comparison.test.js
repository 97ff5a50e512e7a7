// The comparison with another commit has to see a regression, and to show it in a small example.
import * as converting from "@stache-backwards/convert";
import * as core from "@stache-backwards/core";
import * as merging from "@stache-backwards/merge";
import * as writing from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag } from "../../test-fixtures/helpers.js";
import { Comparison } from "../fuzz/differential.ts";
import { kindsOfDifference } from "../fuzz/kinds.ts";
import { seeded } from "../random.ts";

const library = { ...core, ...writing, ...merging, ...converting };
const stache = (text) => ({ text, isStache: true });
const date = (text) => stache(tag('key="a" type="date"', text));
const a = tag('key="a"', "x");

test.for([
  [date("2026-06-30T17:00-07:00"), date("2026-07-01"), "fewer dates that are bare days"],
  [stache(a), stache(`{{! c }}\n${a}`), "fewer words in comments"],
  [stache(`${a}\n{{! c }}`), stache(`{{! c }}\n${a}`), "other places of comments"],
  [stache(`${a}\n`), stache(a), "other whitespace"],
  [{ error: { code: "GAP" } }, stache(a), "GAP, where it was a result"],
  [
    {},
    { messages: ['a.stache:1:1: a loses escape="html".'] },
    'no longer says "loses escape", or anything',
  ],
])("%j against %j is %s", ([ours, theirs, kind]) => {
  expect([kindsOfDifference(ours, theirs), kindsOfDifference(ours, ours)]).toEqual([[kind], []]);
});

test("it counts every difference of a kind, and cuts the example down", async () => {
  const format = (text) => library.format(text).replace("{{! c }}\n", "");
  const comparison = new Comparison({ ...library, format }, library);
  // With a duplicate, a file formats and nothing else.
  for (let count = 2; count < 10; count++)
    await comparison.add(`${a}\n\n`.repeat(count) + `{{! c }}\n${a}`, seeded(count));
  const kinds = [];
  for await (const kind of comparison.report()) kinds.push(kind.split("\n").slice(0, 2));
  expect(kinds).toEqual([["## format: fewer words in comments (8)", 'input: "{{! c }}\\n"']]);
});
