// Small files with what real content has, and a mutated fixture seldom does: records that repeat
// each other, dates with offsets, escapes, headings, and comments without an owner.
import { block, stringify, withHeading } from "@stache-backwards/stringify";
import type { Random } from "../random.js";

/** Two of them are one instant, which is midnight in UTC. */
export const DATES = [
  "2026-05-20T10:00:00-07:00",
  "2026-05-20T00:30:00+09:00",
  "2026-05-20T09:00+09:00",
  "2026-05-12T20:00-04:00",
  "2026-05-20",
  "2026-05-21T08:00:00Z",
];
const TEXTS = ["OK", "OK", "Q&A", "A sentence that is no chance", "Another, with <b>tags</b>"];
const KEYS = ["a", "b", "date", "tags", "title"];

export function randomComment(random: Random): string {
  return random.pick(["TODO", "TODO", "Network", "Two\nlines", `Note ${random.below(100)}`]);
}

export function randomBlock(random: Random): unknown {
  const comment = random.below(3) ? undefined : randomComment(random);
  const text = random.pick(TEXTS);
  return random.pick([
    () => block(text, { comment }),
    () => block(text, { comment, escape: "html" }),
    () => block(text, { comment, lang: "html" }),
    () => block(random.pick(DATES), { comment, type: "date" }),
    () => block(random.pick(DATES), { type: "date" }),
    () => block(random.pick(["8080", "1.0"]), { comment, type: "number" }),
    () => block(random.pick(["[]", '["OK", "OK"]', '{"a": "OK"}']), { comment, type: "json" }),
  ])();
}

export function randomValue(random: Random, depth: number): unknown {
  if (!depth || !random.below(2)) return randomBlock(random);
  const value = random.below(2)
    ? randomObject(random, depth)
    : Array.from({ length: 1 + random.below(3) }, () => randomValue(random, depth - 1));
  return random.below(3) ? value : withHeading(value, randomComment(random));
}

function randomObject(random: Random, depth: number): object {
  const keys = Array.from({ length: 1 + random.below(4) }, () => random.pick(KEYS));
  return Object.fromEntries(keys.map((key) => [key, randomValue(random, depth - 1)]));
}

export function randomDocument(random: Random): string {
  const lists = random.pick(["numbered", "unnumbered"] as const);
  const apart = (): string => random.pick(["{{! Section }}\n\n", "{{! One }}\n{{! Two }}\n\n"]);
  return stringify(randomObject(random, 3), { lists }).replace(/(?<=^|\n\n)(?=\{\{)/g, () =>
    random.below(6) ? "" : apart(),
  );
}
