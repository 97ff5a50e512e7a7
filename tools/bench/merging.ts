// How long a merge takes, and how often it is right.
import { ok } from "node:assert";
import type { Path } from "@stache-backwards/core";
import * as yaml from "yaml";
import { Rehearsal } from "../../packages/cli/src/git/rehearsal.js";
import { getInside } from "@stache-backwards/stringify/internal";
import { randomTrial, type Trial } from "../merging/check.js";
import { type Mix, type Part, toData, toText } from "../merging/model.js";
import { fits, type Reader } from "../merging/oracle.js";
import { seeded } from "../random.js";
import { merging, stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";

const PAIRS = 340;

type Versions = [string, string, string];

function edited(
  source: string,
  edit: (doc: ReturnType<typeof stache.parseDocument>) => void,
): string {
  const doc = stache.parseDocument(source);
  edit(doc);
  return asRead(String(doc));
}

const FILES: Record<string, (blocks: number) => Versions> = {
  "keys, with a rename"(blocks) {
    const group = (index: number): object =>
      Object.fromEntries(
        Array.from({ length: 20 }, (_, key) => [`key${key}`, `Text ${key} of group ${index}`]),
      );
    const base = asRead(
      stache.stringify(
        Object.fromEntries(
          Array.from({ length: blocks / 20 }, (_, index) => [`group${index}`, group(index)]),
        ),
      ),
    );
    return [
      base,
      edited(base, (doc) => doc.rename("group3", "other")),
      edited(base, (doc) => doc.set("group3.new", "New")),
    ];
  },
  "one list, with a move"(blocks) {
    const team = Array.from({ length: blocks / 2 }, (_, index) => ({
      name: `Person ${index}`,
      role: "dev",
    }));
    const base = asRead(stache.stringify({ team }, { lists: "unnumbered" }));
    return [
      base,
      edited(base, (doc) => doc.move("team[5]", { after: team.length - 1 })),
      edited(base, (doc) => doc.set("team[5].admin", "yes")),
    ];
  },
};

export async function measureMerging(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, make] of Object.entries(FILES)) {
    const [small, large] = [make(8000), make(80_000)];
    ok(!merging.merge(...small).conflicts.length);
    const {
      parse = NaN,
      merge = NaN,
      more = NaN,
    } = await medians(
      {
        parse: () => stache.parseDocument(small[0]),
        merge: () => merging.merge(...small),
        more: () => merging.merge(...large),
      },
      5,
    );
    rows.push([name, `${round(merge)} ms`, `${round(merge / parse)}×`, `${round(more / merge)}×`]);
  }
  printTable(
    ["`merge` of 8,000 blocks", "time", "over one `parseDocument`", "with ten times the blocks"],
    rows,
  );
  await measureLongTexts();
  await measureAdditions();
}

/** Each new text of one side is compared with each of the other. */
async function measureAdditions(): Promise<void> {
  const random = seeded(1);
  const words = "the a order of your will be sent when we have it in stock and you can pay".split(
    " ",
  );
  const texts = (count: number): string[] =>
    Array.from({ length: count }, () =>
      Array.from({ length: 100 }, () => random.pick(words))
        .join(" ")
        .slice(0, 250),
    );
  const [old, ours, theirs] = [texts(20), texts(300), texts(299)];
  theirs.push(`${ours[0]!.slice(1)}!`);
  const versions = [[], ours, theirs].map((added) =>
    asRead(stache.stringify({ list: [...old, ...added] })),
  ) as Versions;
  const run = (): number => merging.merge(...versions).conflicts.length;
  ok(run() === 1);
  const time = `${round((await medians({ run }, 3)).run!)} ms`;
  printTable(
    ["`merge` of two additions", "time"],
    [["300 texts of 250 characters each, with one typo", time]],
  );
}

