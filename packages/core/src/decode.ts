import { withinStringLimit } from "./limits.js";
import { findNul } from "./search.js";
import { Source } from "./source.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const BOM = "\ufeff";
export const SNIFF_LENGTH = 4096;
/** How far past a NUL we look for its cause. */
export const NUL_REACH = 256;
const BRACE = 0x7b;
const TELLTALES = [0x0a, 0x0d, 0x20, BRACE];

/** The encoding that the first bytes show. Without a sign of one, a whole file is UTF-8. */
export function sniff(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < Math.min(bytes.length, SNIFF_LENGTH); at += 2) {
    const first = bytes[at]!;
    const second = bytes[at + 1]!;
    if (first === BRACE && second === BRACE && bytes[at + 2] === BRACE) return "utf-8";
    // Not any zero will do: U+4E00, the commonest of Chinese characters, has one too.
    const counts = (byte: number): boolean => (at < 4 && byte !== 0x4e) || TELLTALES.includes(byte);
    if (first && !second && counts(first) && ++little === 2) return "utf-16le";
    if (!first && second && counts(second) && ++big === 2) return "utf-16be";
  }
  return undefined;
}

/** Sound text, and why it stops where it does if it is not the whole input. */
export interface Decoded {
  text: string;
  fault?: string;
}

/** Decodes up to the first bad byte. A byte-order mark stays. */
export function decodeBytes(bytes: Uint8Array, encoding: Encoding): Decoded {
  const text = withinStringLimit(() =>
    new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes),
  );
  const isUtf8 = encoding === "utf-8";
  const written = isUtf8
    ? [0xef, 0xbf, 0xbd]
    : encoding === "utf-16le"
      ? [0xfd, 0xff]
      : [0xff, 0xfd];
  let byte = 0;
  let from = 0;
  // The decoder puts U+FFFD for bad bytes, but a file may also hold a real one.
  for (let at; (at = text.indexOf("\ufffd", from)) >= 0; from = at + 1) {
    byte += isUtf8 ? new TextEncoder().encode(text.slice(from, at)).length : 2 * (at - from);
    if (written.some((expected, index) => bytes[byte + index] !== expected)) {
      const fault = isUtf8
        ? `Byte 0x${bytes[byte]!.toString(16)} is not valid UTF-8. The file is probably in Windows-1252 or another code page, or cut short.`
        : "This is not valid UTF-16. The file is probably damaged or cut short.";
      return { text: text.slice(0, at), fault: `${fault} Save it as UTF-8.` };
    }
    byte += written.length;
  }
  return { text };
}

/** Cuts the text at its first NUL, which no content file holds. */
export function stopAtNul(decoded: Decoded, wasBytes: boolean, isStart = true): Decoded {
  const { text } = decoded;
  const at = findNul(text);
  if (at < 0) return decoded;
  let fault = 'A raw NUL is not text. Remove it, or write \\u0000 with encoding="backslash".';
  if (wasBytes) {
    if (isStart && at < 2) fault = "The file looks like UTF-32 or binary data. Save it as UTF-8.";
  } else if (/\0[^\0]\0[^\0]/.test(text.slice(at, at + NUL_REACH))) {
    fault = "This is UTF-16 that was read as UTF-8. Pass the file's bytes, or save it as UTF-8.";
  }
  return { text: text.slice(0, at), fault };
}

export function dropBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(1) : text;
}

/** The text of a file, with its byte-order mark and its line ends. */
export function decode(input: string | Uint8Array, file?: string): string {
  const { text, fault } =
    typeof input === "string"
      ? stopAtNul({ text: input }, false)
      : stopAtNul(decodeBytes(toBytes(input), sniff(input) ?? "utf-8"), true);
  if (!fault) return text;
  const sound = dropBom(text);
  throw new Source(sound, file).error("ENCODING", fault, sound.length);
}

export function toBytes(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return input as Uint8Array;
  throw new TypeError(
    `Expected a file's content as a string or a Uint8Array, not ${typeof input}.`,
  );
}

export function openSource(input: string | Uint8Array, file?: string): Source {
  return new Source(dropBom(decode(input, file)), file);
}
