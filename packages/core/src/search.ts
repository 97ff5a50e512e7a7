// Whole-text searches, which are most of the time that long texts take.
const STRIDE = 64;
const WINDOW = 1 << 15;

/**
 * Makes a function that skips the characters of a class, such as `[^\0]`, in whole strides. It
 * stops at most one stride short of the first other character. V8 checks the bounds once a
 * stride, which is about three times as quick as any plain search that cannot use `memchr`.
 */
export function skipperOf(characterClass: string): (text: string, from: number) => number {
  const strides = new RegExp(`(?:${characterClass.repeat(STRIDE)})*`, "y");
  return (text, from) => {
    strides.lastIndex = from;
    return text.length - from >= STRIDE && strides.test(text) ? strides.lastIndex : from;
  };
}

const skipText = /* @__PURE__ */ skipperOf("[^\\0]");
let lowBytes: Buffer | undefined;

/** `text.indexOf("\0")`, which V8 does one character at a time in any text beyond Latin-1. */
export function findNul(text: string): number {
  // Where there is a Buffer, it takes the low bytes and searches them at the speed of memory.
  lowBytes ??= (globalThis as Partial<typeof globalThis>).Buffer?.alloc(WINDOW);
  let from = 0;
  for (; lowBytes && from < text.length; from += WINDOW) {
    const length = lowBytes.write(text.slice(from, from + WINDOW), "latin1");
    const zero = lowBytes.indexOf(0);
    if (zero >= 0 && zero < length) break;
  }
  return text.indexOf("\0", skipText(text, from));
}