async function measureLongTexts(): Promise<void> {
  const paragraphs = Array.from({ length: 30_000 }, (_, index) => `Paragraph ${index}.\n\n`);
  const toFile = (parts: string[]): string => asRead(stache.stringify({ body: parts.join("") }));
  const editAt = (...places: number[]): string =>
    toFile(places.reduce((parts, place) => parts.with(place, "Edited.\n\n"), paragraphs));
  const base = toFile(paragraphs);
  const sides: Record<string, [string, string]> = {
    "one edit near each end": [editAt(1), editAt(-2)],
    "each side edits near both ends": [editAt(1, -4), editAt(3, -2)],
    "one side reverses the paragraphs, which is a conflict": [
      toFile(paragraphs.toReversed()),
      editAt(-2),
    ],
  };
  const rows: string[][] = [];
  for (const [name, [ours, theirs]] of Object.entries(sides)) {
    const run = (): number => merging.merge(base, ours, theirs).conflicts.length;
    ok(run() === Number(name.includes("conflict")));
    rows.push([name, `${round((await medians({ run }, 3)).run!)} ms`]);
  }
  printTable(["`merge` of a text of 60,000 lines", "time"], rows);
}

interface Merger {
  write(part: Part): string;
  /** `undefined` at a conflict. */
  merge(versions: Versions): string | undefined;
  read(text: string): Reader;
}

/** A real merge, since `git merge-file` lines up the lines in another way. */
function byGit(versions: Versions): string | undefined {
  const rehearsal = new Rehearsal();
  try {
    const commits = ["base", "ours", "theirs"].map(
      (name, index) =>
        `commit refs/heads/${name}\ncommitter stache <> ${index} +0000\ndata 0\n${index ? "from refs/heads/base\n" : ""}` +
        `M 100644 inline file\ndata ${Buffer.byteLength(versions[index]!)}\n${versions[index]}\n`,
    );
    rehearsal.git(["fast-import", "--quiet"], Buffer.from(commits.join("")));
    const { tree, conflicted } = rehearsal.merge("ours", "theirs");
    return conflicted.size ? undefined : String(rehearsal.read(tree, "file"));
  } finally {
    rehearsal.remove();
  }
}

function byAddress(versions: Versions): string | undefined {
  const { text, conflicts } = merging.merge(...versions);
  return conflicts.length ? undefined : text;
}

const read = stache.parseDocument;
const MERGERS: Record<string, Merger> = {
  "git, numbered": { write: (part) => toText(part, "numbered"), merge: byGit, read },
  "git, unnumbered": { write: (part) => toText(part, "unnumbered"), merge: byGit, read },
  "git, the same data in YAML": {
    write: (part) => yaml.stringify(toData(part)),
    merge: byGit,
    read: (text) => ({ get: (path: Path) => getInside(yaml.parse(text), path) }) as Reader,
  },
  "`stache merge`, numbered": { write: (part) => toText(part, "numbered"), merge: byAddress, read },
  "`stache merge`, unnumbered": {
    write: (part) => toText(part, "unnumbered"),
    merge: byAddress,
    read,
  },
};

const MIXES: Record<string, Mix> = {
  "list edits": { isNamed: true, isOneList: true },
  "edits to content that repeats itself": { isNamed: true, isRepetitive: true },
};

/** Pairs of edits, none of which clash. */
export function compareWithGit(): void {
  for (const [edits, mix] of Object.entries(MIXES)) {
    const random = seeded(1);
    const trials: Required<Trial>[] = [];
    while (trials.length < PAIRS) {
      const { versions, expected } = randomTrial(random, mix, 2);
      const areDistinct =
        new Set(versions.map((version) => JSON.stringify(toData(version)))).size === 3;
      if (expected && areDistinct) trials.push({ versions, expected });
    }
    printTable(
      [
        `${PAIRS} pairs of ${edits}`,
        "silently wrong",
        "clean, but does not read",
        "needless conflicts",
      ],
      Object.entries(MERGERS).map(([name, merger]) => [name, ...judge(merger, trials)]),
    );
  }
}

function judge(merger: Merger, trials: Required<Trial>[]): string[] {
  const counts = { wrong: 0, unreadable: 0, conflicts: 0 };
  for (const { versions, expected } of trials) {
    const text = merger.merge(versions.map((version) => merger.write(version)) as Versions);
    try {
      if (text === undefined) counts.conflicts++;
      else if (!fits(expected, merger.read(text))) counts.wrong++;
    } catch {
      counts.unreadable++;
    }
  }
  return Object.values(counts).map(String);
}
