import type { Segment } from "./content.js";
import { type SchemaIssue, StacheError } from "./error.js";
import { describePath } from "./path.js";
import type { Places } from "./places.js";
import { printable } from "./printable.js";
import type { Source } from "./source.js";

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** The part of the Standard Schema interface that we call. Zod, Valibot and others have it. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  };
}

export function locateIssues(
  found: readonly StandardIssue[],
  source: Source,
  places: Places,
): SchemaIssue[] {
  return found.map(({ message, path: steps = [] }) => {
    const path = Array.from(steps, (step): Segment => {
      const key = typeof step === "object" ? step.key : step;
      return typeof key === "number" ? key : String(key);
    });
    return { message, path, ...source.locate(places.offsetOf(path)) };
  });
}

export function validate(
  data: object,
  schema: StandardSchema,
  source: Source,
  places: Places,
): unknown {
  const { file } = source;
  const result = schema["~standard"].validate(data);
  if ("then" in result) {
    result.catch(() => undefined);
    throw new StacheError(
      "SCHEMA",
      "The schema is asynchronous, and extract is not. Validate its result yourself.",
      { file },
    );
  }
  if (!result.issues) return result.value;

  const issues = locateIssues(result.issues, source, places);
  const list = issues.map(
    ({ path, line, message }) => `${describePath(path)} (line ${line}): ${message}`,
  );
  const { line, column, path } = issues[0] ?? {};
  const excerpt = list.map((item) => `  ${printable(item)}`).join("\n");
  const reason = "The content does not fit the schema.";
  throw new StacheError("SCHEMA", reason, { file, line, column, path, issues, excerpt });
}
