import type { Path } from "./content.js";
import { StacheError } from "../errors/error.js";
import { printable } from "../errors/printable.js";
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

/** `getIndex` is only called to place issues. */
export function validate(
  data: object,
  schema: StandardSchema,
  file: string | undefined,
  getIndex: () => BlockIndex,
): unknown {
  const result = schema["~standard"].validate(data);
  if (!("then" in result)) {
    if (result.issues) throw schemaError(schemaIssuesOf(result), getIndex());
    return result.value;
  }
  // Nobody can await it, and its rejection would end the process.
  result.then(undefined, () => undefined);
  throwFromZod(schema, data);
  const reason =
    "The schema gave a promise: it is asynchronous, or one of its functions threw. extract cannot wait, so leave the schema out, and await it on the result.";
  throw new StacheError("SCHEMA", reason, { file });
}

/** When a user's transform throws, Zod 4 hides the error in a promise. Its own method lets it through. */
function throwFromZod(schema: StandardSchema, data: object): void {
  const zod = schema as { _zod?: unknown; safeParse?: (data: object) => unknown };
  try {
    if (zod._zod) zod.safeParse?.(data);
  } catch (error) {
    if ((error as Error | undefined)?.constructor?.name !== "$ZodAsyncError") throw error;
  }
}

/** The error that lists a schema's issues, each at the line of its value. */
export function schemaError(
  found: { message: string; path: Path }[],
  index: BlockIndex,
): StacheError {
  const { source } = index;
  const issues = found.map(({ message, path }) => ({
    message,
    path,
    ...source.locate(index.find(path).start),
  }));
  const excerpt = issues
    .map(
      ({ path, line, message }) =>
        `\n  ${printable(`${describePath(path)} (line ${line}): ${message}`)}`,
    )
    .join("");
  const { line, column, path } = issues[0] ?? {};
  return new StacheError("SCHEMA", "The content does not fit the schema.", {
    file: source.file,
    line,
    column,
    path,
    issues,
    excerpt,
  });
}
