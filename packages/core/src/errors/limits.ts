import { StacheError } from "./error.js";

export const MAX_DEPTH = 256;
export const MAX_HOLES = 100_000;

/** Throws `LIMIT` if `depth` is too much. `what` names the data, and `place` gives the error its place. */
export function checkDepth(
  depth: number,
  what: string,
  place = (error: StacheError): unknown => error,
): void {
  if (depth > MAX_DEPTH) throw place(tooDeep(what));
}

export function tooDeep(what: string): StacheError {
  return new StacheError("LIMIT", `${what} is over ${MAX_DEPTH} levels deep. Flatten the data.`);
}

/**
 * Runs `work`, and turns the engine's refusal to make so long a string into `LIMIT`. No user's
 * code may run inside it, or that code's own `RangeError` would be taken for the engine's.
 */
export function withinStringLimit<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // As V8 and Safari, Firefox, and Node's decoders report it.
    const { name, code } = error as { name?: string; code?: string };
    if (name !== "RangeError" && name !== "InternalError" && code !== "ERR_STRING_TOO_LONG")
      throw error;
    throw new StacheError(
      "LIMIT",
      "The text is longer than the longest string that this JavaScript engine can hold. Split the file.",
    );
  }
}
