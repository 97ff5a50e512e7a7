// The flags by which a project says how its texts are rendered.
import { quote } from "@stache-backwards/core/internal";
import { SYNTAX_NAMES, type SyntaxName } from "@stache-backwards/i18n/internal";
import type { Command, Option } from "commander";
import { UsageError } from "../failure.js";

export interface SyntaxFlags {
  syntax?: SyntaxName;
  placeholder?: RegExp[];
}

export function syntaxOption(command: Command): Option {
  return command.createOption("--syntax <name>", "what renders the texts").choices(SYNTAX_NAMES);
}

/** For the commands that compare a translation with its source. */
export function addSyntaxFlags(command: Command): void {
  command
    .addOption(syntaxOption(command))
    .option(
      "--placeholder <regex>",
      'placeholders of your own, such as "%\\d+"; it can be given several times',
      (given, earlier: RegExp[] = []) => [...earlier, toPattern(given)],
    );
}

function toPattern(given: string): RegExp {
  const refuse = (cause: string): never => {
    throw new UsageError(
      `--placeholder ${quote(given)} ${cause}. Give a regular expression of JavaScript, without slashes, as in --placeholder "%\\d+".`,
    );
  };
  if (/^\/.+\/[a-z]*$/s.test(given)) refuse("has slashes around it");
  let pattern: RegExp;
  try {
    // `\p{L}` needs the flag `u`, which refuses a bare brace, as in `%{\w+}`.
    pattern = new RegExp(given, /\\[pPu]\{/.test(given) ? "gu" : "g");
  } catch (error) {
    return refuse(`is not valid: ${(error as Error).message.split(": ").at(-1)!.toLowerCase()}`);
  }
  return "".match(pattern) ? refuse("also matches where there is nothing") : pattern;
}
