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

/** Decodes a stream as `openSource` does a file, wherever its chunks split. Stop at the first fault. */
export async function* decodeChunks(chunks: Chunks): AsyncGenerator<Decoded> {
  let encoding: Encoding | undefined;
  let bytes: Uint8Array = new Uint8Array();
  let held = "";
  let isStart = true;

  function takeBytes(all: boolean): Decoded {
    encoding ??=
      detectEncoding(bytes) ?? (all || bytes.length >= DETECTION_LENGTH ? "utf-8" : undefined);
    if (!encoding) return { text: "" };
    const end = all ? bytes.length : endOfWholeCharacters(bytes, encoding);
    const decoded = decodeBytes(bytes.subarray(0, end), encoding);
    bytes = bytes.slice(end);
    return decoded;
  }

  function release({ text, fault }: Decoded, isLast: boolean): Decoded {
    held += text;
    const sound = stopAtNul({ text: held, fault });
    // What follows a NUL tells its cause.
    const awaitsCause =
      sound.fault && !fault && !isLast && held.length < sound.text.length + NUL_REACH;
    if (awaitsCause) return { text: "" };
    held = "";
    const hasBom = isStart && sound.text.startsWith(BOM);
    if (sound.text) isStart = false;
    return hasBom ? { ...sound, text: sound.text.slice(1) } : sound;
  }

  for await (const chunk of isWebStream(chunks) ? readWebStream(chunks) : chunks) {
    if (typeof chunk === "string") {
      if (bytes.length) yield release(takeBytes(true), false);
      yield release({ text: chunk }, false);
    } else {
      if (!ArrayBuffer.isView(chunk))
        throw new TypeError("Each chunk must be a string or a Uint8Array.");
      const joined = new Uint8Array(bytes.length + chunk.length);
      joined.set(bytes);
      joined.set(chunk, bytes.length);
      bytes = joined;
      yield release(takeBytes(false), false);
    }
  }
  yield release(takeBytes(true), true);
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
