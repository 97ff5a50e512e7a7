import { StacheError } from "@stache-backwards/core";
import {
  findHeadings,
  openSource,
  parseFile,
  type Remark,
  toLineFeeds,
} from "@stache-backwards/core/internal";

const read = (remarks: readonly Remark[]): string[] =>
  remarks.map(({ text }) => toLineFeeds(text)).filter((text) => text !== "{{!}}");

/** What formatting must keep: each block's comments and loose text, those that are set apart, and whose headings they are. */
export function ownersOf(input: string | Uint8Array): object[] {
  const { entries } = parseFile(openSource(input), {}, "syntax");
  return [
    ...entries.map(({ above, block, beside, isIgnored }) => ({
      isApart: !block,
      above: read(above),
      beside: read(beside),
      isIgnored,
    })),
    ...headingsOf(input),
  ];
}

/** Only a sound file has headings. */
function headingsOf(input: string | Uint8Array): object[] {
  try {
    const { entries, data } = parseFile(openSource(input), {}, "data");
    return findHeadings(entries, data!).map(({ path, remarks }) => ({
      path,
      heading: read(remarks),
    }));
  } catch (error) {
    if (error instanceof StacheError) return [];
    throw error;
  }
}
