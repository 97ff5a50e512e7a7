// What attributes cost, and how typed values fare against a format that has them too.
import { deepStrictEqual } from "node:assert";
import { createHash } from "node:crypto";
import * as toml from "smol-toml";
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";
import { type Data, GENERATORS, readWorkload } from "./workloads.js";

const ROWS = 2000;

/** Gives every bare block a language and a stamp, as a translation has. */
function withAttributes(text: string): string {
  const stampOf = (tag: string): string => createHash("sha256").update(tag).digest("hex");
  return text.replace(
    /(\{\{\{\{content (?:path|key)="[^"]*")\}\}\}\}/g,
    (_, tag: string) => `${tag} lang="icu" data-translated-from="${stampOf(tag).slice(0, 8)}"}}}}`,
  );
}

function rowsOf(convert: (value: unknown) => unknown): Data {
  const rows = Array.from({ length: ROWS }, (_, index) => ({
    name: `Row number ${index}`,
    price: convert(index * 1.25),
    isActive: convert(index % 3 === 0),
    added: convert(new Date(Date.UTC(2024, 0, 1 + index, 10, 30))),
  }));
  return { rows };
}

export async function measureAttributes(translations?: string): Promise<void> {
  const data = translations ? readWorkload(translations).data : GENERATORS.translations(1);
  const bare = asRead(stache.stringify(data));
  const stamped = asRead(withAttributes(bare));
  deepStrictEqual(stache.extract(stamped), data);

  const rows = rowsOf((value) => value);
  const textRows = rowsOf((value) => (value instanceof Date ? value.toISOString() : String(value)));
  const [typed, text] = [asRead(stache.stringify(rows)), asRead(stache.stringify(textRows))];
  const asToml = asRead(toml.stringify(rows));
  deepStrictEqual(stache.extract(typed), rows);

  const pairs: [string, () => unknown, () => unknown][] = [
    [
      "`extract` of translations with `lang` and a stamp, against the same without",
      () => stache.extract(stamped),
      () => stache.extract(bare),
    ],
    [
      "`extract` of typed rows, against the same as text",
      () => stache.extract(typed),
      () => stache.extract(text),
    ],
    ["the same, against smol-toml", () => stache.extract(typed), () => toml.parse(asToml)],
    [
      "`stringify` of typed rows, against smol-toml",
      () => Buffer.from(stache.stringify(rows)),
      () => Buffer.from(toml.stringify(rows)),
    ],
  ];
  const table: string[][] = [];
  for (const [label, ourTask, otherTask] of pairs) {
    const { ours = NaN, other = NaN } = await medians({ ours: ourTask, other: otherTask });
    table.push([label, `${round(ours)} ms`, `${round(other / ours)}×`]);
  }
  printTable(["", "ours", "ratio"], table);
}
