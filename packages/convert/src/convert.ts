import {
  type Escapers,
  type ListStyle,
  type SourceOptions,
  StacheError,
} from "@stache-backwards/core";
import { checkBlockName, detectEncoding, openSource, quote } from "@stache-backwards/core/internal";
import { convertText, findOptionFault } from "./convert-text.js";
import { FORMAT_NAMES, type FormatName, formatOfFile } from "./formats.js";
import { FRONT_MATTER_FORMATS, type FrontMatterFormat } from "./shared/dataset.js";
import { type ConvertWarning, Tally } from "./shared/warnings.js";

/** The options of `convert`. They are the flags of `stache convert` for one file. */
export interface ConvertOptions extends SourceOptions {
  /** The format to write. */
  to: FormatName;
  /**
   * The format to read.
   * @default what the extension of `file` tells, or `"stache"` without a `file`
   */
  from?: FormatName | undefined;
  /**
   * How to write lists, as `a[0]` or as `a[+]`. Only with `to: "stache"`.
   * @default "numbered", but each list of a `.stache` file keeps its style
   */
  lists?: ListStyle | undefined;
  /** Puts all the data under this key. By default, it stays at the root. */
  key?: string | undefined;
  /** Puts a root that is not an object under this key, and unwraps it on the way back. By default, such a root is an error. */
  rootKey?: string | undefined;
  /**
   * The key of a Markdown page's text.
   * @default "body"
   */
  bodyKey?: string | undefined;
  /**
   * The format of a Markdown page's fields. Only with `to: "markdown"`.
   * @default "yaml"
   */
  frontMatter?: FrontMatterFormat | undefined;
  /** Your own escapers, for a `.stache` file that names them. By default, there are only `html` and `url`. */
  escapers?: Escapers | undefined;
  /** The code page of bytes that are not Unicode, as `TextDecoder` names it: `"windows-1252"`. By default, they are an error. */
  encoding?: string | undefined;
}

/** What `convert` returns. */
export interface ConvertResult {
  /** The file in the new format. */
  text: string;
  /** What the new format could not keep as it was, such as a comment or the spelling of a number. */
  warnings: ConvertWarning[];
}

/**
 * Converts one file between `.stache`, JSON, YAML, TOML and Markdown, with its comments and the order
 * of its keys. The result is read back and compared with the input.
 *
 * @throws {StacheError} If the source does not read, or the new format cannot hold one of its values.
 * @throws {TypeError} If an option is wrong.
 * @example
 * const { text, warnings } = convert("tags: [news]", { from: "yaml", to: "stache", lists: "unnumbered" });
 */
export function convert(source: string | Uint8Array, options: ConvertOptions): ConvertResult {
  const { file, to, encoding, bodyKey = "body", frontMatter = "yaml" } = options ?? {};
  const from = options?.from ?? (file === undefined ? "stache" : formatOfFile(file));
  for (const [name, value, choices] of [
    ["to", to, FORMAT_NAMES],
    ["from", from, FORMAT_NAMES],
    ["frontMatter", frontMatter, FRONT_MATTER_FORMATS],
  ] as const)
    if (!choices.some((choice) => choice === value))
      throw new TypeError(`Set the option ${name} to one of ${choices.join(", ")}.`);
  const fault = findOptionFault(options, spellOption);
  if (fault) throw new TypeError(fault);

  const { bom, text } = openSource(decode(source, encoding, file), file);
  const conversion = {
    ...options,
    from: from!,
    bodyKey,
    frontMatter,
    blockName: checkBlockName(options.blockName),
    bodyLang: to === "markdown" ? "markdown" : undefined,
    spellOption,
  };
  const counted = new Tally("this file");
  const result = convertText(bom + text, file, conversion, counted);
  return { text: result.text, warnings: [...result.warnings, ...counted.warnings()] };
}

function spellOption(name: string, value?: string): string {
  return value === undefined ? name : `${name}: ${quote(value)}`;
}

/** As in the command, a code page does not apply to bytes that are UTF-16 or valid UTF-8. */
function decode(
  source: string | Uint8Array,
  encoding: string | undefined,
  file: string | undefined,
): string | Uint8Array {
  if (
    typeof source === "string" ||
    encoding === undefined ||
    detectEncoding(source)?.startsWith("utf-16")
  )
    return source;
  const attempt = (name: string): string | undefined => {
    let decoder;
    try {
      decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    } catch {
      throw new TypeError(
        `The encoding ${quote(name)} is unknown. Use a name such as windows-1252.`,
      );
    }
    try {
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose its curly quotes.
      return decoder.decode(source, { stream: true }) + decoder.decode();
    } catch {
      return undefined;
    }
  };
  const hasUtf8Mark = source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf;
  const text = attempt("utf-8") ?? (hasUtf8Mark ? source : attempt(encoding));
  if (text !== undefined) return text;
  const reason = `This is neither UTF-8 nor ${encoding}. Check the option encoding.`;
  throw new StacheError("ENCODING", reason, { file });
}
