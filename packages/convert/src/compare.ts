import { type Path, StacheError } from "@stache-backwards/core";
import { describePath, isContainer, isDate, toLineFeeds } from "@stache-backwards/core/internal";
import { entriesOf, isEqual } from "@stache-backwards/stringify/internal";
import type { Warnings } from "./shared/warnings.js";

function kindOf(value: unknown): string {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return typeof value === "string" ? "text" : `a ${isDate(value) ? "date" : typeof value}`;
}

/** Compares data with what its converted file reads as. A changed type is a warning; changed text is an error. */
export function reportChanges(
  data: unknown,
  back: unknown,
  format: string,
  warnings: Warnings,
): void {
  const changes = new Map<string, Path[]>();
  const note = (change: string, path: Path): void => {
    if (!changes.get(change)?.push(path)) changes.set(change, [path]);
  };
  const compare = (before: unknown, after: unknown, path: Path): void => {
    if (isContainer(before) && isContainer(after)) {
      for (const [key, child] of entriesOf(before))
        compare(child, Object.hasOwn(after, key) ? after[key] : undefined, [...path, key]);
    } else if (
      isEqual(before, after) ||
      (typeof after === "bigint" && String(before) === String(after))
    ) {
      return;
    } else if (
      typeof before === "string" &&
      format === "markdown" &&
      toLineFeeds(before) === after
    ) {
      note("a CR is written, but reads back as LF", path);
    } else if (
      after !== undefined &&
      typeof before !== "string" &&
      kindOf(before) !== kindOf(after)
    ) {
      note(`${kindOf(before)} becomes ${kindOf(after)}`, path);
    } else {
      const reason = `${describePath(path)} would change in ${format}. Choose another format.`;
      throw new StacheError("UNSUPPORTED_VALUE", reason, { path });
    }
  };
  compare(data, back, []);
  for (const [change, [first, ...others]] of changes) {
    warnings.warn(
      `In ${format}, ${change}: ${describePath(first!)}${others.length ? ` and ${others.length} more` : ""}.`,
    );
  }
}
