import type { Path } from "@stache-backwards/core";
import { type ParsedFile, schemaError } from "@stache-backwards/core/internal";
import { locationOf } from "../compile.js";

/** Astro gives a schema's issues only inside its message: as Zod's JSON, or in older versions as lines of `**a.b**: cause`. */
function issuesIn(message: string): { path: Path; message: string }[] {
  try {
    return JSON.parse(message.slice(message.indexOf("[\n"), message.lastIndexOf("]") + 1)) as {
      path: Path;
      message: string;
    }[];
  } catch {
    return Array.from(
      message.matchAll(/\*\*([^*\n]+)\*\*: (.*)/g),
      ([, path = "", cause = ""]) => ({ path: path.split("."), message: cause }),
    );
  }
}

export function placeSchemaError(error: unknown, { source, index }: ParsedFile): unknown {
  const issues =
    error instanceof Error && error.name === "InvalidContentEntryDataError"
      ? issuesIn(error.message)
      : [];
  if (!issues.length) return error;
  const placed = schemaError(issues, index!);
  return Object.assign(placed, { loc: locationOf(placed, source.file!) });
}
