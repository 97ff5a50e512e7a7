import { type Path, StacheError } from "../errors/error.js";
import { printable } from "../errors/printable.js";
import type { Source } from "../text/source.js";
import type { BlockIndex } from "./block-index.js";
import { describePath } from "./path.js";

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

/** A schema's issues, with their paths as segments. */
export function schemaIssuesOf(result: StandardResult<unknown>): { message: string; path: Path }[] {
  return (result.issues ?? []).map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, (step) => {
      const key = typeof step === "object" ? step.key : step;
      return typeof key === "number" ? key : String(key);
    }),
  }));
}

export function validate(
  data: object,
  schema: StandardSchema,
  source: Source,
  index: BlockIndex,
): unknown {
  const { file } = source;
  const result = schema["~standard"].validate(data);
  if ("then" in result)
    throw new StacheError(
      "SCHEMA",
      "The schema is asynchronous, and extract is not. Leave it out, and await the schema on the result.",
      { file },
    );
  if (!result.issues) return result.value;

  const issues = schemaIssuesOf(result).map((issue) => ({
    ...issue,
    ...source.locate(index.find(issue.path).start),
  }));
  const excerpt = issues
    .map(
      ({ path, line, message }) =>
        `\n  ${printable(`${describePath(path)} (line ${line}): ${message}`)}`,
    )
    .join("");
  const { line, column, path } = issues[0] ?? {};
  throw new StacheError("SCHEMA", "The content does not fit the schema.", {
    file,
    line,
    column,
    path,
    issues,
    excerpt,
  });
}
