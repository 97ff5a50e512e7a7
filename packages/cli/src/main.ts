import { describeFailure, UsageError } from "./failure.js";
import { report } from "./io/terminal.js";

/** Runs one command, and leaves its outcome in `process.exitCode`. */
export async function main(words: string[]): Promise<void> {
  const [command, file, path, ...rest] = words;
  // Scripts call `get` in loops. With no flags to parse, it need not wait for the parser to load.
  const isPlainGet = command === "get" && !rest.length && !words.some((word) => /^-./.test(word));
  try {
    if (isPlainGet && file) await (await import("./commands/get.js")).get(file, path, {});
    else await (await import("./program.js")).runProgram(words);
  } catch (error) {
    report("error", describeFailure(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
