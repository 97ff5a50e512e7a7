import type { Command } from "commander";
import { examples } from "../help.js";

/** It takes its settings from the editor, and so has none of the flags for reading. */
export function define(command: Command): void {
  command
    .description("start the language server, for an editor")
    .option("--stdio", "speak over standard input and output, as it always does")
    .addOption(command.createOption("--clientProcessId <id>").hideHelp())
    .addHelpText("after", examples("lsp --stdio"))
    .action(async () => (await import("@stache-backwards/language-server")).startServer());
}
