import type { Command } from "commander";

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  stache ${line}`).join("\n")}`;
}

/** The flags of every command that reads content files. */
export function addReadFlags(command: Command): void {
  command
    .option(
      "--encoding <name>",
      "the code page of files that are not Unicode, such as windows-1252",
    )
    .option("--block-name <name>", "the name of the blocks (default: content)")
    .option("--escapers <module>", "a module whose default export holds your own escapers");
}
