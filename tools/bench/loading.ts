import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { distUrl } from "./built.js";
import { printTable, round } from "./measure.js";

const ROUNDS = 31;

/** The time of one `require` in a fresh process, without the start of Node itself. */
function timeRequire(file: string): number {
  const code = `const start = performance.now(); require(${JSON.stringify(file)}); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ["-e", code], { encoding: "utf8" }));
}

export function measureLoading(): void {
  const files = [
    fileURLToPath(distUrl("index.cjs")),
    createRequire(import.meta.url).resolve("gray-matter"),
  ];
  const rounds = Array.from({ length: ROUNDS }, () => files.map(timeRequire));
  const [ours = NaN, peer = NaN] = files.map(
    (_, index) => rounds.map((times) => times[index]!).sort((a, b) => a - b)[ROUNDS >> 1]!,
  );
  printTable(
    ["", "ours", "against", "ratio"],
    [["`require`", `${round(ours)} ms`, "gray-matter", `${round(peer / ours)}×`]],
  );
}
