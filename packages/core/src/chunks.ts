import {
  type Decoded,
  decodeBytes,
  dropBom,
  type Encoding,
  NUL_REACH,
  sniff,
  SNIFF_LENGTH,
  stopAtNul,
  toBytes,
} from "./decode.js";

/** Decodes a stream as `decode` does a file, wherever its chunks split. A fault ends it. */
export async function* decodeChunks(
  chunks: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
): AsyncGenerator<Decoded> {
  let encoding: Encoding | undefined;
  let bytes: Uint8Array = new Uint8Array();
  let held = "";
  let isStart = true;
  let wasBytes = false;

  function takeBytes(all: boolean): Decoded {
    encoding ??= sniff(bytes) ?? (all || bytes.length >= SNIFF_LENGTH ? "utf-8" : undefined);
    if (!encoding) return { text: "" };
    const end = all ? bytes.length : endOfWholeCharacters(bytes, encoding);
    const decoded = decodeBytes(bytes.subarray(0, end), encoding);
    bytes = bytes.slice(end);
    return decoded;
  }

  function release({ text, fault }: Decoded, isLast: boolean): Decoded {
    held += text;
    const nul = held.indexOf("\0");
    // What follows a NUL tells its cause.
    if (nul >= 0 && !isLast && !fault && held.length < nul + NUL_REACH) return { text: "" };
    const decoded = stopAtNul({ text: held, fault }, wasBytes, isStart);
    held = "";
    if (!isStart || !decoded.text) return decoded;
    isStart = false;
    return { text: dropBom(decoded.text), fault: decoded.fault };
  }

  for await (const chunk of chunks) {
    if (typeof chunk === "string") {
      if (bytes.length) yield release(takeBytes(true), false);
      yield release({ text: chunk }, false);
    } else {
      const joined = new Uint8Array(bytes.length + toBytes(chunk).length);
      joined.set(bytes);
      joined.set(chunk, bytes.length);
      bytes = joined;
      wasBytes = true;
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
