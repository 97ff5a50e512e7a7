// Merges from real histories. A folder has a `merges.json` for each project, in a folder of its name.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { merging, stache } from "./built.js";
import { printTable } from "./measure.js";

/** Each version of a list is the indexes of its records. `git` is how plain git fares on the original files. */
interface History {
  records: object[];
  merges: (Record<"base" | "ours" | "theirs" | "committed", number[]> & {
    commit: string;
    file: string;
    git: "clean" | "conflict" | "broken";
  })[];
}

type Version = string[];

const spell = (record: object): string =>
  JSON.stringify(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));

/**
 * Whether no record is lost or mixed. Each must be there as often as the two sides' changes add up
 * to, with a change that both made counted once. Else the project's people must have kept just that.
 */
function isRight(result: Version, [base, ours, theirs, committed]: Version[]): boolean {
  const countIn = (version: Version | undefined, record: string): number =>
    version!.filter((other) => other === record).length;
  return [...new Set([result, base!, ours!, theirs!].flat())].every((record) => {
    const [now, old, our, their] = [result, base, ours, theirs].map((version) =>
      countIn(version, record),
    ) as [number, number, number, number];
    const expected = our === their ? our : Math.max(0, our + their - old);
    return now === expected || now === countIn(committed, record);
  });
}

function markedLines(text: string): number {
  return (text.match(/^<{7} [^]*?^>{7} /gm) ?? []).join("\n").split("\n").length;
}

export function measureRealMerges(folder: string | undefined): void {
  if (folder === undefined) return console.log("Real merges need --merges FOLDER.\n");
  const rows = new Map<string, { all: number; wrong: number; marked: number[] }>();
  const toRead: string[][] = [];
  for (const project of readdirSync(folder)) {
    const path = join(folder, project, "merges.json");
    if (!existsSync(path)) continue;
    const { records, merges } = JSON.parse(readFileSync(path, "utf8")) as History;
    for (const { base, ours, theirs, committed, git, commit, file } of merges) {
      const lists = [base, ours, theirs, committed].map((list) => list.map((at) => records[at]!));
      const [old, our, their] = lists.map((items) =>
        stache.stringify({ items }, { lists: "unnumbered" }),
      );
      const { text, conflicts } = merging.merge(old!, our!, their!);
      const row = rows.get(git) ?? { all: 0, wrong: 0, marked: [] };
      rows.set(git, row);
      row.all++;
      const name = `${project} ${commit} ${file}`;
      if (conflicts.length) {
        row.marked.push(markedLines(text));
        if (git === "clean")
          toRead.push([name, [...new Set(conflicts.map(({ reason }) => reason))].join(" ")]);
        continue;
      }
      const { items } = stache.extract<{ items: object[] }>(text);
      if (
        isRight(
          items.map(spell),
          lists.map((list) => list.map(spell)),
        )
      )
        continue;
      row.wrong++;
      toRead.push([name, "CLEAN AND WRONG"]);
    }
  }
  printTable(
    ["plain git", "merges", "we stop", "clean and wrong", "marked lines, median", "most"],
    [...rows].sort().map(([git, { all, wrong, marked }]) => {
      marked.sort((a, b) => a - b);
      const figures = [
        all,
        marked.length,
        wrong,
        marked[marked.length >> 1] ?? 0,
        marked.at(-1) ?? 0,
      ];
      return [git, ...figures.map(String)];
    }),
  );
  printTable(["to read", "why"], toRead);
}
