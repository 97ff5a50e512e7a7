import { openSource, parseFile, type Remark, toLineFeeds } from "@stache-backwards/core/internal";

/** What formatting must keep: each block's comments and loose text, and those that are set apart. */
export function ownersOf(input: string | Uint8Array): object[] {
  const read = (remarks: readonly Remark[]): string[] =>
    remarks.map(({ text }) => toLineFeeds(text)).filter((text) => text !== "{{!}}");
  return parseFile(openSource(input), {}, "syntax").entries.map(
    ({ above, block, beside, isIgnored }) => ({
      isApart: !block,
      above: read(above),
      beside: read(beside),
      isIgnored,
    }),
  );
}
