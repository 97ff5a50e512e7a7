// What must hold for any input: it keeps the laws, or it is refused with a StacheError.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { inspect } from "node:util";
import {
  type Content,
  extract,
  findFaults,
  type Path,
  readBlocks,
  StacheError,
} from "@stache-backwards/core";
import { resolvePath, spellPath } from "@stache-backwards/core/internal";
import { handlebars } from "@stache-backwards/handlebars";
import { format, parseDocument, type StacheDocument, stringify } from "@stache-backwards/stringify";

import { checkMergeLaws } from "../merging/check.js";
import type { Random } from "../random.js";
import { ownersOf } from "../remarks.js";
import { applyEdit, type Edit, randomEdit } from "./edits.js";
import { makeText } from "./mutate.js";

const STYLES = ["numbered", "unnumbered"] as const;

function attempt<Result>(work: () => Result): Result | StacheError {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    ok(!/[^\P{Cc}\n]/u.test(error.message), "A message holds a control character.");
    return error;
  }
}

/** Returns whether the input was a sound file. */
export async function checkLaws(input: string | Uint8Array, random: Random): Promise<boolean> {
  const data = attempt(() => extract(input));
  const formatted = attempt(() => format(input));
  checkPath(makeText(random));
  await checkStream(input, data, random);
  checkFaults(input, data);

  if (typeof formatted === "string") {
    strictEqual(format(formatted), formatted);
    deepStrictEqual(ownersOf(formatted), ownersOf(input));
    const lenient = attempt(() => extract(input, { strict: false }));
    if (!(lenient instanceof StacheError))
      deepStrictEqual(extract(formatted, { strict: false }), lenient);
  }
  checkRespelling(input, formatted);
  if (data instanceof StacheError) return false;

  ok(typeof formatted === "string", "A sound file does not format.");
  const written = stringify(data, { lists: random.pick(STYLES) });
  deepStrictEqual(extract(Buffer.from(written.replaceAll("\n", "\r\n"))), data);
  strictEqual(format(written), written);
  deepStrictEqual(handlebars.extract({ template: written }), data);
  // An ignored block stays as written, even in a form that Handlebars rejects.
  if (!formatted.includes("prettier-ignore"))
    deepStrictEqual(handlebars.extract({ template: formatted }), data);
  const [ours, theirs] = [checkDocument(input, data, random), checkDocument(input, data, random)];
  checkMergeLaws(String(parseDocument(input)), ours, theirs);
  return true;
}

function checkRespelling(input: string | Uint8Array, formatted: string | StacheError): void {
  if (formatted instanceof StacheError) return;
  const read = (source: string | Uint8Array): unknown => {
    const data = attempt(() => extract(source, { strict: false }));
    return data instanceof StacheError ? data.code : data;
  };
  for (const lists of STYLES) {
    const respelt = format(input, { lists });
    strictEqual(format(respelt, { lists }), respelt);
    deepStrictEqual(read(respelt), read(formatted));
  }
}

function checkFaults(input: string | Uint8Array, data: Content | StacheError): void {
  const faults = findFaults(input);
  const errors = faults.filter(({ severity }) => severity === "error");
  if (!(data instanceof StacheError)) deepStrictEqual(errors, []);
  else
    ok(
      errors.some(({ message }) => message === data.message),
      "findFaults misses the error.",
    );
  for (const { range } of faults) ok(range.start.offset <= range.end.offset);
}

const parsePath = (text: string): Path => resolvePath(text, () => 1) as Path;

function checkPath(text: string): void {
  const path = attempt(() => parsePath(text));
  if (!(path instanceof StacheError)) deepStrictEqual(parsePath(spellPath(path)), path);
  deepStrictEqual(parsePath(spellPath([text, text])), [text, text]);
}

async function checkStream(
  input: string | Uint8Array,
  data: Content | StacheError,
  random: Random,
): Promise<void> {
  const read = async (size: number): Promise<unknown[]> => {
    const chunks = Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
      input.slice(index * size, (index + 1) * size),
    );
    const results: unknown[] = [];
    try {
      for await (const block of readBlocks(chunks)) results.push(block);
    } catch (error) {
      if (!(error instanceof StacheError)) throw error;
      ok(data instanceof StacheError, "A stream refuses a sound file.");
      return [error.message];
    }
    ok(
      !(data instanceof StacheError) || /DUPLICATE|CONFLICT|GAP/.test(data.code),
      "A stream reads a broken file.",
    );
    return results;
  };
  deepStrictEqual(await read(8 + random.below(40)), await read(input.length || 1));
}

/** Returns the text after some edits. */
function checkDocument(input: string | Uint8Array, data: Content, random: Random): string {
  const document = parseDocument(input, { lists: random.pick([undefined, ...STYLES]) });
  if (typeof input === "string") strictEqual(document.toString(), input);
  deepStrictEqual(document.get([]), data);

  for (let edits = 0; edits < 4; edits++) {
    const [before, edit] = [document.toString(), randomEdit(document, random)];
    try {
      checkEdit(document, edit);
    } catch (error) {
      const call = inspect(edit, { depth: null, breakLength: Infinity, compact: true });
      throw new Error(`${call} on ${JSON.stringify(before)}\n${(error as Error).stack}`, {
        cause: error,
      });
    }
  }
  return String(document);
}

function checkEdit(document: StacheDocument, edit: Edit): void {
  const before = document.toString();
  const [method, first, second] = edit;
  if (attempt(() => applyEdit(document, edit)) instanceof StacheError)
    strictEqual(document.toString(), before);
  else if (method === "set" || method === "update") {
    const [path, value] = method === "set" ? [first as Path, second] : [[], first];
    deepStrictEqual(document.get(path), extract(stringify({ value })).value);
    // The same edit changes nothing the second time.
    const once = document.toString();
    applyEdit(document, edit);
    strictEqual(document.toString(), once);
  }
  deepStrictEqual(document.toJS(), document.get([]));
  deepStrictEqual(extract(stringify(document.toBlocks())), document.get([]));
}
