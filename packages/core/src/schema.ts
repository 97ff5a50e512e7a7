import type { Builder } from "./builder.js";
import type { Path } from "./content.js";
import { StacheError } from "./error.js";
import { describePath, printable } from "./printable.js";
import type { Source } from "./source.js";

export interface StandardIssue {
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

export function pathOfIssue({ path = [] }: StandardIssue): Path {
  return Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
}

export function validate(
  data: object,
  schema: StandardSchema,
  source: Source,
  builder: Builder,
): unknown {
  const { file } = source;
  const result = schema["~standard"].validate(data);
  if ("then" in result)
    throw new StacheError("SCHEMA", "The schema is asynchronous. Run it yourself.", { file });
  if (!result.issues) return result.value;

  let excerpt = "";
  const issues = result.issues.map((issue) => {
    const path = pathOfIssue(issue);
    const position = source.locate(builder.offsetOf(path));
    excerpt += `\n  ${printable(`${describePath(path)} (line ${position.line}): ${issue.message}`)}`;
    return { message: issue.message, path, ...position };
  });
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
