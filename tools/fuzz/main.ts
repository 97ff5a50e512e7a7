// Usage: pnpm fuzz [--minutes 10] [--seed N] [--against COMMIT]
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildCommit } from "../commit.js";
import { checkRandomMerge } from "../merging/check.js";
import { seeded } from "../random.js";
import { Comparison } from "./differential.js";
import { randomDocument } from "./documents.js";
import { checkLaws } from "./laws.js";
import { mutate } from "./mutate.js";

const MOST_FINDINGS = 5;
const POOL_SIZE = 2000;

const { values } = parseArgs({
  options: {
    minutes: { type: "string" },
    seed: { type: "string" },
    against: { type: "string" },
  },
});
const comparison =
  values.against === undefined
    ? undefined
    : new Comparison((await buildCommit()).library, (await buildCommit(values.against)).library);
const check = (input: string | Uint8Array): Promise<boolean> =>
  comparison ? comparison.add(input, random) : checkLaws(input, random);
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
  const input = random.below(2) ? mutate(samples, random) : randomDocument(random);
  try {
    if (!comparison && !random.below(8))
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
if (comparison) for await (const kind of comparison.report()) console.log(kind);
const kinds = comparison ? `, ${comparison.kindCount} kinds of difference` : "";
console.log(
  `Seed ${seed}: ${counts.inputs} inputs, ${counts.sound} of them sound, ${counts.findings} findings${kinds}.`,
);
process.exitCode = counts.findings || comparison?.kindCount ? 1 : 0;
