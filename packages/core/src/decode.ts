import { withinStringLimit } from "./limits.js";
import { findNul } from "./search.js";
import { createSource, type Source } from "./source.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const BOM = "\ufeff";
export const SNIFF_LENGTH = 4096;
/** How far past a NUL we look for its cause. */
export const NUL_REACH = 256;
// The first telling pair of bytes: a tag, a byte-order mark, or punctuation in UTF-16 and one more
// ASCII character. Not any zero will do, since many Chinese characters have one.
const SIGNS =
  /^(?:..)*?(?:\{\{\{|(^\xff\xfe|[\n\r {:=-]\0[^\0]\0)|(^\xfe\xff|\0[\n\r {:=-]\0[^\0]))/s;

/** The encoding that the first bytes show. Without a sign of one, a whole file is UTF-8. */
export function sniff(bytes: Uint8Array): Encoding | undefined {
  const sign = SIGNS.exec(
    String.fromCharCode.apply(null, bytes.subarray(0, SNIFF_LENGTH) as unknown as number[]),
  );
  return sign ? (sign[1] ? "utf-16le" : sign[2] ? "utf-16be" : "utf-8") : undefined;
}

/** Sound text, and why it stops where it does if it is not the whole input. */
export type Decoded = [text: string, fault?: string];

/**
 * Decodes up to the first bad byte. A byte-order mark stays. The decoder does not say where it
 * failed, so after a failure it runs again, with finer steps from the place that is `suspect`.
 */
export function decodeBytes(
  bytes: Uint8Array,
  encoding: Encoding = "utf-8",
  suspect = 0,
  step = 1 << 30,
): Decoded {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let text = "";
  for (let at = 0, end; at < bytes.length; at = end) {
    end = at < suspect ? Math.min(suspect, at + (1 << 20)) : at + step;
    const piece = bytes.subarray(at, end);
    const stream = end < bytes.length;
    try {
      withinStringLimit(() => (text += decoder.decode(piece, { stream })));
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      if (step > 1) return decodeBytes(bytes, encoding, at, step >> 10);
      return [
        text,
        `This is not valid ${encoding.toUpperCase()}: the file is cut short, or in a code page such as Windows-1252.`,
      ];
    }
  }
  return [text];
}

/** Cuts the text at its first NUL, which no content file holds. */
export function stopAtNul([text, fault]: Decoded): Decoded {
  const at = findNul(text);
  if (at < 0) return [text, fault];
  const isWide = /\0.\0/s.test(text.slice(at, at + NUL_REACH));
  return [
    text.slice(0, at),
    isWide
      ? "This is UTF-16 or UTF-32 that was read as UTF-8. Pass UTF-16 as bytes."
      : "A raw NUL is not text. Remove it.",
  ];
}

export const ENCODING_MEND = " Save files as UTF-8.";

export function dropBom(text: string): string {
  return text[0] === BOM ? text.slice(1) : text;
}

/** The text of a file, with its byte-order mark and its line ends. */
export function decode(input: string | Uint8Array, file?: string): string {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError("Pass the file as a string or a Uint8Array.");
  const [text, fault] = stopAtNul(
    typeof input === "string" ? [input] : decodeBytes(input, sniff(input)),
  );
  if (!fault) return text;
  throw createSource(dropBom(text), file).error(
    "ENCODING",
    fault + ENCODING_MEND,
    dropBom(text).length,
  );
}

export function openSource(input: string | Uint8Array, file?: string): Source {
  return createSource(dropBom(decode(input, file)), file);
}
