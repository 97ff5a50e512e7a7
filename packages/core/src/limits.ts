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
    // The wording of V8, Node, SpiderMonkey and JavaScriptCore.
    const refusal = /string length|string longer|size overflow|out of memory/i;
    if (error instanceof StacheError || !refusal.test(String(error))) throw error;
    throw new StacheError(
      "LIMIT",
      "The text is longer than the engine's longest string. Split it, or read it with readBlocks.",
    );
  }
}
