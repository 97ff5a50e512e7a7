import type { StacheError } from "../errors/error.js";
import { withinStringLimit } from "../errors/limits.js";
import { findNul } from "./find-nul.js";
import { BOM, Source } from "./source.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** How many bytes may pass before they show their encoding. */
export const DETECTION_LENGTH = 4096;
/** How far past a NUL we look for its cause. */
export const NUL_REACH = 256;
const BRACE = 0x7b;
const PUNCTUATION = new Set(Array.from("\n\r {:=-", (character) => character.charCodeAt(0)));
/** A decoder does not say where it failed, so each failure is narrowed down with the next step. */
const STEPS = [1 << 30, 1 << 20, 1 << 10, 1];
const STRICT = { fatal: true, ignoreBOM: true };
// Making a decoder takes longer than decoding a small file.
let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

/** Sound text, and why it stops where it does if it is not the whole input. */
export interface Decoded {
  text: string;
  fault?: string;
}

/**
 * The encoding that the first telling bytes show: a byte-order mark, a tag, or punctuation in
 * UTF-16 and one more ASCII character. Not any zero will do, since many Chinese characters have one.
 */
export function detectEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const end = Math.min(bytes.length, DETECTION_LENGTH);
  for (let at = 0; at + 2 < end; at += 2) {
    const first = bytes[at]!;
    const second = bytes[at + 1]!;
    const third = bytes[at + 2]!;
    if (first === BRACE && second === BRACE && third === BRACE) return "utf-8";
    if (at + 3 === end) break;
    const fourth = bytes[at + 3]!;
    if (second === 0 && fourth === 0 && third !== 0 && PUNCTUATION.has(first)) return "utf-16le";
    if (first === 0 && third === 0 && fourth !== 0 && PUNCTUATION.has(second)) return "utf-16be";
  }
  return undefined;
}

/** Decodes up to the first bad byte. A byte-order mark stays. `advice` is one more way out of a fault. */
export function decodeBytes(bytes: Uint8Array, encoding: Encoding = "utf-8", advice = ""): Decoded {
  if (encoding === "utf-8" && bytes.length < STEPS[1]!) {
    try {
      utf8Decoder ??= new TextDecoder(encoding, STRICT);
      return { text: utf8Decoder.decode(bytes) };
    } catch {
      // The steps below find the place.
    }
  }
  let attempt: Attempt = { text: "", failedAt: 0 };
  for (const step of STEPS) {
    attempt = decodeInSteps(bytes, encoding, attempt.failedAt!, step);
    if (attempt.failedAt === undefined) return { text: attempt.text };
  }
  const cause = `This is not valid ${encoding.toUpperCase()}: the file is cut short, or in a code page such as Windows-1252.`;
  return { text: attempt.text, fault: `${cause} Save the file as UTF-8.${advice}` };
}

interface Attempt {
  text: string;
  /** Where the step that failed began. */
  failedAt?: number;
}

function decodeInSteps(
  bytes: Uint8Array,
  encoding: Encoding,
  soundLength: number,
  step: number,
): Attempt {
  const decoder = new TextDecoder(encoding, STRICT);
  let text = "";
  let at = 0;
  while (at < bytes.length) {
    const end = at < soundLength ? Math.min(soundLength, at + STEPS[1]!) : at + step;
    const piece = bytes.subarray(at, end);
    try {
      text = withinStringLimit(() => text + decoder.decode(piece, { stream: end < bytes.length }));
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return { text, failedAt: at };
    }
    at = end;
  }
  return { text };
}

/** Cuts the text at its first NUL, which no content file holds. */
export function stopAtNul(decoded: Decoded): Decoded {
  const { text } = decoded;
  const at = findNul(text);
  if (at < 0) return decoded;
  const fault = /\0.\0/s.test(text.slice(at, at + NUL_REACH))
    ? "This is UTF-16 or UTF-32 that was read as UTF-8. Save the file as UTF-8, or pass UTF-16 as bytes."
    : 'A raw NUL is not text. Remove it, or write it as \\u0000 in a block with encoding="backslash".';
  return { text: text.slice(0, at), fault };
}

/** As much of a file as decodes, and the error at its end if that is not all of it. */
export function decodeSource(
  input: string | Uint8Array,
  file?: string,
  advice?: string,
): { source: Source; error?: StacheError } {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("Pass the file as a string or a Uint8Array.");
  }
  const decoded =
    typeof input === "string" ? { text: input } : decodeBytes(input, detectEncoding(input), advice);
  const { text, fault } = stopAtNul(decoded);
  const bom = text.startsWith(BOM) ? BOM : "";
  const source = new Source(text.slice(bom.length), file);
  source.bom = bom;
  return fault
    ? { source, error: source.error("ENCODING", fault, source.text.length) }
    : { source };
}

/** The way from a file, as text or as bytes, to what every reader takes. */
export function openSource(input: string | Uint8Array, file?: string, advice?: string): Source {
  const { source, error } = decodeSource(input, file, advice);
  if (error) throw error;
  return source;
}
