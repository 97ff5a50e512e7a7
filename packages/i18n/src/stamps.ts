// A stamp is a short hash of the source's text, such as `3fa9c01b7e`, after up to two marks: `guess_form_3fa9c01b7e`.
import { createHash } from "node:crypto";
import { GUESS, STAMP } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";

const HASH_LENGTH = 10;
const FORM = "form";
const MARKED = new RegExp(`^(${GUESS}(?:_|$))?(${FORM}_)?(.*)`, "s");

export interface Stamp {
  hash: string;
  /** Nobody has confirmed that the translation belongs to this text. */
  isGuess?: boolean;
  /** The key is a variant that the source never had, such as `n_few` for its `n`. */
  isVariant?: boolean;
}

export function hashOfText(text: string): string {
  // UTF-8 would give all lone surrogates one hash.
  const exact = /\p{Cs}/u.test(text) ? JSON.stringify(text) : text;
  return createHash("sha256").update(exact).digest("hex").slice(0, HASH_LENGTH);
}

/** `undefined` if the block has none, or the empty one of a filler. */
export function stampIn(block: BlockValue | undefined): Stamp | undefined {
  // A stamp without quotes reads as a number.
  const written = block?.[STAMP]?.toString();
  if (!written) return undefined;
  const [, guess, variant, hash] = MARKED.exec(written)!;
  return { hash: hash!, isGuess: guess !== undefined, isVariant: variant !== undefined };
}

/** The attribute, to be spread among others. */
export function stamped({ hash, isGuess, isVariant }: Stamp): { [STAMP]: string } {
  return { [STAMP]: [isGuess && GUESS, isVariant && FORM, hash].filter(Boolean).join("_") };
}

/** A filler is a copy of another locale's text that closes a hole in a list. It counts as missing. */
export const FILLER = { [STAMP]: "" };

export const isFiller = (block: BlockValue | undefined): boolean => block?.[STAMP] === "";

/** A region's filler has the hashes of the source's text and of its own, to show whether someone has edited it. */
export const COPY = "data-copy";

export const copyMark = (source: string, text: string): string =>
  `${hashOfText(source)}_${hashOfText(text)}`;

export const isMarkedCopy = (block: BlockValue): boolean =>
  isFiller(block) && String(block[COPY]).endsWith(`_${hashOfText(block.text)}`);

/** A region's filler that someone has given other words, and not accepted yet. */
export const isEditedCopy = (block: BlockValue): boolean =>
  isFiller(block) && COPY in block && !isMarkedCopy(block);

/** Of a block without a stamp: the hash of the source's text that it stands in for, or else of its own. */
export function copiedHashOf(block: BlockValue): string {
  const mark = isFiller(block) ? block[COPY] : undefined;
  return mark === undefined ? hashOfText(block.text) : String(mark).split("_")[0]!;
}

/** Whether it is a filler that nobody has edited. */
export function isMereFiller(block: BlockValue | undefined, source: string): boolean {
  return block !== undefined && isFiller(block) && (block.text === source || isMarkedCopy(block));
}

export const isBlank = (text: string): boolean => text.trim() === "";

/** Whether a block holds a translator's work. */
export const isTranslation = (block: BlockValue): boolean =>
  !block.type && !isFiller(block) && !isBlank(block.text);
