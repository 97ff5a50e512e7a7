// The one tokeniser of `type="json"` bodies, for checking them and for editing them.

/** The offset just past the string whose opening quote is at `start`. */
export function skipQuoted(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Visits each string, number, word and bracket. What lies between them is commas, colons and whitespace. */
export function forEachJsonToken(
  text: string,
  visit: (token: string, start: number) => void,
): void {
  const tokens = /["[\]{}]|-?\d[\d.eE+-]*|true|false|null/g;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '"') tokens.lastIndex = skipQuoted(text, match.index);
    visit(text.slice(match.index, tokens.lastIndex), match.index);
  }
}
