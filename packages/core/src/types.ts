import { skipQuoted } from "./backslash.js";
import type { Value } from "./content.js";
import { readDate } from "./date.js";
import { MAX_DEPTH, tooDeep, withinStringLimit } from "./limits.js";
import { misfit } from "./misfit.js";
import { shorten } from "./printable.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Throws if a decimal would overflow, vanish, or come back as another integer. */
function checkExact(text: string): void {
  const size = Math.abs(+text);
  const digits = /^\W?(\d{16,})(?:\.0*)?$/.exec(text)?.[1];
  // JavaScript prints 2 ** 60 with zeros for its last digits, and that spelling must read back.
  const isRounded = size
    ? size === Infinity || (digits && digits !== String(size) && BigInt(digits) !== BigInt(size))
    : /^[^e]*[1-9]/i.test(text);
  if (isRounded) throw misfit(text, "exact as a number", 'it as text, or with type="bigint"');
}

function readNumber(text: string): number {
  if (DECIMAL.test(text)) checkExact(text);
  else if (!/^(?:NaN|[+-]?Infinity)$/.test(text)) {
    const guess = shorten(text)
      .replace(/\s|,(?=\d{3}\b)/g, "")
      .replace(",", ".");
    throw misfit(
      text,
      "a number",
      `digits, with a point for decimals: ${DECIMAL.test(guess) ? guess : 1.5}`,
    );
  }
  return +text;
}

function readBigint(text: string): bigint {
  if (/^[+-]?\d+$/.test(text)) return withinStringLimit(() => BigInt(text));
  throw misfit(text, "a bigint", "digits");
}

function readBoolean(text: string): boolean {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  throw misfit(text, "a boolean", "true or false");
}

function readJson(text: string): Value {
  // JSON.parse alone would nest without end, and round numbers in silence.
  const tokens = /["[\]{}]|\d[\d.eE+-]*/g;
  let depth = 0;
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    if (token === '"') tokens.lastIndex = skipQuoted(text, match.index);
    else if (DECIMAL.test(token)) checkExact(token);
    else if ((depth += "[{".includes(token) ? 1 : -1) > MAX_DEPTH) throw tooDeep("The JSON");
  }
  try {
    return JSON.parse(text) as Value;
  } catch (error) {
    throw misfit(text, "JSON", `it without this fault: ${shorten((error as Error).message)}`);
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
