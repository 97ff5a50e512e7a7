import { isContainer, type Value } from "../data/content.js";
import { MAX_DEPTH, tooDeep } from "../errors/limits.js";
import { shorten } from "../errors/printable.js";
import { isDate, readDate, writeDate } from "./date.js";
import { forEachJsonToken } from "./json.js";
import { badValue, ValueError } from "./value-error.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

interface TypeRule<Held = never> {
  /** Gets the text without the whitespace around it. */
  read(text: string): Value;
  /** Whether a block of this type can hold the value. */
  holds(value: unknown): boolean;
  write(value: Held): string;
}

/** All that the format knows of each `type`. A value is written as the first type that holds it. */
export const TYPES = {
  number: {
    read: readNumber,
    holds: (value): boolean => typeof value === "number",
    write: (value: number): string => (Object.is(value, -0) ? "-0" : String(value)),
  },
  bigint: { read: readBigint, holds: (value): boolean => typeof value === "bigint", write: String },
  boolean: {
    read: readBoolean,
    holds: (value): boolean => typeof value === "boolean",
    write: String,
  },
  date: { read: readDate, holds: isDate, write: writeDate },
  // An object or a list that is not empty has a block for each of its values.
  json: {
    read: readJson,
    holds: (value): boolean => value === null || isContainer(value),
    write: (value: object | null): string =>
      value === null ? "null" : Array.isArray(value) ? "[]" : "{}",
  },
} satisfies Record<string, TypeRule>;

/** The values of the attribute `type`. */
export type TypeName = keyof typeof TYPES;

const RULES = TYPES as Record<string, TypeRule<unknown>>;

/** The text and the type of a block for `value`. A block that is there keeps its own type if that holds the value. */
export function writeTyped(
  value: unknown,
  ownType?: unknown,
): { text: string; type: string } | undefined {
  const keepsType =
    typeof ownType === "string" && Object.hasOwn(RULES, ownType) && RULES[ownType]!.holds(value);
  if (keepsType) return { text: RULES[ownType]!.write(value), type: ownType };
  // Text needs no type.
  if (typeof value === "string") return undefined;
  for (const type in RULES)
    if (RULES[type]!.holds(value)) return { text: RULES[type]!.write(value), type };
  return undefined;
}

/** Whether a decimal would overflow, vanish, or come back as another integer. */
function isInexact(decimal: string): boolean {
  if (decimal.length < 16 && !/e/i.test(decimal)) return false;
  const size = Math.abs(Number(decimal));
  if (size === Infinity) return true;
  if (size === 0) return /^[^e]*[1-9]/i.test(decimal);
  const digits = /^[+-]?(\d{16,})(?:\.0*)?$/.exec(decimal)?.[1];
  // JavaScript prints 2 ** 60 with zeros for its last digits, and that spelling must read back.
  if (digits === undefined || digits === String(size)) return false;
  return BigInt(digits) !== BigInt(size);
}

function checkExact(decimal: string): void {
  if (!isInexact(decimal)) return;
  const advice = 'It would be rounded. Write it as text, or with type="bigint".';
  throw badValue(decimal, "exact as a number", advice);
}

function readNumber(text: string): number {
  if (DECIMAL.test(text)) {
    checkExact(text);
    return Number(text);
  }
  if (/^(?:NaN|[+-]?Infinity)$/.test(text)) return Number(text);
  const withoutGrouping = shorten(text).replace(/\s|,(?=\d{3}\b)/g, "");
  const guess = withoutGrouping.replace(",", ".");
  throw badValue(
    text,
    "a number",
    `Write digits, with a point for decimals: ${DECIMAL.test(guess) ? guess : 1.5}.`,
  );
}

function readBigint(text: string): bigint {
  if (!/^[+-]?\d+$/.test(text))
    throw badValue(text, "a bigint", "Write only digits, with or without a sign.");
  try {
    return BigInt(text);
  } catch {
    throw new ValueError("LIMIT", "This is larger than the largest bigint. Keep it as text.");
  }
}

function readBoolean(text: string): boolean {
  const word = text.toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  throw badValue(text, "a boolean", "Write true or false.");
}

function readJson(text: string): Value {
  // JSON.parse alone would nest without end, and round numbers in silence.
  let depth = 0;
  forEachJsonToken(text, (token) => {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (DECIMAL.test(token)) checkExact(token);
    if (depth > MAX_DEPTH) throw new ValueError("LIMIT", tooDeep("The JSON").reason);
  });
  try {
    return JSON.parse(text) as Value;
  } catch (error) {
    throw badValue(text, "JSON", `Mend this fault: ${shorten((error as Error).message)}.`);
  }
}
