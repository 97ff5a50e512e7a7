import { Bench } from "tinybench";

/** The median time of each task, in milliseconds. Tasks take turns, so that a slow spell of the machine hits them all. */
export async function medians(
  tasks: Record<string, () => unknown>,
  rounds = 9,
): Promise<Record<string, number>> {
  const times = new Map(Object.keys(tasks).map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({
      time: 120,
      iterations: 1,
      warmup: !round,
      warmupTime: 400,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks))
      bench.add(name, task, { async: task.constructor.name === "AsyncFunction" });
    for (const { name, result } of await bench.run())
      times.get(name)!.push("latency" in result ? result.latency.p50 : NaN);
  }
  return Object.fromEntries(
    [...times].map(([name, all]) => [name, all.sort((a, b) => a - b)[all.length >> 1]!]),
  );
}

/** A text as `readFile` gives it: flat, not a rope of the pieces that it was built from. */
export function asRead(text: string): string {
  return Buffer.from(text).toString();
}

export function round(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

export function printTable(header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  console.log(`${lines.join("\n")}\n`);
}
