// Most sites still read YAML 1.1, through PyYAML or Ruby, and take more words for something other than text.

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d:\d\d)(?:\.(\d*))?(?:[ \t]*(?:Z|([+-])(\d\d?):?(\d\d)?))?)?$/;

/** What those readers make of an unquoted word, by its pattern. */
const READINGS: [pattern: RegExp, reading: string][] = [
  [/^(?:yes|no|on|off|true|false)$/i, "a boolean"],
  [TIMESTAMP, "a time"],
  [
    /^[+-]?(?:\d[\d_,]*(?:\.[\d_]*)?|0[bx][\da-f_,]+|\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?)$/i,
    "a number",
  ],
  [/^:./, "a symbol"],
];

export function readingInYaml11(word: string): string | undefined {
  return READINGS.find(([pattern]) => pattern.test(word))?.[1];
}

/** What they make of a number such as `0555`. */
export function octalInYaml11(word: string): bigint | undefined {
  const [, sign, digits] = /^([+-]?)0([0-7]+)$/.exec(word) ?? [];
  return digits ? BigInt(`0o${digits}`) * (sign === "-" ? -1n : 1n) : undefined;
}

/** Errs on the side of quotes, since Ruby also trips over some words that only look like numbers or days. */
export function mayNotBeText(word: string): boolean {
  const suspect =
    /^(?:=|<<|null|[+-]?\.(?:inf|nan)|[+-]?[\d.][\d_,.:-]*(?:e[+-]?\d+)?|-?\d{4}-\d\d?-\d\d?[t\s]+\d\d?:.*)$/i;
  return !word.includes("\n") && (readingInYaml11(word) !== undefined || suspect.test(word));
}

/** A timestamp of YAML 1.1 in the portable spelling. Without an offset, it is in UTC. */
export function toPortableDate(word: string): string | undefined {
  const [
    ,
    year,
    month = "",
    day = "",
    hour,
    rest,
    fraction,
    sign,
    offsetHour = "",
    offsetMinute = "00",
  ] = TIMESTAMP.exec(word) ?? [];
  if (!year) return undefined;
  const two = (digits: string): string => digits.padStart(2, "0");
  const date = `${year}-${two(month)}-${two(day)}`;
  const offset = sign ? `${sign}${two(offsetHour)}:${offsetMinute}` : "Z";
  return hour ? `${date}T${two(hour)}:${rest}${fraction ? `.${fraction}` : ""}${offset}` : date;
}
