import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";
import { type Data, GENERATORS } from "./workloads.js";

const SCALES = [1, 10, 100];

function changeEveryText(value: unknown): unknown {
  if (typeof value === "string") return `${value}!`;
  return Object.fromEntries(
    Object.entries(value as Data).map(([key, child]) => [key, changeEveryText(child)]),
  );
}

export async function measureScaling(): Promise<void> {
  const rows = new Map<string, number[]>();
  for (const name of ["html", "translations"] as const) {
    for (const scale of SCALES) {
      const text = asRead(stache.stringify(GENERATORS[name](scale)));
      const data = JSON.parse(JSON.stringify(stache.extract(text))) as Data;
      const changed = changeEveryText(data) as Data;
      const tasks = {
        extract: () => stache.extract(text),
        stringify: () => Buffer.from(stache.stringify(data)),
        format: () => Buffer.from(stache.format(text)),
        update() {
          const document = stache.parseDocument(text);
          document.update(changed);
          return Buffer.from(document.toString());
        },
      };
      for (const [job, time] of Object.entries(await medians(tasks, 3))) {
        const label = `\`${job}\`, ${name}`;
        rows.set(label, [...(rows.get(label) ?? []), (time * 1e6) / Buffer.byteLength(text)]);
      }
    }
  }
  printTable(
    ["ns a byte", ...SCALES.map((scale) => `${scale}×`), "growth"],
    [...rows].map(([label, times]) => [
      label,
      ...times.map(round),
      `${round(Math.max(...times) / times[0]!)}×`,
    ]),
  );
}
