import { quote } from "@stache-backwards/core/internal";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { UsageError } from "./failure.js";
import { examples } from "./help.js";
import { showControls } from "./io/terminal.js";

/** In the order of the help. Each module has its command's arguments and flags. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  convert: () => import("./commands/convert.js"),
  migrate: () => import("./commands/migrate.js"),
  renumber: () => import("./commands/renumber.js"),
  check: () => import("./commands/check.js"),
  get: () => import("./commands/get.js"),
  set: () => import("./commands/set.js"),
  delete: () => import("./commands/delete.js"),
  types: () => import("./commands/types.js"),
  merge: () => import("./commands/merge.js"),
  diff: () => import("./commands/diff.js"),
  i18n: () => import("./i18n/program.js"),
  recover: () => import("./commands/recover.js"),
  lsp: () => import("./commands/lsp.js"),
};

export async function runProgram(words: string[]): Promise<void> {
  try {
    const program = await createProgram(words[0]);
    refuseDashedArguments(program, words);
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode && 2;
  }
}

/** The parser would take `-Very cheap` for -V, print the version, and exit as if all were done. */
function refuseDashedArguments(program: Command, [name, ...words]: string[]): void {
  const command = program.commands.find((other) => other.name() === name);
  if (command?.commands.length) return refuseDashedArguments(command, words);
  let positionals = 0;
  for (let at = 0; command && at < words.length && words[at] !== "--"; at++) {
    const word = words[at]!;
    const option = command.options.find(({ long }) => long === word.split("=")[0]);
    if (option?.required && !word.includes("=")) at++;
    if (option) continue;
    const isDashed = /^-(?!$|[\d.]+(?:e[+-]?\d+)?$)/.test(word);
    const isValue = name === "set" && positionals === 2;
    if (isDashed && (isValue || /^-[^-]./s.test(word))) {
      throw new UsageError(
        `${quote(word)} starts with a dash, but is not an option of ${name}. If it is an argument, put -- before it, and any options before that.`,
      );
    }
    if (!isDashed) positionals++;
  }
  const lacksValue =
    name === "set" && positionals === 2 && words.at(-1)!.startsWith("--") && !words.includes("--");
  if (lacksValue)
    throw new UsageError(
      `The value is missing. If it is ${quote(words.at(-1)!)}, put -- before it.`,
    );
}

/** Only the command that is named is loaded, with the libraries that it needs. The help needs them all. */
async function createProgram(name: string | undefined): Promise<Command> {
  const program = new Command("stache")
    .description("Convert, check and edit .stache content files.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(showControls(message)) })
    .showHelpAfterError("Add --help for the usage and examples.")
    .addHelpText(
      "after",
      examples(
        "convert post.md --to stache",
        "check content",
        "migrate rename.mjs content --dry-run",
        "get page.stache title",
      ) + "\n\nExit codes: 0 done, 1 a file or a script failed, 2 the command was wrong.",
    );

  const isKnown = name !== undefined && Object.hasOwn(COMMANDS, name);
  for (const [own, load] of Object.entries(COMMANDS))
    if (!isKnown || own === name) (await load()).define(program.command(own));
  return program;
}
