import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { getSystemErrorMap } from "node:util";
import { StacheError } from "@stache-backwards/core";
import { printable } from "@stache-backwards/core/internal";
import { realPathOf, shown, toSlashes } from "./io/paths.js";

/** A failure whose message says all that the user needs. */
export class Failure extends Error {
  constructor(message: string) {
    super(printable(message));
  }
}

/** The command line is wrong, rather than a file. */
export class UsageError extends Failure {}

export function asUsage<Result>(readArgument: () => Result): Result {
  try {
    return readArgument();
  } catch (error) {
    throw error instanceof StacheError ? new UsageError(error.reason) : error;
  }
}

/** A message for the user, which names `file` if the error does not. Only our own faults get a stack. */
export function describeFailure(error: unknown, file?: string): string {
  const place = file === undefined ? "" : `${printable(file)}: `;
  if (error instanceof Failure) return error.message;
  if (error instanceof StacheError)
    return error.file === undefined ? place + error.message : error.message;
  const { errno, code, path, dest, message, stack } = error as NodeJS.ErrnoException & {
    dest?: string;
  };
  if (code === undefined) return place + (stack ?? String(error));
  const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  // A rename that fails is about the file that it was to replace, and not about our temporary one.
  const name = file ?? (dest === undefined ? path : shown(dest)) ?? "stache";
  const mayBeHeld =
    code === "EBUSY" || (code === "EPERM" && (dest || process.platform === "win32"));
  const advice = mayBeHeld
    ? " It may be open in another program, or read-only. Close it there, and try again."
    : "";
  return printable(`${toSlashes(name)}: ${cause} (${code}).${advice}`);
}

/** What a user's module threw, with the line in it. */
export function describeThrown(error: unknown, module: string): string {
  if (!(error instanceof Error)) return String(error);
  // A frame names the real file, and that of an ES module by its URL, in which "é" is "%C3%A9".
  const real = realPathOf(module);
  const names = [module, real]
    .flatMap((path) => [path, pathToFileURL(path).pathname])
    .map((path) => basename(path));
  const isInModule = (line: string): boolean =>
    names.some((name) => toSlashes(line, "win32").includes(`/${name}:`));
  const frame = error.stack?.split("\n").find((line) => /^\s+at /.test(line) && isInModule(line));
  const position = frame && /:\d+:\d+(?=\)?$)/.exec(frame)?.[0];
  const message =
    error instanceof StacheError || error instanceof Failure
      ? error.message.split("\n")[0]!
      : String(error);
  return position ? `${message} (at ${module}${position})` : message;
}
