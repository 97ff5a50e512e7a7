import { deepStrictEqual } from "node:assert";
import type { ListStyle } from "@stache-backwards/core";
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";

export async function measureLists(): Promise<void> {
  const rows: string[][] = [];
  for (const length of [2000, 10_000, 100_000]) {
    const faq = Array.from({ length }, (_, index) => ({
      question: `Question ${index}?`,
      answer: "Yes.",
      tags: ["a", "b"],
    }));
    const [numbered = "", unnumbered = ""] = (["numbered", "unnumbered"] as const).map((lists) =>
      asRead(stache.stringify({ faq }, { lists })),
    );
    deepStrictEqual(stache.extract(unnumbered), { faq });
    const write = (lists: ListStyle) => () => Buffer.from(stache.stringify({ faq }, { lists }));
    const jobs = {
      extract: { twin: () => stache.extract(numbered), ours: () => stache.extract(unnumbered) },
      stringify: { twin: write("numbered"), ours: write("unnumbered") },
    };
    for (const [job, tasks] of Object.entries(jobs)) {
      const { twin = NaN, ours = NaN } = await medians(tasks);
      const times = [`${round(twin)} ms`, `${round(ours)} ms`, `${round(ours / twin)}×`];
      rows.push([job, String(length), ...times]);
    }
  }
  printTable(["", "items", "numbered", "unnumbered", "cost"], rows);
}
