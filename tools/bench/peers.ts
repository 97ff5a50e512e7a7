// The same data in each peer's own format. Ratios are the peer's time over ours.
import { ok } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import * as jsYaml from "js-yaml";
import * as prettier from "prettier";
import * as toml from "smol-toml";
import * as yaml from "yaml";
import { plugin, stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";
import type { Data, Workload } from "./workloads.js";

interface Format {
  read(text: string): unknown;
  write(data: Data): string;
}

const FORMATS: Record<string, Format> = {
  stache: { read: stache.extract, write: stache.stringify },
  JSON: { read: JSON.parse, write: JSON.stringify },
  "smol-toml": { read: toml.parse, write: toml.stringify },
  "js-yaml": { read: jsYaml.load, write: jsYaml.dump },
  yaml: { read: yaml.parse, write: yaml.stringify },
};

function touch(value: unknown): number {
  let sum = 0;
  if (typeof value === "string")
    for (let at = 0; at < value.length; at++) sum += value.charCodeAt(at);
  else if (typeof value === "object" && value)
    for (const child of Object.values(value)) sum += touch(child);
  return sum;
}

async function measure({
  name: workload,
  data,
}: Workload): Promise<Record<string, Record<string, number>>> {
  const texts: Record<string, string> = {};
  const reads: Record<string, () => unknown> = {};
  const readsOfBytes: Record<string, () => unknown> = {};
  const writes: Record<string, () => unknown> = {};
  for (const [name, format] of Object.entries(FORMATS)) {
    const text = (texts[name] = asRead(format.write(data)));
    reads[name] = () => format.read(text);
    const bytes = Buffer.from(text);
    readsOfBytes[name] = () =>
      name === "stache" ? stache.extract(bytes) : format.read(bytes.toString());
    writes[name] = () => Buffer.from(format.write(data));
  }
  reads.Handlebars = () => stache.handlebars.extract({ template: texts.stache! });
  const verify = (what: string, name: string, result: unknown): void => {
    // The clone gives smol-toml's objects a prototype.
    if (isDeepStrictEqual(structuredClone(result), data)) return;
    ok(name !== "stache", `${what} changed the data.`);
    console.log(`Note: ${what} of ${name} changed the data of ${workload}.\n`);
  };
  for (const [name, read] of Object.entries(reads)) verify("a round trip", name, read());
  verify("reading bytes", "stache", readsOfBytes.stache!());

  const formatWith = (name: string, parser: string) => async () =>
    prettier.format(texts[name]!, { parser, plugins: [plugin] });
  const formats = {
    stache: formatWith("stache", "stache"),
    JSON: formatWith("JSON", "json"),
    yaml: formatWith("yaml", "yaml"),
  };
  for (const [name, format] of Object.entries(formats))
    verify("Prettier's formatting", name, FORMATS[name]!.read(await format()));

  return {
    "`extract` from bytes": await medians(readsOfBytes),
    "`extract`": await medians(reads),
    "`extract`, then every character": await medians({
      stache: () => touch(reads.stache!()),
      JSON: () => touch(reads.JSON!()),
    }),
    "`stringify`": await medians(writes),
    "`prettier.format`": await medians(formats),
  };
}

export async function comparePeers(workloads: Workload[]): Promise<void> {
  const rows = new Map<string, string[]>();
  const add = (label: string, cell: string): unknown =>
    rows.set(label, [...(rows.get(label) ?? []), cell]);
  for (const workload of workloads) {
    const { data } = workload;
    const kilobytes = (text: string): number => Math.round(Buffer.byteLength(text) / 1000);
    add(
      "size (as JSON)",
      `${kilobytes(stache.stringify(data))} kB (${kilobytes(JSON.stringify(data))} kB)`,
    );
    for (const [job, { stache: ours = NaN, ...peers }] of Object.entries(await measure(workload))) {
      add(`${job}: our time`, `${round(ours)} ms`);
      for (const [peer, time] of Object.entries(peers))
        add(`${job} against ${peer}`, `${round(time / ours)}×`);
    }
  }
  printTable(
    ["", ...workloads.map(({ name }) => name)],
    [...rows].map(([label, cells]) => [label, ...cells]),
  );
}
