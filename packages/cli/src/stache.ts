#!/usr/bin/env node
import { CommanderError } from "commander";
import { describeFailure, UsageError } from "./failure.js";
import { createProgram } from "./program.js";
import { ignoreClosedPipes, report } from "./terminal.js";

ignoreClosedPipes();
try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && 2;
  } else {
    report("error", describeFailure(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
