// Usage: pnpm fuzz [--minutes 10] [--seed N] [--against COMMIT [--skip-edits]]
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { checkRandomMerge } from "../merging/check.js";
import { seeded } from "../random.js";
import { buildCommit, compareWith } from "./differential.js";
import { checkLaws } from "./laws.js";
import { mutate } from "./mutate.js";

const MOST_FINDINGS = 5;
const POOL_SIZE = 2000;

const { values } = parseArgs({
  options: {
    minutes: { type: "string" },
    seed: { type: "string" },
    against: { type: "string" },
    "skip-edits": { type: "boolean" },
  },
});
const other = values.against === undefined ? undefined : await buildCommit(values.against);
const check = (input: string | Uint8Array): Promise<boolean> =>
  other ? compareWith(other, input, random, !values["skip-edits"]) : checkLaws(input, random);
const seed = Number(values.seed ?? Date.now() % 1e9);
const deadline = Date.now() + Number(values.minutes ?? 10) * 60_000;
const random = seeded(seed);

const fixtures = new URL("../../test-fixtures/", import.meta.url);
const samples = readdirSync(fixtures, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".stache"))
  .sort()
  .map((name) => readFileSync(new URL(name, fixtures), "utf8"));
const fixtureCount = samples.length;

const counts = { inputs: 0, sound: 0, findings: 0 };
for (; Date.now() < deadline && counts.findings < MOST_FINDINGS; counts.inputs++) {
  const input = mutate(samples, random);
  try {
    if (!other && !random.below(8))
      checkRandomMerge(random, {
        isNamed: !random.below(2),
        isOneList: !random.below(2),
        isRepetitive: !random.below(2),
        isRecords: counts.inputs % 8 === 0,
      });
    if (!(await check(input))) continue;
    counts.sound++;
    // Sound mutants are mutated further, which reaches layouts far from any fixture.
    if (typeof input === "string" && input.length < 600)
      samples[Math.min(samples.length, fixtureCount + random.below(POOL_SIZE))] = input;
  } catch (error) {
    counts.findings++;
    const shown = typeof input === "string" ? JSON.stringify(input) : `[${input.join()}]`;
    console.error(`${shown}\n${(error as Error).stack}\n`);
  }
}
console.log(
  `Seed ${seed}: ${counts.inputs} inputs, ${counts.sound} of them sound, ${counts.findings} findings.`,
);
process.exitCode = counts.findings ? 1 : 0;
