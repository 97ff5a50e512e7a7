// A person can say that a finding is meant. That holds for one source text with one translation.
import type { BlockValue } from "@stache-backwards/stringify";
import { hashOfText } from "./stamps.js";

export const WAIVER = "data-accepted";

/** To excuse a lacking `escape` too, a waiver has to include it. So one for a placeholder does not excuse an escape that the source gets later. */
export const waiverFor = (source: string, text: string, escape?: string): string =>
  hashOfText(JSON.stringify(escape ? [source, text, escape] : [source, text]));

/** The `escape` of the source, if the translation's block does not have it. A text in JSON has no block. */
export function lackedEscape(
  block: BlockValue | undefined,
  source: BlockValue,
): string | undefined {
  return source.escape && block?.escape !== source.escape ? source.escape : undefined;
}

export function isEscapeWaived(
  block: BlockValue | undefined,
  { text, escape }: BlockValue,
): boolean {
  return !!block && !!escape && String(block[WAIVER]) === waiverFor(text, block.text, escape);
}

/** Whether its placeholders and tags are meant. */
export function isWaived(block: BlockValue | undefined, source: BlockValue): boolean {
  if (block?.[WAIVER] === undefined) return false;
  return (
    String(block[WAIVER]) === waiverFor(source.text, block.text) || isEscapeWaived(block, source)
  );
}
