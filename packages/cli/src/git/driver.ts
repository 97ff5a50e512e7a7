// The shell command by which git calls `stache merge`.
import type { ReadFlags } from "../flags.js";

/** One word for the shell. Git reads `%` as the start of a placeholder. */
export function quoteForDriver(word: string): string {
  return `'${word.replaceAll("'", "'\\''").replaceAll("%", "%%")}'`;
}

export function driverCommand(program: string, { encoding, blockName }: ReadFlags): string {
  const flags = Object.entries({ encoding, "block-name": blockName }).flatMap(([name, value]) =>
    value === undefined ? [] : ` --${name}=${quoteForDriver(value)}`,
  );
  return `${program} merge %O %A %B --name=%P --marker-size %L${flags.join("")}`;
}
