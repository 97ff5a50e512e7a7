import type { Value } from "./content.js";
import { readDate } from "./date.js";
import { StacheError } from "./error.js";
import { MAX_DEPTH, tooDeep } from "./limits.js";
import { quote, shorten } from "./printable.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

function misfit(text: string, type: string, mend: string): StacheError {
  return new StacheError("BAD_VALUE", `${quote(text)} is not a ${type}. ${mend}`);
}

/** Whether a decimal would overflow, vanish, or come back as another integer. */
export function isRounded(text: string): boolean {
  const value = Number(text);
  if (value === 0) return /^[^e]*?[1-9]/i.test(text);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return false;
  if (!Number.isFinite(value)) return true;
  const digits = /^[+-]?(\d+)(?:\.0*)?$/.exec(text)?.[1];
  const size = Math.abs(value);
  // JavaScript prints 2 ** 60 with zeros for its last digits, and that spelling must read back.
  return digits !== undefined && digits !== String(size) && BigInt(digits) !== BigInt(size);
}

function readNumber(text: string): number {
  if (/^(?:NaN|[+-]?Infinity)$/.test(text)) return Number(text);
  if (!DECIMAL.test(text)) {
    const compact = shorten(text).replace(/[\s_'’]/g, "");
    const guesses = new Set([compact.replaceAll(".", "").replace(",", ".")]);
    if (/^[^,]*(?:,\d{3})+(?:\.|$)/.test(compact)) guesses.add(compact.replaceAll(",", ""));
    const sound = (compact.includes(",") ? [...guesses] : [compact]).filter((guess) =>
      DECIMAL.test(guess),
    );
    throw misfit(text, "number", `Write ${sound.join(" or ") || "digits, as in -1234.5"}.`);
  }
  if (isRounded(text))
    throw misfit(text, "value that a number can keep", 'Use type="bigint", or text.');
  return Number(text);
}

function readBigint(text: string): bigint {
  if (!INTEGER.test(text)) throw misfit(text, "bigint", "Write digits only, as in -1234.");
  try {
    return BigInt(text);
  } catch {
    throw new StacheError("LIMIT", "The bigint is larger than the engine allows. Keep it as text.");
  }
}

function readBoolean(text: string): boolean {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  const guess = /^(?:yes|y|on|1)$/i.test(text) ? "true" : /^(?:no|n|off|0)$/i.test(text) && "false";
  throw misfit(text, "boolean", `Write ${guess || "true or false"}.`);
}

/** The offset just past the JSON string whose opening quote is at `start`. */
export function skipJsonString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function readJson(text: string): Value {
  // JSON.parse alone would nest without end, and round numbers in silence.
  const tokens = /["[\]{}]|\d[\d.eE+-]*/g;
  let depth = 0;
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    if (token === '"') tokens.lastIndex = skipJsonString(text, match.index);
    else if (token === "]" || token === "}") depth--;
    else if (token === "[" || token === "{") depth++;
    else if (DECIMAL.test(token) && isRounded(token)) {
      throw misfit(
        token,
        "value that a JSON number can keep",
        'Quote it, or give it a block of type="bigint".',
      );
    }
    if (depth > MAX_DEPTH) throw tooDeep("The JSON");
  }
  try {
    return JSON.parse(text) as Value;
  } catch (error) {
    throw misfit(text, "JSON value", `Mend it: ${shorten((error as Error).message)}.`);
  }
}

/** The reader of each `type`. It gets the text without the whitespace around it. */
export const TYPES: Readonly<Record<string, (text: string) => Value>> = {
  number: readNumber,
  bigint: readBigint,
  boolean: readBoolean,
  date: readDate,
  json: readJson,
};
