const BATCH = 1 << 20;

/**
 * `text.replace` for content of any size. The engine's own holds every match in memory at
 * once, and tens of millions of them abort the process.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacer: (match: string) => string,
): string {
  if (text.length < BATCH) return text.replace(pattern, replacer);
  let result = "";
  let parts: string[] = [];
  let copied = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    parts.push(text.slice(copied, index), replacer(match));
    copied = index + match.length;
    if (parts.length < BATCH) continue;
    result += parts.join("");
    parts = [];
  }
  return result + parts.join("") + text.slice(copied);
}
