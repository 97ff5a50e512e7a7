import type { Command } from "commander";
import { examples } from "../help.js";

const PATTERN = '"locales/{locale}.stache"';
export const FALLBACK = "let a region such as de-AT lack what de has";
export const DRY_RUN = "print a unified diff, and write nothing";

/** With the pattern and the source, which each of these commands takes. `example` goes on from the pattern. */
export function describeCommand(command: Command, description: string, example: string): Command {
  return command
    .description(description)
    .argument("<pattern>", `the files, with {locale} in it, such as ${PATTERN}`)
    .option("--source <locale>", "the locale that the others translate", "en")
    .addHelpText("after", examples(`i18n ${command.name()} ${PATTERN}${example}`));
}
