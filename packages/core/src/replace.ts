const BATCH = 1e6;

/**
 * `text.replace` for content of any size. The engine's own holds every match in memory at once,
 * and tens of millions of them abort the process.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacer: (match: string) => string,
): string {
  if (text.length < BATCH) return text.replace(pattern, replacer);
  const parts: string[] = [];
  let result = "";
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    if (parts.push(text.slice(copied, match.index) + replacer(match[0])) > BATCH)
      result += parts.splice(0).join("");
    copied = match.index + match[0].length;
  }
  return result + parts.join("") + text.slice(copied);
}
