// A plural form that serves many numbers has to show the number. In Russian, `one` is also for 21 and 31.
import type { BlockValue } from "@stache-backwards/stringify";
import { listSome, manyNumbersOf } from "../locales.js";
import { findNamed, readMustaches } from "./interpolation.js";
import { withoutCode } from "./markdown.js";
import { choicesIn, COUNT, type Message, type Part, type Problem } from "./message.js";
import { findDirectives } from "./printf.js";

const ICU_PLURAL = /\{\s*[^\s{},]+\s*,\s*(?:plural|selectordinal)\b/;
/** `{{fileCount}}` and `{{format count}}`, but not `{{country}}`. */
const HOLDS_COUNT = /(?:\b|_)[cC]ount\b|[a-z]Count\b/;

function placeholdersIn(text: string): string[] {
  const { parts, rest } = readMustaches(text);
  return [...(parts as string[]), ...findNamed(rest), ...findDirectives(text)];
}

const isAnyCount = (name: string): boolean => COUNT.test(name) || HOLDS_COUNT.test(name);

export function showsCount(block: BlockValue): boolean {
  const text = withoutCode(block, block.text);
  return placeholdersIn(text).some(isAnyCount) || ICU_PLURAL.test(text);
}

/** `other` is the source's form `other`, and `numbers` are those that `text` serves, if they are many. */
export function checkCount(other: BlockValue, text: string, numbers: number[]): Problem[] {
  if (!numbers.length) return [];
  const count = placeholdersIn(withoutCode(other, other.text)).find((name) => COUNT.test(name));
  if (!count || showsCount({ text })) return [];
  return [
    {
      code: "PLACEHOLDER",
      phrase: `lacks ${count}, and this form is for ${listSome(numbers)} and more`,
    },
  ];
}

/** The same for the cases of ICU plurals. Phrases go on from "The translation". */
export function findCasesWithoutCount(
  source: Message,
  translation: Message,
  locale: string,
): string[] {
  const shows = (parts: Part[], name: string): boolean =>
    parts.includes(name) ||
    choicesIn(parts).some(({ cases }) => [...cases.values()].flat().includes(name));
  const visit = (parts: Part[], around: Part[]): string[] =>
    parts.flatMap((part) => {
      if (typeof part === "string") return [];
      const { by, cases, plural } = part;
      const shown = [...around, ...parts.filter((other) => typeof other === "string")];
      const isNeeded = plural && !shown.includes(by) && shows(source.parts, by);
      return [...cases].flatMap(([form, inner]) => {
        const served =
          isNeeded && form !== "other" && !shows(inner, by)
            ? manyNumbersOf(form, locale, plural)
            : [];
        const numbers = served.filter((number) => !cases.has(`=${number}`));
        const phrase = `lacks ${by} in the case ${form}, which is for ${listSome(numbers)} and more`;
        return [...(numbers.length > 2 ? [phrase] : []), ...visit(inner, shown)];
      });
    });
  return visit(translation.parts, []);
}
