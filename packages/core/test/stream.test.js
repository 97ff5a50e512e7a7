import { Readable } from "node:stream";
import { extract, readBlocks } from "@stache-backwards/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";

function* split(input, size) {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size);
}

async function collect(chunks, options) {
  const blocks = [];
  for await (const block of readBlocks(chunks, options)) blocks.push(block);
  return blocks;
}

function expectValuesOf(data, blocks) {
  for (const { path, value } of blocks)
    expect(value).toEqual(path.reduce((inner, key) => inner[key], data));
  expect([...new Set(blocks.map(({ path }) => path[0]))].sort()).toEqual(Object.keys(data).sort());
}

test.for(valid)("$name", async ({ bytes, data }) => {
  const whole = await collect([bytes]);
  expectValuesOf(data, whole);
  for (const size of [1, 2, 7]) expect(await collect(split(bytes, size))).toEqual(whole);
});

test.for(invalid.filter(({ error }) => !/DUPLICATE|CONFLICT|GAP/.test(error)))(
  "$name",
  async ({ bytes, source }) => {
    // With text after the fault, it is found before the stream ends.
    for (const input of [bytes, ...(source ? [source + "\n{{! more }}".repeat(60)] : [])]) {
      const { code, message } = thrownBy(() => extract(input));
      for (const size of [1, 5, 1000])
        await expect(collect(split(input, size))).rejects.toMatchObject({ code, message });
    }
  },
);

test("chunks may split a layout anywhere, in any encoding", () =>
  holds(
    fc.asyncProperty(
      savedLayout,
      fc.integer({ min: 1, max: 90 }),
      fc.constantFrom("text", "utf8", "utf16le"),
      async (source, size, form) => {
        const blocks = await collect(
          split(form === "text" ? source : Buffer.from(source, form), size),
        );
        expect(blocks).toEqual(await collect([source]));
        expectValuesOf(extract(source), blocks);
      },
    ),
    300,
  ));

test("reads Node and web streams, with lines", async () => {
  const source = `\r\n${tag('path="a[0]"', "\r\nx\r\n")}\r${tag('key="b" type="number"', 1)}`;
  const expected = [
    { path: ["a", 0], value: "x\n", line: 2 },
    { path: ["b"], value: 1, line: 5 },
  ];
  expect(await collect(Readable.from(split(source, 3)))).toEqual(expected);
  expect(await collect(new Blob([source]).stream())).toEqual(expected);
});

test("gives a block without waiting for more, and closes the stream when left", async () => {
  const stream = new Readable({ read() {} });
  stream.push(Buffer.from(`${tag('key="a"', "x")}\n`));
  for await (const { value } of readBlocks(stream)) {
    expect(value).toBe("x");
    break;
  }
  expect(stream.destroyed).toBe(true);
});

test("reads a web stream that cannot be iterated, and cancels it when left", async () => {
  let isCancelled = false;
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(`${tag('key="a"', "x")}\n`),
    cancel: () => void (isCancelled = true),
  });
  for await (const { value } of readBlocks({ getReader: () => stream.getReader() })) {
    expect(value).toBe("x");
    break;
  }
  expect([isCancelled, stream.locked]).toEqual([true, false]);
});

test("a stream may fill one buffer anew for each chunk", async () => {
  const text = "é€😀".repeat(20);
  const bytes = new TextEncoder().encode(tag('key="a"', text));
  function* chunks() {
    const buffer = new Uint8Array(7);
    for (let at = 0; at < bytes.length; at += buffer.length) {
      const part = bytes.subarray(at, at + buffer.length);
      buffer.set(part);
      yield buffer.subarray(0, part.length);
    }
  }
  const values = [];
  for await (const { value } of readBlocks(chunks())) values.push(value);
  expect(values).toEqual([text]);
});

test("a chunk that is neither text nor bytes is refused", async () => {
  await expect(readBlocks([1]).next()).rejects.toThrow("a string or a Uint8Array");
});

test("a stream drops a byte-order mark that comes in pieces, and counts columns without it", async () => {
  const chunks = Array.from(new TextEncoder().encode("\ufeff{{x}}"), (byte) => Uint8Array.of(byte));
  await expect(readBlocks(["", "\ufeff", "{{x}}"]).next()).rejects.toMatchObject({ column: 1 });
  await expect(readBlocks(chunks).next()).rejects.toMatchObject({ column: 1 });
});

test("a stream tells UTF-16 from a stray NUL, however it is cut", async () => {
  await expect(readBlocks([..."{\0{\0{\0{\0"]).next()).rejects.toThrow("UTF-16");
});
