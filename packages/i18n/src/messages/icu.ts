// ICU messages, with the parser of FormatJS: `{name}`, `{n, plural, one {# file} other {# files}}`.
import {
  type Location,
  type MessageFormatElement,
  parse,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "@stache-backwards/core/internal";
import { FORMS } from "../expected-keys.js";
import { type Message, type Part, Unparsable } from "./message.js";
import { hasDeepBraces } from "./nesting.js";

const PLURAL_CASE = new RegExp(`^(?:${FORMS.join("|")}|=-?\\d+)$`);

const TAG = /<\/?([A-Za-z][\w.-]*)\s*>/g;
const ANY_TAG = /<\/?([A-Za-z][\w.-]*)([^<>]*)>/g;
const ARGUMENT = /\{\s*([^\s{},]+)\s*[,}]/g;

/** Whether ICU could read the tags of a text as its own. It knows no attributes, and no `<br>`. */
export function mayUseTags(text: string): boolean {
  const tags = [...text.matchAll(ANY_TAG)];
  const isHtmlOnly = ([, name, rest]: string[]): boolean =>
    !/^\s*\/?$/.test(rest!) || (/^(?:br|hr|wbr)$/i.test(name!) && !rest!.endsWith("/"));
  return tags.length > 0 && !tags.some(isHtmlOnly);
}

/** Whether it does read them so, in a source text and thus in its translations. */
export const usesTags = (source: string): boolean => /<\/\w/.test(source) && mayUseTags(source);

/** With `hasTags`, `<b>…</b>` asks the program for a function `b`. Otherwise it is text. */
export function readIcu(text: string, hasTags: boolean): Message {
  const hidden: string[] = [];
  const message: Message = { parts: [], asks: [], rest: "", hidden };
  /** `count` is what `#` stands for. */
  const read = (elements: MessageFormatElement[], count: string): Part[] =>
    elements.flatMap((element): Part[] => {
      message.rest += element.type === TYPE.literal ? element.value : " ";
      if (element.type === TYPE.literal) {
        // In `l'<b>eau</b>`, the apostrophe starts a quote, and the tag is printed as text.
        for (const [, tag] of hasTags ? element.value.matchAll(TAG) : []) {
          message.asks.push(`<${tag}> as text behind an apostrophe`);
          hidden.push(`<${tag}>`);
        }
        for (const [, name] of element.value.matchAll(ARGUMENT)) hidden.push(`{${name}}`);
        return [];
      }
      if (element.type === TYPE.pound) return [count];
      const name = `{${element.value}}`;
      if (element.type === TYPE.tag) {
        message.asks.push(`<${element.value}>`);
        return read(element.children, count);
      }
      if (element.type === TYPE.date || element.type === TYPE.time)
        message.asks.push(`${name} as a date`);
      if (element.type === TYPE.number) checkNumberStyle(element.style);
      if (element.type !== TYPE.select && element.type !== TYPE.plural) return [name];

      const plural = element.type === TYPE.plural ? element.pluralType : undefined;
      const unknown = plural && Object.keys(element.options).find((key) => !PLURAL_CASE.test(key));
      if (unknown) throw new Unparsable(`${unknown} is no plural form`);
      const cases = Object.entries(element.options).map(([key, { value }]): [string, Part[]] => [
        key,
        read(value, plural ? name : count),
      ]);
      return [{ by: name, cases: new Map(cases), plural }];
    });
  try {
    if (hasDeepBraces(text)) throw new Error(`it is nested more than ${MAX_NESTING} deep`);
    if (hasTags) checkTagDepth(text);
    // The locale only serves to expand the skeletons of dates.
    message.parts = read(parse(text, { ignoreTag: !hasTags, locale: new Intl.Locale("en") }), "#");
  } catch (error) {
    // The parser names its errors as in MISSING_OTHER_CLAUSE.
    const { message: cause, location } = error as Error & { location?: Location };
    throw new Unparsable(
      /^[A-Z_]+$/.test(cause) ? cause.toLowerCase().replaceAll("_", " ") : cause,
      location?.start.line,
    );
  }
  return message;
}

function checkTagDepth(text: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(TAG)) {
    depth += tag.startsWith("</") ? -1 : 1;
    if (depth > MAX_NESTING) throw new Error(`its tags are nested more than ${MAX_NESTING} deep`);
  }
}

/** A skeleton such as `::currency/EURO` parses, and throws only when a number is shown. */
function checkNumberStyle(style: unknown): void {
  const { parsedOptions } = Object(style) as { parsedOptions?: Intl.NumberFormatOptions };
  if (parsedOptions) new Intl.NumberFormat("en", parsedOptions);
}
