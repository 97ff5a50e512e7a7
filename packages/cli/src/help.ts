import type { Command, Option } from "commander";

export const FILES = "files, folders or globs; !glob excludes, and - is standard input";
export const PATH = "such as title, nav.links[0].href or errors['404']";

export function listsOption(command: Command, description: string): Option {
  return command.createOption("--lists <style>", description).choices(["numbered", "unnumbered"]);
}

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
