import {
  decodeBytes,
  type Decoded,
  detectEncoding,
  DETECTION_LENGTH,
  type Encoding,
  NUL_REACH,
  stopAtNul,
} from "./decode.js";
import { BOM } from "./source.js";

type Chunk = string | Uint8Array;

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

/** The part of a web stream that every browser has. Not all of them can iterate over one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream;

function isWebStream(chunks: Chunks): chunks is WebStream {
  return typeof (chunks as Partial<WebStream>).getReader === "function";
}

async function* readWebStream(stream: WebStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value!;
  } finally {
    // A stream that has failed refuses this with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

/** Decodes chunks as `openSource` does a file, wherever they split. Stop at the first fault. */
export class ChunkDecoder {
  #encoding: Encoding | undefined;
  #bytes = NO_BYTES;
  #held = "";
  #isStart = true;

  addBytes(chunk: Uint8Array): Decoded {
    this.#bytes = this.#bytes.length ? joinBytes(this.#bytes, chunk) : chunk;
    return this.#release(this.#takeBytes(false), false);
  }

  *addText(text: string): Generator<Decoded> {
    if (this.#bytes.length) yield this.#release(this.#takeBytes(true), false);
    yield this.#release({ text }, false);
  }

  finish(): Decoded {
    return this.#release(this.#takeBytes(true), true);
  }

  #takeBytes(all: boolean): Decoded {
    const bytes = this.#bytes;
    const encoding = (this.#encoding ??=
      detectEncoding(bytes) ?? (all || bytes.length >= DETECTION_LENGTH ? "utf-8" : undefined));
    const end = !encoding ? 0 : all ? bytes.length : endOfWholeCharacters(bytes, encoding);
    // A copy, since a stream may fill its chunk anew.
    this.#bytes = end === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(end));
    return decodeBytes(bytes.subarray(0, end), encoding);
  }

  #release({ text, fault }: Decoded, isLast: boolean): Decoded {
    this.#held += text;
    const sound = stopAtNul({ text: this.#held, fault });
    // The error for a NUL says whether the file is UTF-16 or binary, which takes more text to tell.
    const awaitsCause =
      sound.fault && !fault && !isLast && this.#held.length < sound.text.length + NUL_REACH;
    if (awaitsCause) return { text: "" };
    this.#held = "";
    const hasBom = this.#isStart && sound.text.startsWith(BOM);
    if (sound.text) this.#isStart = false;
    return hasBom ? { ...sound, text: sound.text.slice(1) } : sound;
  }
}

export async function* decodeChunks(chunks: Chunks): AsyncGenerator<Decoded> {
  const decoder = new ChunkDecoder();
  for await (const chunk of isWebStream(chunks) ? readWebStream(chunks) : chunks) {
    if (typeof chunk === "string") yield* decoder.addText(chunk);
    else if (ArrayBuffer.isView(chunk)) yield decoder.addBytes(chunk);
    else throw new TypeError("Each chunk must be a string or a Uint8Array.");
  }
  yield decoder.finish();
}

function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

function endOfWholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  const { length } = bytes;
  if (encoding !== "utf-8") {
    const end = length - (length % 2);
    const highByte = bytes[encoding === "utf-16le" ? end - 1 : end - 2] ?? 0;
    return highByte >= 0xd8 && highByte <= 0xdb ? end - 2 : end;
  }
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return length - back;
  }
  return length;
}
