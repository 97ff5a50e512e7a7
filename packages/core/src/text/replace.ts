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
  let batch: string[] = [];
  let result = "";
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    batch.push(text.slice(copied, match.index) + replacer(match[0]));
    copied = match.index + match[0].length;
    if (batch.length < BATCH) continue;
    result += batch.join("");
    batch = [];
  }
  return result + batch.join("") + text.slice(copied);
}
