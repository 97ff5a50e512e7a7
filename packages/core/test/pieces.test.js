// Large bytes are read piece by piece, and nothing may show where the cuts fell.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { extract } from "@stache-backwards/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, slowTest, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { PIECE_SIZE, readInPieces } from "../src/read-pieces.js";

const padding = (key, size) => `${tag(`key="${key}"`, "x".repeat(size))}\n`;
const samples = [...valid, ...invalid].flatMap(({ source }) => source ?? []);
const CALLING = [
  tag('key="own" escape="shout"', "a"),
  tag('key="overridden" escape="html"', "<"),
  tag('key="odd" colour="red"', "b"),
  tag('path="list[2]"', "c"),
  `{{!--\n${tag('key="hidden"', "d")}\n--}}`,
  tag('key="outer"', `\n${tag('key="inner"', "é")}\n`),
];
const part = fc.oneof(savedLayout, fc.constantFrom(...samples), fc.constantFrom(...CALLING));
const text = fc
  .array(part, { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("\n").toWellFormed());

function outcome(input, strict, hasCallbacks) {
  const calls = [];
  const escaper = (given) => `${calls.push(given)}`;
  const callbacks = {
    escapers: { shout: escaper, html: escaper },
    onWarning: ({ message }) => calls.push(message),
  };
  try {
    return { data: extract(input, { file: "a", strict, ...(hasCallbacks && callbacks) }), calls };
  } catch (error) {
    return { error: { ...error, message: error.message }, calls };
  }
}

test("bytes give the data, the errors and the calls that a string gives", () =>
  holds(
    fc.property(text, fc.nat(300), fc.boolean(), fc.boolean(), (middle, lead, strict, calls) => {
      const source = `${padding("before", PIECE_SIZE - lead)}${middle}\n${padding("after", 2 * PIECE_SIZE)}`;
      expect(outcome(Buffer.from(source), strict, calls)).toEqual(outcome(source, strict, calls));
    }),
    600,
  ));

test("pieces of any size read every sound file, and no other", () =>
  holds(
    fc.property(text, fc.integer({ min: 1, max: 200 }), fc.boolean(), (source, size, strict) => {
      const { data } = outcome(source, strict, false);
      expect(readInPieces(Buffer.from(source), { strict }, size)).toEqual(data);
    }),
  ));

const LARGE = padding("a", 2 * PIECE_SIZE) + padding("b", 2 * PIECE_SIZE);

test("a bad byte, a NUL and a schema's issue keep their places", () => {
  const bad = Buffer.concat([Buffer.from(`${LARGE}ab`), Buffer.from([0xff])]);
  expect(thrownBy(() => extract(bad))).toMatchObject({ code: "ENCODING", line: 3, column: 3 });
  expect(thrownBy(() => extract(Buffer.from(`${LARGE}a\0`)))).toMatchObject({ line: 3, column: 2 });
  const schema = {
    "~standard": { validate: () => ({ issues: [{ message: "No", path: ["b"] }] }) },
  };
  expect(thrownBy(() => extract(Buffer.from(LARGE), { schema }))).toMatchObject({ line: 2 });
  expect(extract(Buffer.from(`\ufeff${LARGE}`, "utf16le"))).toEqual(extract(LARGE));
});

test("a target is filled, or left as it was", () => {
  const source = LARGE + tag('path="list[1]"', "x");
  const [whole, gapped] = [{ list: ["default"] }, {}];
  expect(extract(Buffer.from(source), { target: whole }).list).toEqual(["default", "x"]);
  expect(thrownBy(() => extract(Buffer.from(source), { target: gapped })).code).toBe("GAP");
  expect(gapped).toEqual({});
});

slowTest("a value holds only its piece, and a curly quote widens no other", () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const used = () => {
    // What is outside the heap is only counted off by the next collection.
    collectGarbage();
    collectGarbage();
    const { heapUsed, external, arrayBuffers } = process.memoryUsage();
    // Node keeps a long text outside the heap.
    return heapUsed + external - arrayBuffers;
  };
  const bytes = Buffer.concat([
    Buffer.from(`${tag('key="quote"', "’")}\n`),
    ...Array.from({ length: 4000 }, (_, index) => Buffer.from(padding(`k${index}`, 5000))),
  ]);
  const before = used();
  const kept = [extract(bytes)];
  expect((used() - before) / bytes.length).toBeCloseTo(1, 0);
  kept[0] = kept[0].k2000;
  expect(used() - before).toBeLessThan(bytes.length * 0.1);
  expect(kept[0]).toHaveLength(5000);
});
