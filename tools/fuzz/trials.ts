// The jobs that two builds are compared on. Each is data, so that it can be run again on a smaller input.
import type { FormatName } from "@stache-backwards/convert";
import { StacheError } from "@stache-backwards/core";
import type { StacheDocument } from "@stache-backwards/stringify";
import type { Library } from "../commit.js";
import type { Random } from "../random.js";
import { applyEdit, type Edit, randomEdit } from "./edits.js";
import { warningsOf } from "./migration.js";

export type Input = string | Uint8Array;

export interface Trial {
  /** It starts the name of each kind of difference. */
  name: string;
  inputs: Input[];
  edits: Edit[];
  run(library: Library, trial: Trial): Result | Promise<Result>;
}

export interface Result {
  /** The text that it writes, and whether that is a content file. */
  text?: string;
  isStache?: boolean;
  /** Warnings or conflicts. */
  messages?: string[];
  /** Whatever else it returns. */
  data?: unknown;
}

export interface Outcome extends Result {
  /** Its message may be reworded, so that is left out. */
  error?: { code: string; line?: number; column?: number; path?: unknown };
}

function describeError(error: unknown): Outcome["error"] {
  if (!(error instanceof StacheError)) return { code: `a crash (${(error as Error).name})` };
  const { code, line, column, path } = error;
  return { code, line, column, path };
}

export async function outcomeOf(library: Library, trial: Trial): Promise<Outcome> {
  try {
    return await trial.run(library, trial);
  } catch (error) {
    return { error: describeError(error) };
  }
}

const asStache = (text: string): Result => ({ text, isStache: true });

const READERS: Record<string, (library: Library, input: Input) => Result | Promise<Result>> = {
  extract: ({ extract }, input) => ({ data: extract(input) }),
  "extract, not strict"({ extract }, input) {
    const warnings: unknown[] = [];
    const onWarning = (warning: unknown): unknown => warnings.push(describeError(warning));
    return { data: [extract(input, { strict: false, onWarning, target: { a: ["x"] } }), warnings] };
  },
  async readBlocks({ readBlocks }, input) {
    const blocks = [];
    for await (const block of readBlocks([input])) blocks.push(block);
    return { data: blocks };
  },
  stringify: ({ extract, stringify }, input) => asStache(stringify(extract(input))),
  format: ({ format }, input) => asStache(format(input)),
  parseDocument: ({ parseDocument }, input) =>
    asStache(String(parseDocument(input, { strict: false }))),
  toBlocks: ({ parseDocument, stringify }, input) =>
    asStache(stringify(parseDocument(input).toBlocks())),
};

export function readingTrials(input: Input): Trial[] {
  return Object.entries(READERS).map(([name, read]) => ({
    name,
    inputs: [input],
    edits: [],
    run: (library, { inputs }) => read(library, inputs[0]!),
  }));
}

/** Many random edits have no meaning, and are refused. */
function tryEdits(document: StacheDocument, edits: Edit[]): void {
  for (const edit of edits) {
    try {
      applyEdit(document, edit);
    } catch (error) {
      if (!(error instanceof StacheError)) throw error;
    }
  }
}

/** Some edits, each made for the result of those before it, and the text that they give. */
function randomEdits(
  input: Input,
  [ours, theirs]: [Library, Library],
  random: Random,
): { edits: Edit[]; text: string } {
  const [document, other] = [ours.parseDocument(input), theirs.parseDocument("")];
  const edits: Edit[] = [];
  try {
    for (let left = 1 + random.below(4); left > 0; left--) {
      edits.push(randomEdit(document, random, other));
      tryEdits(document, edits.slice(-1));
    }
    return { edits, text: String(document) };
  } catch {
    // The trial of these edits shows the crash.
    return { edits, text: "" };
  }
}

/** One for each step, and then one for the warnings of them all. Stop at the first that differs, since the rest follows from it. */
export function editingTrials(input: Input, builds: [Library, Library], random: Random): Trial[] {
  const { edits } = randomEdits(input, builds, random);
  const steps = edits.map(({ 0: method, purpose }, at): Trial => ({
    name: purpose ? `${method} that ${purpose}` : method,
    inputs: [input],
    edits: edits.slice(0, at + 1),
    run({ parseDocument }, { inputs, edits }) {
      const document = parseDocument(inputs[0]!);
      tryEdits(document, edits.slice(0, -1));
      const data = applyEdit(document, edits.at(-1)!);
      return { ...asStache(String(document)), data };
    },
  }));
  const run: Trial["run"] = async (library, { inputs, edits }) => ({
    messages: await warningsOf(library, inputs[0]!, (document) => tryEdits(document, edits)),
  });
  return [...steps, { name: "migrate", inputs: [input], edits, run }];
}

export function mergeTrial(inputs: Input[]): Trial {
  const run: Trial["run"] = ({ merge }, { inputs: [base, ours, theirs] }) => {
    const { text, conflicts } = merge(base!, ours!, theirs!);
    const messages = conflicts.map(({ path, reason }) => `${JSON.stringify(path)}: ${reason}`);
    return { text, isStache: !conflicts.length, messages };
  };
  return { name: "merge", inputs, edits: [], run };
}

export function randomMergeTrial(base: Input, builds: [Library, Library], random: Random): Trial {
  const side = (): string => randomEdits(base, builds, random).text;
  return mergeTrial([base, side(), side()]);
}

function conversionTrial(input: Input, from: FormatName, to: FormatName): Trial {
  const run: Trial["run"] = ({ convert }, { inputs }) => {
    const { text, warnings } = convert(inputs[0]!, { from, to });
    return { text, isStache: to === "stache", messages: warnings.map(({ reason }) => reason) };
  };
  return { name: `convert ${from} to ${to}`, inputs: [input], edits: [], run };
}

/** Lines that only YAML has, and that readers take in different ways. */
const YAML_LINES = ["mode: 0555", "flag: no", "x: &x { k: 1 }\ny:\n  <<: *x\n  <<: { k: 2 }"];

/** Out to another format, and back in from that with some comments typed into it. */
export async function conversionTrials(
  input: Input,
  theirs: Library,
  random: Random,
): Promise<Trial[]> {
  const format = random.pick(["yaml", "yaml", "toml", "jsonc", "markdown"] as const);
  const out = conversionTrial(input, "stache", format);
  const { text } = await outcomeOf(theirs, out);
  if (text === undefined) return [out];
  const marker = format === "jsonc" ? "//" : "#";
  const lines = text.split("\n");
  if (format === "yaml" && !random.below(8)) lines.push(random.pick(YAML_LINES));
  for (let left = random.below(4); left > 0; left--) {
    const at = random.below(lines.length);
    const comment = marker + random.pick([" typed", " typed", "!/bin/sh", " prettier-ignore"]);
    const own = " ".repeat(2 * random.below(3)) + comment;
    lines[at] = random.pick([
      `${lines[at]} ${comment}`,
      `${own}\n${lines[at]}`,
      `${own}\n\n${lines[at]}`,
    ]);
  }
  return [out, conversionTrial(lines.join("\n"), format, "stache")];
}
