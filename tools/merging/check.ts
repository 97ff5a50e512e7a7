// One random merge, checked against the model and the five laws.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { extract } from "@stache-backwards/core";
import { openSource } from "@stache-backwards/core/internal";
import { merge } from "@stache-backwards/merge";
import { keepSide } from "@stache-backwards/merge/internal";
import { parseDocument } from "@stache-backwards/stringify";
import { applySplices, renumber } from "@stache-backwards/stringify/internal";
import type { Random } from "../random.js";
import { findLimit, type Limit } from "./limits.js";
import { Author, type Mix, type Part, toText } from "./model.js";
import { Clash, type Expected, expectedOf, fits } from "./oracle.js";
import { RecordAuthor } from "./records.js";
import { RepetitiveAuthor } from "./repetitive.js";

/** Data whose lists are in one order, since what both sides added at one place can come in either. */
function unordered(value: unknown): unknown {
  if (typeof value !== "object" || !value || value instanceof Date)
    return `${typeof value} ${String(value)}`;
  return Object.entries(value)
    .map(([key, child]) => JSON.stringify([Array.isArray(value) || key, unordered(child)]))
    .sort();
}

/** Laws 2, 3 and 5, and that a clean result reads. */
export function checkMergeLaws(
  base: string,
  ours: string,
  theirs: string,
): ReturnType<typeof merge> {
  for (const [our, their] of [
    [ours, base],
    [base, ours],
    [ours, ours],
  ] as const)
    deepStrictEqual(merge(base, our, their), { text: ours, conflicts: [] });
  const [result, swapped] = [merge(base, ours, theirs), merge(base, theirs, ours)];
  deepStrictEqual(swapped.conflicts, result.conflicts);
  ok(
    !result.conflicts.some(({ reason }) => reason.includes("read back")),
    "The printer went wrong.",
  );
  if (!result.conflicts.length) {
    deepStrictEqual(unordered(extract(swapped.text)), unordered(extract(result.text)));
    return result;
  }
  // Text that looks like a marker cannot be told from one.
  if (/[<=>]{7}/.test(base + ours + theirs)) return result;
  for (const side of ["ours", "theirs"] as const) {
    const kept = openSource(keepSide(result.text, side));
    ok(kept.bom + kept.text !== result.text, "A conflict has no markers.");
    extract(applySplices(kept.text, renumber(kept, {}).splices));
  }
  return result;
}

export interface Trial {
  versions: [Part, Part, Part];
  /** Absent if the sides clash. */
  expected?: Expected;
}

export function randomTrial(random: Random, mix: Mix, mostEdits: number): Trial {
  const AuthorOfMix = mix.isRecords ? RecordAuthor : mix.isRepetitive ? RepetitiveAuthor : Author;
  const author = new AuthorOfMix(random, mix);
  const base = author.write();
  const [ours, theirs] = [0, 1].map(() => author.edit(base, 1 + random.below(mostEdits))) as [
    Part,
    Part,
  ];
  return toTrial([base, ours, theirs]);
}

function toTrial(versions: Trial["versions"]): Trial {
  try {
    return { versions, expected: expectedOf(...versions) };
  } catch (error) {
    if (!(error instanceof Clash)) throw error;
    return { versions };
  }
}

/**
 * The limit that explains a wrong result, if one does. That a limit occurs is not enough: without the
 * parts that it is about, the same history must merge rightly, or fall under another limit.
 */
export function findExcuse(versions: Trial["versions"], mergeTexts = merge): Limit | undefined {
  const found = findLimit(...versions);
  if (!found) return undefined;
  const without = (part: Part): Part => ({
    ...part,
    children: part.children.filter(({ id }) => !found.ids.includes(id)).map(without),
  });
  const { versions: rest, expected } = toTrial(versions.map(without) as Trial["versions"]);
  const [base, ours, theirs] = rest.map((version) => toText(version, "unnumbered"));
  const { text, conflicts } = mergeTexts(base!, ours!, theirs!);
  const isRight = conflicts.length > 0 || (expected && fits(expected, parseDocument(text)));
  return isRight || findExcuse(rest, mergeTexts) ? found.limit : undefined;
}

/** Tells how it went, or which limit a wrong result falls under. Throws if it breaks a law. */
export function checkRandomMerge(random: Random, mix: Mix): "clean" | "needless" | "clash" | Limit {
  const { versions, expected } = randomTrial(random, mix, 4);
  const style = random.pick(["numbered", "unnumbered"] as const);
  const texts = versions.map((version) =>
    toText(version, random.below(8) ? style : "unnumbered"),
  ) as [string, string, string];
  try {
    const { text, conflicts } = checkMergeLaws(...texts);
    if (conflicts.length) return expected ? "needless" : "clash";
    if (!expected || !fits(expected, parseDocument(text))) {
      const limit = findExcuse(versions);
      ok(limit, `The result is clean and wrong:\n${text}`);
      return limit;
    }
    if (mix.isRepetitive) return "clean";
    const blocksOf = (source: string): string[] =>
      source
        .replace(/\[[\d+=]+\]/g, "[]")
        .trim()
        .split("\n\n");
    const [old, our, their] = texts.map((source) => new Set(blocksOf(source)));
    const merged = new Set(blocksOf(text));
    const untouched = [...our!].filter(
      (block) => old!.has(block) && their!.has(block) && /\}w\d/.test(block),
    );
    strictEqual(
      untouched.find((block) => !merged.has(block)),
      undefined,
    );
    return "clean";
  } catch (error) {
    throw new Error([`${(error as Error).message}\n`, ...texts].join("------\n"), { cause: error });
  }
}
