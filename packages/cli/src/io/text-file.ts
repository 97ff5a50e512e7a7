// A file's text, and the way back to bytes in the encoding that it came in.
import { isAscii, isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import { StacheError } from "@stache-backwards/core";
import {
  detectEncoding,
  openSource,
  printable,
  quote,
  type Source,
} from "@stache-backwards/core/internal";
import { UsageError } from "../failure.js";
import { readFile } from "./disk.js";
import { toSlashes } from "./paths.js";
import { report } from "./terminal.js";

export const STDIN = "-";
const REPLACEMENT = Buffer.from("\ufffd");

export interface CodePage {
  name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export interface TextFile {
  /** The name for messages. */
  name: string;
  bytes: Buffer;
  /** With its byte-order mark and its line ends. */
  text: string;
  source: Source;
  encoding: CodePage;
}

const UNICODE = {
  "utf-8": {
    name: "UTF-8",
    decode: (bytes) => bytes.toString(),
    encode: (text) => Buffer.from(text),
  },
  "utf-16le": {
    name: "UTF-16",
    decode: (bytes) => bytes.toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le"),
  },
  "utf-16be": {
    name: "UTF-16",
    decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
} satisfies Record<string, CodePage>;

export const UTF8: CodePage = UNICODE["utf-8"];

export async function loadCodePage(name: string): Promise<CodePage | undefined> {
  // These are told from the bytes.
  if (/^utf-?(?:8|16|16-?[lb]e)$/i.test(name)) return undefined;
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(name) || /^(?:hex|base64)$/i.test(name)) {
    throw new UsageError(
      `The encoding ${quote(name)} is unknown. Use a name such as windows-1252, iso-8859-2 or shift_jis.`,
    );
  }
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}

/** A pipe, such as the shell's <(…), has no real path. */
export function isStream(path: string): boolean {
  return path === STDIN || /^\/(?:dev\/(?:fd\/|stdin)|proc\/self\/fd\/)/.test(path);
}

export function nameOf(path: string): string {
  return path === STDIN ? "<stdin>" : toSlashes(path);
}

export function requireFile(path: string): void {
  const isFolder = path !== STDIN && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (isFolder === undefined)
    throw new UsageError(`${path}: There is no such file. Check its path.`);
  if (isFolder) throw new UsageError(`${path}: This is a folder. Name one file in it.`);
}

export async function readTextFile(
  path: string,
  codePage: CodePage | undefined,
): Promise<TextFile> {
  return toTextFile(nameOf(path), await readBytes(path), codePage);
}

export async function readBytes(path: string): Promise<Buffer> {
  return path === STDIN ? Buffer.concat(await process.stdin.toArray()) : readFile(path);
}

export function toTextFile(name: string, bytes: Buffer, codePage: CodePage | undefined): TextFile {
  try {
    return decode(name, bytes, codePage);
  } catch (error) {
    // A file that is too long has no text yet, and so its error has no place.
    if (!(error instanceof StacheError) || error.file !== undefined) throw error;
    throw new StacheError(error.code, error.reason, { file: name });
  }
}

function decode(name: string, bytes: Buffer, codePage: CodePage | undefined): TextFile {
  const toFile = (source: Source, encoding: CodePage): TextFile => ({
    name,
    bytes,
    text: source.bom + source.text,
    source,
    encoding,
  });
  const unicode = detectEncoding(bytes) ?? "utf-8";
  if (codePage && (unicode === "utf-8" || /^(?:utf.?32|ucs.?4)/i.test(codePage.name))) {
    // In a folder of mixed files, the code page would garble those already in UTF-8.
    if (isAscii(bytes) || !isUtf8(bytes))
      return toFile(decodeCodePage(bytes, codePage, name), codePage);
    report(
      "warning",
      printable(`${name}: This is valid UTF-8, and is read as that, not as ${codePage.name}.`),
    );
  }
  return toFile(
    openSource(bytes, name, " Or name its code page: --encoding windows-1252."),
    UNICODE[unicode],
  );
}

function decodeCodePage(bytes: Buffer, codePage: CodePage, name: string): Source {
  const source = openSource(codePage.decode(bytes), name);
  const lost = source.text.indexOf("\ufffd");
  const hasUtf8Mark = bytes.subarray(0, 3).equals(Buffer.from("\ufeff"));
  if (lost < 0 && !hasUtf8Mark) return source;
  const cause = hasUtf8Mark
    ? "The file is marked as UTF-8, but is not all valid."
    : `This byte means nothing in ${codePage.name}.`;
  throw source.error(
    "ENCODING",
    `${cause} Check --encoding, or save the file as UTF-8.`,
    Math.max(lost, 0),
  );
}

/** The bytes of a file's new text. Throws unless they read back as that text, and the old text as the old bytes. */
export function encodeLike({ name, bytes, text: old, encoding }: TextFile, text: string): Buffer {
  const encoded = encoding.encode(text);
  // All text fits UTF-8, but for half of a surrogate pair.
  if (encoding === UTF8 && !encoded.includes(REPLACEMENT)) return encoded;
  const back = encoding.decode(encoded);
  if (back !== text) {
    const source = openSource(text, name);
    const [wanted, got] = [source.text, back.replace(/^\ufeff/, "")];
    let offset = 0;
    while (wanted[offset] === got[offset]) offset++;
    const character = String.fromCodePoint(wanted.codePointAt(offset) ?? 0);
    const reason = `${quote(character)} does not fit ${encoding.name}, the file's encoding. Save the file as UTF-8 first.`;
    throw source.error("ENCODING", reason, offset);
  }
  // Some code pages have two spellings of one character.
  if (encoding !== UTF8 && !encoding.encode(old).equals(bytes)) {
    const reason = `Writing ${encoding.name} would change bytes that were not edited. Save the file as UTF-8 first.`;
    throw new StacheError("ENCODING", reason, { file: name });
  }
  return encoded;
}
