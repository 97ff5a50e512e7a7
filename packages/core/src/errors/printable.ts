// Controls, lone surrogates, the marks that break a line, and whatever shows as nothing or as a plain space.
const UNPRINTABLE = /(?! )[\p{Cc}\p{Cs}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
// Persian words and many emoji are spelt with these, and there they are no fault.
const JOINER = /\u200c|\u200d|\ufe0f/;
const TAKES_JOINER = /(?![\0-\x7f])[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}]$/u;
const LONGEST_QUOTE = 80;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The text as one line that a terminal shows and cannot obey, with invisible characters spelt out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character: string, at: number) => {
    const isSpelling =
      JOINER.test(character) && TAKES_JOINER.test(text.slice(Math.max(0, at - 2), at));
    if (isSpelling) return character;
    return character.length > 1
      ? `\\u{${character.codePointAt(0)!.toString(16)}}`
      : unicodeEscape(character);
  });
}

/** A user's text, cut to fit a message. */
export function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** Enough of a text to know it again, where its line breaks are not the point. */
export function firstLineOf(text: string): string {
  const [first, second] = text.trim().split(/[\r\n]/, 2) as [string, string?];
  return second === undefined ? first : `${first.trimEnd()}…`;
}

/** Such as "1 file" or "2 files". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
