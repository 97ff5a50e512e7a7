import { quote } from "@stache-backwards/core/internal";
import { Command, CommanderError, Option } from "commander";
import { version } from "../package.json";
import type { CheckFlags } from "./commands/check.js";
import type { ConvertFlags } from "./commands/convert.js";
import type { DiffFlags } from "./commands/diff.js";
import type { MergeFlags } from "./commands/merge.js";
import type { MigrateFlags } from "./commands/migrate.js";
import type { RenumberFlags } from "./commands/renumber.js";
import type { SetFlags } from "./commands/set.js";
import type { TypesFlags } from "./commands/types.js";
import { UsageError } from "./failure.js";
import type { ReadFlags } from "./flags.js";
import { FORMAT_NAMES } from "./formats/names.js";
import { addTranslationCommands } from "./i18n/program.js";
import { addReadFlags, examples } from "./help.js";
import { showControls } from "./io/terminal.js";

const FILES = "files, folders or globs; !glob excludes, and - is standard input";
const PATH = "such as title, nav.links[0].href or errors['404']";

function listsOption(description: string): Option {
  return new Option("--lists <style>", description).choices(["numbered", "unnumbered"]);
}

export async function runProgram(words: string[]): Promise<void> {
  try {
    const program = createProgram();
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

/** Each command, and the libraries that it needs, is loaded only when it runs. */
function createProgram(): Command {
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

  program
    .command("convert")
    .description("convert between .stache, JSON, YAML, TOML and Markdown")
    .argument("<files...>", FILES)
    .addOption(
      new Option("--to <format>", "the format to write")
        .choices(FORMAT_NAMES)
        .makeOptionMandatory(),
    )
    .addOption(
      new Option("--from <format>", "the format to read (default: by extension)").choices(
        FORMAT_NAMES,
      ),
    )
    .option("--out-dir <folder>", "write a tree of files there, not to standard output")
    .option("--ext <extension>", "the extension of the files in --out-dir, such as .yml or .mdx")
    .option("--force", "overwrite files in --out-dir")
    .option("--key <name>", "put every file's data under this key")
    .option(
      "--root-key <name>",
      "put only a root that is not an object under this key, and unwrap it on the way back",
    )
    .addOption(
      new Option(
        "--front-matter <format>",
        "the format of a Markdown file's fields (default: yaml)",
      ).choices(["yaml", "toml", "json"]),
    )
    .addOption(listsOption("write lists as a[0] or as a[+]"))
    .option("--body-key <name>", "the key of a Markdown file's text", "body")
    .addHelpText(
      "after",
      examples(
        "convert en.yaml --to stache",
        "convert posts --to stache --out-dir content",
        "convert - --from json --to stache --key items",
      ),
    )
    .action(async (files: string[], flags: ConvertFlags) =>
      (await import("./commands/convert.js")).convert(files, flags),
    );

  program
    .command("migrate")
    .description("edit files with a script; if one fails, none is written")
    .argument(
      "<script>",
      "a module whose default export is (doc, { file, open, create, remove }) => { … }",
    )
    .argument("<files...>", FILES)
    .option("--dry-run", "print a unified diff, and write nothing")
    .addHelpText(
      "after",
      examples("migrate rename.mjs content --dry-run", 'migrate rename.mjs "content/**/en.stache"'),
    )
    .action(async (script: string, files: string[], flags: MigrateFlags) =>
      (await import("./commands/migrate.js")).migrate(script, files, flags),
    );

  program
    .command("renumber")
    .description("mend the numbers of lists after a hand edit or a merge")
    .argument("<files...>", FILES)
    .option("--dry-run", "print a unified diff, and write nothing")
    .addOption(listsOption("also write the lists in this style"))
    .addHelpText(
      "after",
      examples("renumber faq.stache", "renumber content --lists unnumbered --dry-run"),
    )
    .action(async (files: string[], flags: RenumberFlags) =>
      (await import("./commands/renumber.js")).renumberFiles(files, flags),
    );

  program
    .command("check")
    .description("report every fault of every file")
    .argument("<files...>", FILES)
    .option("--json", "print the findings as a JSON array")
    .option("--schema <module>", "a module whose default export is a Standard Schema")
    .option("--same-keys <file>", "report the keys that each file lacks or adds, against this one")
    .option("--same-items", "warn of an item whose keys differ from those of the rest of its list")
    .option("--strict", "fail on warnings too")
    .addHelpText(
      "after",
      examples(
        "check content",
        "check content --schema ./schema.mjs --json",
        "check locales --same-keys locales/en.stache",
      ),
    )
    .action(async (files: string[], flags: CheckFlags) =>
      (await import("./commands/check.js")).check(files, flags),
    );

  program
    .command("get")
    .description("print a value: text as it is, anything else as JSON")
    .argument("<file>", "a file; - is standard input")
    .argument("[path]", `${PATH} (default: everything)`)
    .addHelpText("after", examples("get page.stache title", 'get page.stache "nav.links[0]"'))
    .action(async (file: string, path: string | undefined, flags: ReadFlags) =>
      (await import("./commands/get.js")).get(file, path, flags),
    );

  program
    .command("set")
    .description("set a value, and leave the rest of the file as it is")
    .argument("<file>", "a file; - is standard input, and prints the result")
    .argument("<path>", PATH)
    .argument("<value>", "the text; - reads it from standard input")
    .option("--json", "read the value as JSON")
    .addHelpText(
      "after",
      examples(
        'set page.stache title "About us"',
        "set page.stache body - < body.html",
        "set page.stache draft false --json",
        'set page.stache note -- "--starts with a dash"',
      ),
    )
    .action(async (file: string, path: string, value: string, flags: SetFlags) =>
      (await import("./commands/set.js")).set(file, path, value, flags),
    );

  program
    .command("delete")
    .description("remove a value with its comments, and leave the rest of the file as it is")
    .argument("<file>", "a file; - is standard input, and prints the result")
    .argument("<path>", PATH)
    .addHelpText("after", examples("delete page.stache draft", 'delete page.stache "faq[2]"'))
    .action(async (file: string, path: string, flags: ReadFlags) =>
      (await import("./commands/delete.js")).deleteValue(file, path, flags),
    );

  program
    .command("types")
    .description("write NAME.d.stache.ts beside each file, so that TypeScript knows its keys")
    .argument("<files...>", FILES)
    .option("--check", "write nothing, and fail if one is missing or stale")
    .addHelpText("after", examples("types src", "types src --check"))
    .action(async (files: string[], flags: TypesFlags) =>
      (await import("./commands/types.js")).writeTypes(files, flags),
    );

  program
    .command("merge")
    .description("merge by address into OURS, as a driver for git")
    .argument("[versions...]", "the files BASE, OURS and THEIRS, or with --audit, two revisions")
    .option("--stdout", "print the result, and write nothing")
    .option("--name <path>", "the file's name in messages (git's %P)")
    .option("--marker-size <length>", "the length of conflict markers (git's %L)")
    .option("--install", "set git up to use this driver in this clone")
    .option("--audit", "fail if git alone would merge a file of these revisions wrongly")
    .addHelpText(
      "after",
      examples(
        "merge --install",
        "merge base.stache ours.stache theirs.stache --stdout",
        "merge --audit origin/main HEAD",
      ),
    )
    .action(async (versions: string[], flags: MergeFlags) =>
      (await import("./commands/merge.js")).merge(versions, flags),
    );

  program
    .command("diff")
    .description("list the changes between two files, by address")
    .argument("<old>", "a file; - is standard input")
    .argument("<new>", "a file; - is standard input")
    .option("--json", "print the changes as a JSON array")
    .option("--exit-code", "exit with 1 if there are any")
    .addHelpText("after", examples("diff old.stache new.stache"))
    .action(async (old: string, now: string, flags: DiffFlags) =>
      (await import("./commands/diff.js")).diff(old, now, flags),
    );

  program.commands.forEach(addReadFlags);
  addTranslationCommands(program);

  program
    .command("recover")
    .description("finish the runs that were killed in these folders")
    .argument("[folders...]", "the folders to search, with all under them (default: this one)")
    .option("--dry-run", "name the files that it would change, and write nothing")
    .addHelpText("after", examples("recover --dry-run", "recover content"))
    .action(async (folders: string[], flags: { dryRun?: boolean }) =>
      (await import("./commands/recover.js")).recover(folders, flags),
    );

  // It takes its settings from the editor, and so none of the flags above.
  program
    .command("lsp")
    .description("start the language server, for an editor")
    .option("--stdio", "speak over standard input and output, as it always does")
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .addHelpText("after", examples("lsp --stdio"))
    .action(async () => (await import("@stache-backwards/language-server")).startServer());
  return program;
}
