import { strictEqual } from "node:assert";
import { startClient, URI } from "../lsp-client.js";
import { stache } from "./built.js";
import { printTable, round } from "./measure.js";

const CHANGES = 100;

/** From a keystroke sent to `stache lsp` to its diagnostics. Every other one breaks the first tag. */
export async function measureEditor(): Promise<void> {
  const faq = Array.from({ length: 4000 }, (_, index) => ({
    question: `質問 ${index}?`,
    answer: `Answer ${index}.`,
  }));
  const client = await startClient();
  await client.show(stache.stringify({ title: "FAQ", faq }, { lists: "unnumbered" }));
  const times: number[] = [];
  for (let change = 0; change < CHANGES; change++) {
    const breaks = change % 2 === 0;
    const range = {
      start: { line: 0, character: 12 },
      end: { line: 0, character: breaks ? 12 : 13 },
    };
    const start = performance.now();
    const diagnostics = await client.notify("textDocument/didChange", {
      textDocument: { uri: URI, version: change + 2 },
      contentChanges: [{ range, text: breaks ? "x" : "" }],
    });
    times.push(performance.now() - start);
    strictEqual(diagnostics.length > 0, breaks);
  }
  client.stop();
  times.sort((a, b) => a - b);
  printTable(
    ["", "median", "slowest"],
    [
      [
        `diagnostics after each of ${CHANGES} changes, 8,001 blocks`,
        `${round(times[CHANGES / 2]!)} ms`,
        `${round(times.at(-1)!)} ms`,
      ],
    ],
  );
}
