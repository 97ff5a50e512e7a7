import type { Random } from "../random.js";

// prettier-ignore
const PIECES = [
  "{", "}", "{{", "}}", "{{{{", "}}}}", "{{{{/content}}}}", '{{{{content key="z"}}}}', '{{{{content path="a[0].b"}}}}', "{{{{raw}}}}",
  "{{{{/raw}}}}", "{{!", "{{!--", "--}}", "{{!}}", "{{! c }}", "{{! prettier-ignore }}", "{!--", "--}", "~", "/", "#", "=", '"', "'", "\\",
  "\\u007b", ".", "[", "]", "['", "']", "[0]", "[+]", "[=]", '{{{{content path="a[+].b"}}}}x{{{{/content}}}}', '{{{{content path="a[=].c[+]"}}}}y{{{{/content}}}}',
  ".1", "0", "-", "e9", " ", "  ", "\t", "\n", "\n", "\n\n", "\r", "\r\n", "\v", "\0", "\u00a0",
  "\u2028", "\ufeff", "\ufffd", "\ud800", "😀", "a", "__proto__", "length", "=======", "<<<<<<<", ' type="json"', ' type="number"',
  ' type="date"', ' escape="html"', ' escape="url"', ' encoding="backslash"', " data-a=1", " key=1", ' path="a"',
];

export function makeText(random: Random): string {
  return Array.from({ length: random.below(6) }, () => random.pick(PIECES)).join("");
}

/** A few random edits to one of the samples, as text or as bytes. */
export function mutate(samples: string[], random: Random): string | Uint8Array {
  let text = random.pick(samples);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    // Next to a tag's braces is where the rules are.
    const anywhere = random.below(text.length + 1);
    const at = random.pick([
      anywhere,
      text.indexOf("{{{{", anywhere),
      text.indexOf("}}}}", anywhere) + 4,
      text.length,
    ]);
    const added = random.pick([
      () => random.pick(PIECES),
      () => makeText(random),
      () => random.pick(samples),
      () => "",
    ])();
    text = text.slice(0, at) + added + text.slice(at + random.pick([0, 0, 0, 1, random.below(30)]));
  }
  if (random.below(8)) return text;
  const bytes = Buffer.from(text, random.pick(["utf8", "utf16le"] as const));
  if (!random.below(3)) bytes[random.below(bytes.length)] = random.below(256);
  return bytes;
}
