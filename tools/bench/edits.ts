// Loops of edits that would show a quadratic step: each runs on a file of as many blocks as it makes calls.
import type { StacheDocument } from "stache-backwards";
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";

const blocks = (count: number, pathOf: (index: number) => string): string =>
  Array.from(
    { length: count },
    (_, index) => `{{{{content path="${pathOf(index)}"}}}}x{{{{/content}}}}\n\n`,
  ).join("");

const LOOPS: Record<
  string,
  [make: (count: number) => string, call: (doc: StacheDocument, call: number) => unknown]
> = {
  "rename `l[0]` to the end": [
    (count) => blocks(count, (index) => `l[${index}]`),
    (doc) => doc.rename("l[0]", "l[+]"),
  ],
  "the same, unnumbered": [
    (count) => blocks(count, () => "l[+]"),
    (doc) => doc.rename("l[0]", "l[+]"),
  ],
  "`getComment` of a list stored newest first": [
    (count) => blocks(count, (index) => `l[${count - 1 - index}]`),
    (doc) => doc.getComment("l"),
  ],
  "append above detached comments": [
    (count) => blocks(1, () => "l[0]") + "{{! c }}\n\n".repeat(count),
    (doc) => doc.set("l[+]", "x"),
  ],
  "delete the first key, each under a detached comment": [
    (count) => blocks(count, (index) => `k${index}`).replaceAll("{{{{content", "{{! c }}\n\n$&"),
    (doc, call) => doc.delete(`k${call}`),
  ],
  "the same, from the last": [
    (count) =>
      blocks(count, (index) => `k${count - 1 - index}`).replaceAll("{{{{content", "{{! c }}\n\n$&"),
    (doc, call) => doc.delete(`k${call}`),
  ],
  "set in an object under detached comments": [
    (count) => "{{! c }}\n\n".repeat(count) + blocks(count, (index) => `o.k${index}`),
    (doc, call) => doc.set(`o.k${call}`, "y"),
  ],
  "the same, under comments that touch": [
    (count) => `{{!}}\n\n${"{{! c }}\n".repeat(count)}\n${blocks(count, (index) => `o.k${index}`)}`,
    (doc, call) => doc.set(`o.k${call}`, "y"),
  ],
  "set and delete one key": [
    (count) => blocks(count, (index) => `k${index}`),
    (doc) => {
      doc.set("new", "x");
      doc.delete("new");
    },
  ],
};

export async function measureEdits(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, [make, call]] of Object.entries(LOOPS)) {
    const loop = (count: number): (() => string) => {
      const source = asRead(make(count));
      return () => {
        const doc = stache.parseDocument(source);
        for (let calls = 0; calls < count; calls++) call(doc, calls);
        return doc.toString();
      };
    };
    const { small = NaN, large = NaN } = await medians(
      { small: loop(10_000), large: loop(100_000) },
      3,
    );
    rows.push([name, `${round(small)} ms`, `${round(large)} ms`]);
  }
  printTable(["open, loop and print", "10,000 calls", "100,000 calls"], rows);
  await measureRepeatedRows();
}

/** Nothing tells such rows apart, so the matcher finds every old row for each new one. */
async function measureRepeatedRows(): Promise<void> {
  const VALUES: Record<string, (index: number) => string> = {
    "all the same": () => "one and the same text",
    "of a few kinds": (index) => `${index % 2} of ${index % 3} and ${index % 5}`,
  };
  const rows: string[][] = [];
  for (const [name, valueAt] of Object.entries(VALUES)) {
    const update = (length: number): (() => void) => {
      const rowsWith = (field: string): object[] =>
        Array.from({ length }, (_, index) => ({ [field]: valueAt(index), kind: "row" }));
      const source = asRead(stache.stringify({ rows: rowsWith("old") }));
      return () =>
        stache.parseDocument(source).update({ rows: rowsWith("new").toSpliced(length / 2, 1) });
    };
    const { small = NaN, large = NaN } = await medians(
      { small: update(8000), large: update(32_000) },
      3,
    );
    rows.push([name, `${round(small)} ms`, `${round(large)} ms`]);
  }
  printTable(["`update` renames a field and drops a row", "8,000 rows", "32,000 rows"], rows);
}
