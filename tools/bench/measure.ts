import { Bench } from "tinybench";

/** The median time of each task, in milliseconds. */
export async function medians(
  tasks: Record<string, () => unknown>,
  iterations = 5,
): Promise<Record<string, number>> {
  const bench = new Bench({
    time: 700,
    iterations,
    warmupTime: 300,
    warmupIterations: 1,
    throws: true,
  });
  for (const [name, task] of Object.entries(tasks)) bench.add(name, task);
  await bench.run();
  return Object.fromEntries(
    bench.tasks.map(({ name, result }) => [name, "latency" in result ? result.latency.p50 : NaN]),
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
