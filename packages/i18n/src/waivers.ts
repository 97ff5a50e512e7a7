// A person can say that a finding is meant. That holds for one source text with one translation.
import type { BlockValue } from "@stache-backwards/stringify";
import { hashOfText } from "./stamps.js";

export const WAIVER = "data-accepted";

export const waiverFor = (source: string, text: string): string =>
  hashOfText(JSON.stringify([source, text]));

export function isWaived(block: BlockValue | undefined, source: string): boolean {
  return block?.[WAIVER] !== undefined && String(block[WAIVER]) === waiverFor(source, block.text);
}
