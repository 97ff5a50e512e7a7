#!/usr/bin/env node
import { describeFailure, UsageError } from "./failure.js";
import { flushOutput, ignoreClosedPipes, report } from "./io/terminal.js";

async function main(words: string[]): Promise<void> {
  const [command, file, path, ...rest] = words;
  // Scripts call `get` in loops. With no flags to parse, it need not wait for the parser to load.
  if (command === "get" && file && !rest.length && !words.some((word) => /^-./.test(word))) {
    return (await import("./commands/get.js")).get(file, path, {});
  }
  return (await import("./program.js")).runProgram(words);
}

ignoreClosedPipes();
void main(process.argv.slice(2))
  .catch((error: unknown) => {
    report("error", describeFailure(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  })
  .then(async () => {
    if (process.argv[2] === "lsp") return;
    // A user's module may have left a timer or a connection open.
    await flushOutput();
    process.exit();
  });
