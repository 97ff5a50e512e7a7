import { inspect } from "@stache-backwards/core/internal";

/** The comments and loose text that formatting must keep. */
export function remarksOf(input: string | Uint8Array): string[] {
  const { source, nodes } = inspect(input, {});
  const remarks = nodes.filter(({ kind }) => kind !== "block");
  return remarks
    .map(({ start, end }) => source.slice(start, end))
    .filter((remark) => remark !== "{{!}}");
}
