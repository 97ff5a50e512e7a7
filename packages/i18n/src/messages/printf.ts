// printf and its relatives: `%s`, `%5.2f`, `%2$d`, Python's `%(name)s` and Ruby's `%<name>d`.

const DIRECTIVE =
  /%%|%(?:(\d+)\$|\[(\d+)\]|\(([^()\s]+)\)|<([^<>\s]+)>)?[-+#0]*\d*(?:\.\d+)?(?:hh?|ll?|z)?([sdiufxXvqr@])/g;
/** A byte of an address, as in `https://a.example/a%20day`, or several anywhere, as in `%d0%9f`. */
const ENCODED = /(?<=(?:\/\/|mailto:)[^\s"'<>]{0,500})%[\da-f]{2}|(?:%[\da-f]{2}){2,}/gi;
/** Directives that only `strftime` has. */
const DATE = /%[-_0^]?[aAbBeHIjklmMpPSyYzZ](?![a-z])/;
const KINDS: Record<string, string> = { i: "d", u: "d" };

/** Each language writes a date in its own way, with other directives. */
export const isDateFormat = (text: string): boolean =>
  DATE.test(text.replace(ENCODED, "").replaceAll("%%", ""));

/** `isLikelyText` is for a translation whose source has no directive. */
export function findDirectives(text: string, isLikelyText = false): string[] {
  if (!text.includes("%")) return [];
  const plain = text.replace(ENCODED, " ");
  const found: string[] = [];
  let next = 1;
  for (const match of plain.matchAll(DIRECTIVE)) {
    const [whole, numbered, indexed, python, ruby, letter] = match;
    if (!letter) continue;
    const kind = KINDS[letter] ?? letter;
    // "100%sure" and "10 %ige" are words after a percent sign.
    const startsWord = /^\p{sc=Latin}/u.test(plain.charAt(match.index + whole.length));
    const followsNumber = /\d\s?$/.test(plain.slice(Math.max(0, match.index - 2), match.index));
    if (python) found.push(`%(${python})${kind}`);
    else if (ruby) found.push(`%<${ruby}>${kind}`);
    else if (!startsWord || !(followsNumber || isLikelyText))
      found.push(`%${kind} as value ${numbered ?? indexed ?? next++}`);
  }
  return found;
}
