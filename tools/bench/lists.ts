import { deepStrictEqual } from "node:assert";
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";

export async function measureLists(): Promise<void> {
  const rows: string[][] = [];
  for (const length of [1000, 10_000, 100_000]) {
    const faq = Array.from({ length }, (_, index) => ({
      question: `Question ${index}?`,
      answer: "Yes.",
      tags: ["a", "b"],
    }));
    const [numbered = "", unnumbered = ""] = (["numbered", "unnumbered"] as const).map((lists) =>
      asRead(stache.stringify({ faq }, { lists })),
    );
    deepStrictEqual(stache.extract(unnumbered), { faq });
    const { twin = NaN, ours = NaN } = await medians({
      twin: () => stache.extract(numbered),
      ours: () => stache.extract(unnumbered),
    });
    rows.push([String(length), `${round(twin)} ms`, `${round(ours)} ms`, `${round(ours / twin)}×`]);
  }
  printTable(["items", "numbered", "unnumbered", "cost"], rows);
}
