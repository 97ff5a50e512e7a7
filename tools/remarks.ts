import { openSource, scan } from "@stache-backwards/core/internal";

/** The comments and loose text that formatting must keep. */
export function remarksOf(input: string | Uint8Array): string[] {
  const source = openSource(input);
  const remarks = scan(source, "content").filter(({ kind }) => kind !== "block");
  return remarks
    .map(({ start, end }) => source.slice(start, end))
    .filter((remark) => remark !== "{{!}}");
}
