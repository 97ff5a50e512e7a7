import { StacheError } from "./error.js";

export const MAX_DEPTH = 256;
export const MAX_HOLES = 100_000;

export function tooDeep(what: string): StacheError {
  return new StacheError("LIMIT", `${what} is over ${MAX_DEPTH} levels deep. Flatten the data.`);
}

/** Runs `work`, and turns the engine's refusal to make so long a string into `LIMIT`. */
export function withinStringLimit<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // The wording of V8 and Node, and of other engines.
    if (error instanceof StacheError || !/string l|overflow|memory|BigInt/.test(String(error)))
      throw error;
    throw new StacheError("LIMIT", "The text is over the engine's longest string. Split the file.");
  }
}
