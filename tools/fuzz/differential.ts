// Compares this checkout with another commit, and sorts the differences into kinds.
import { inspect } from "node:util";
import type { Library } from "../commit.js";
import { randomTrial } from "../merging/check.js";
import { toText } from "../merging/model.js";
import type { Random } from "../random.js";
import { kindsOfDifference } from "./kinds.js";
import {
  conversionTrials,
  editingTrials,
  type Input,
  mergeTrial,
  outcomeOf,
  randomMergeTrial,
  readingTrials,
  type Trial,
} from "./trials.js";

/** The pieces that an example is cut down by: paragraphs, then lines, then blocks and comments. */
const PIECES = [/(?<=\n\n)/, /(?<=\n)/, /(?<=\{\/content\}{4})|(?=\{\{!)/];

const sizeOf = ({ inputs, edits }: Trial): number =>
  inputs.reduce((sum, { length }) => sum + length, edits.length ? show(edits).length : 0);

const show = (value: unknown): string =>
  inspect(value, { depth: null, breakLength: Infinity, compact: true }).replace(
    /\w+: undefined, /g,
    "",
  );

export class Comparison {
  readonly #kinds = new Map<string, { count: number; smallest: Trial }>();
  readonly #builds: [ours: Library, theirs: Library];

  constructor(ours: Library, theirs: Library) {
    this.#builds = [ours, theirs];
  }

  get kindCount(): number {
    return this.#kinds.size;
  }

  /** Returns whether the input was a sound file. */
  async add(input: Input, random: Random): Promise<boolean> {
    const builds = this.#builds;
    const [extraction, ...readings] = readingTrials(input);
    const isSound =
      !(await this.#differs(extraction!)) && !(await outcomeOf(builds[0], extraction!)).error;
    for (const trial of readings) await this.#differs(trial);
    if (!isSound) return false;

    for (const trial of editingTrials(input, builds, random)) if (await this.#differs(trial)) break;
    for (const trial of await conversionTrials(input, builds[1], random))
      await this.#differs(trial);
    await this.#differs(
      random.below(4) ? randomMergeTrial(input, builds, random) : modelMerge(random),
    );
    return true;
  }

  /** Each kind, with its count and its smallest example. */
  async *report(): AsyncGenerator<string> {
    for (const kind of [...this.#kinds.keys()].sort()) {
      const { count, smallest } = this.#kinds.get(kind)!;
      const trial = await this.#shrink(smallest, kind);
      const [now, was] = [
        await outcomeOf(this.#builds[0], trial),
        await outcomeOf(this.#builds[1], trial),
      ];
      const edits = trial.edits.map((edit) => `edit: ${show(edit)}`);
      const inputs = trial.inputs.map(
        (input) => `input: ${JSON.stringify(typeof input === "string" ? input : [...input])}`,
      );
      const outcomes = Object.entries({ was, now }).map(
        ([name, { text, messages, data, error }]) =>
          `${name}: ${JSON.stringify({ text, messages: messages?.length ? messages : undefined, error })}${data === undefined ? "" : ` ${show(data)}`}`,
      );
      yield [`## ${kind} (${count})`, ...inputs, ...edits, ...outcomes, ""].join("\n");
    }
  }

  async #kindsOf(trial: Trial): Promise<string[]> {
    const [ours, theirs] = this.#builds;
    const kinds = kindsOfDifference(await outcomeOf(ours, trial), await outcomeOf(theirs, trial));
    return kinds.map((kind) => `${trial.name}: ${kind}`);
  }

  async #differs(trial: Trial): Promise<boolean> {
    const kinds = await this.#kindsOf(trial);
    for (const kind of kinds) {
      const { count = 0, smallest = trial } = this.#kinds.get(kind) ?? {};
      const isSmaller = sizeOf(trial) < sizeOf(smallest);
      this.#kinds.set(kind, { count: count + 1, smallest: isSmaller ? trial : smallest });
    }
    return kinds.length > 0;
  }

  async #shrink(trial: Trial, kind: string): Promise<Trial> {
    for (const smaller of smallerThan(trial))
      if ((await this.#kindsOf(smaller)).includes(kind)) return this.#shrink(smaller, kind);
    return trial;
  }
}

/** Lists of records with identities, which random edits seldom make. */
function modelMerge(random: Random): Trial {
  const { versions } = randomTrial(random, { isNamed: true, isRecords: !random.below(2) }, 3);
  return mergeTrial(versions.map((version) => toText(version, "unnumbered")));
}

/** The trial without one edit, or without one piece of text in every input that has it. */
function* smallerThan(trial: Trial): Generator<Trial> {
  const { inputs, edits } = trial;
  for (let at = 0; at < edits.length - 1; at++) yield { ...trial, edits: edits.toSpliced(at, 1) };
  if (trial.name === "migrate" && edits.length) yield { ...trial, edits: edits.slice(0, -1) };
  if (!inputs.every((input) => typeof input === "string")) return;
  for (const boundary of PIECES)
    for (const piece of new Set(inputs.flatMap((input) => input.split(boundary))))
      if (piece) yield { ...trial, inputs: inputs.map((input) => input.replace(piece, "")) };
}
