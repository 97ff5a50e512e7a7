import type { StacheError } from "@stache-backwards/core";
import { quote, type Source } from "@stache-backwards/core/internal";

/** What people's files often hold, and parsers do not name. Each is looked for on the faulty line. */
const LIKELY_CAUSES: [sign: RegExp, mend: string][] = [
  [/^\s*```/, "Remove the Markdown fence around it."],
  [/(?:^ *|[:=-] ?)\u00a0/, "Change the no-break space on this line to a space."],
  [/(?:^|[:=,[{]) *[“”‘’]/, "Change the curly quotes to straight ones."],
  [/[:,[] *-?(?:NaN|Infinity|undefined)\b/, "Write null, or put the word in quotes."],
];

export function repeatedKey(source: Source, key: string, offset: number): StacheError {
  return source.error("DUPLICATE", `The key ${quote(key)} is set twice. Remove one.`, offset);
}

export function syntaxError(
  source: Source,
  format: string,
  cause: string,
  offset: number,
): StacheError {
  if (!source.text.trim())
    return source.error("BAD_VALUE", `The file is empty, which is not ${format}. Write {}.`, 0);
  const before = source.text
    .slice(Math.max(0, offset - 80), offset)
    .split("\n")
    .pop()!;
  const line = before + source.text.slice(offset, offset + 80).split("\n")[0]!;
  const mend = LIKELY_CAUSES.find(([sign]) => sign.test(line))?.[1] ?? "Mend it here.";
  return source.error(
    "BAD_VALUE",
    `This is not ${format}: ${cause.slice(0, 200)}. ${mend}`,
    offset,
  );
}
