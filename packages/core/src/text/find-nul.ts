const SHORT_TEXT = 256;
const WINDOW = 1 << 15;
const lowBytes = (globalThis as Partial<typeof globalThis>).Buffer?.alloc(WINDOW);
const STRIDES = strides("[^\\0]");

/**
 * Skips such characters 64 at a time. V8 checks the bounds once for each stride, which makes this
 * three times as quick as a plain search.
 */
export function strides(characterClass: string): RegExp {
  return new RegExp(`(?:${characterClass.repeat(64)})*`, "y");
}

/**
 * `text.indexOf("\0")`, which V8 does one character at a time in any text beyond Latin-1. For
 * long texts, that would be most of the time that reading takes.
 */
export function findNul(text: string): number {
  if (text.length < SHORT_TEXT) return text.indexOf("\0");
  let from = 0;
  // Where there is a Buffer, it takes the low bytes and searches them at the speed of memory.
  for (; lowBytes && from < text.length; from += WINDOW) {
    const length = lowBytes.write(text.slice(from, from + WINDOW), "latin1");
    const zero = lowBytes.indexOf(0);
    if (zero >= 0 && zero < length) break;
  }
  STRIDES.lastIndex = from;
  return STRIDES.test(text) ? text.indexOf("\0", STRIDES.lastIndex) : -1;
}
