// One file's text in another format, read back to be sure of it.
import { extract, StacheError } from "@stache-backwards/core";
import { openSource, quote, toLineFeeds, withinStringLimit } from "@stache-backwards/core/internal";
import { format } from "@stache-backwards/stringify";
import { reportChanges } from "./compare.js";
import { type FormatName, FORMATS } from "./formats.js";
import { type Context, type Dataset, isMapping, type SpellOption } from "./shared/dataset.js";
import { type ConvertWarning, type Tally, Warnings } from "./shared/warnings.js";

export interface Conversion extends Omit<Context, "warnings"> {
  from: FormatName;
  to: FormatName;
  key?: string;
  rootKey?: string;
}

/** Why these options do not go together, if they do not. */
export function findOptionFault(
  { to, lists, frontMatter, key, rootKey }: Partial<Conversion>,
  spell: SpellOption,
): string | undefined {
  if (lists && to !== "stache")
    return `${spell("lists")} is for writing .stache files. Leave it out, or use ${spell("to", "stache")}.`;
  if (frontMatter && to !== "markdown")
    return `${spell("frontMatter")} is for writing pages. Leave it out, or use ${spell("to", "markdown")}.`;
  if (key !== undefined && rootKey !== undefined)
    return `${spell("key")} wraps every file, and ${spell("rootKey")} only some. Choose one.`;
  return undefined;
}

/** Warnings that are due once in a run go to `inRun`. */
export function convertText(
  text: string,
  file: string | undefined,
  conversion: Conversion,
  inRun: Tally,
): { text: string; warnings: ConvertWarning[] } {
  const { from, to, key, blockName, escapers, lists } = conversion;
  // Formatting keeps every attribute, which the way through data would not.
  if (from === "stache" && to === "stache" && key === undefined) {
    // Formatting alone would let a duplicate or a bad value pass.
    extract(text, { file, blockName, escapers });
    return { text: format(text, { file, blockName, lists }), warnings: [] };
  }

  const source = openSource(toLineFeeds(text), file);
  const warnings = new Warnings(
    source,
    inRun,
    FORMATS[to === "markdown" ? conversion.frontMatter : to].spellNumber,
  );
  const context = { ...conversion, warnings };
  const dataset = fitRoot(FORMATS[from].read(source, context), file, conversion, warnings);
  const result = withinStringLimit(() => FORMATS[to].write(dataset, context));
  let back: Dataset;
  try {
    // As a file would give it back: UTF-8 has no lone surrogates.
    const written = openSource(toLineFeeds(result.replace(/\p{Cs}/gu, "\ufffd")));
    back = FORMATS[to].read(written, { ...context, warnings: new Warnings(written) });
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    throw unsupported(`As ${to}, this could not be read again. ${error.reason}`, file);
  }
  reportChanges(dataset.data, back.data, to, warnings);
  return { text: result, warnings: warnings.all() };
}

function unsupported(reason: string, file: string | undefined): StacheError {
  return new StacheError("UNSUPPORTED_VALUE", reason, { file });
}

function fitRoot(
  dataset: Dataset,
  file: string | undefined,
  { from, to, key, rootKey, spellOption: spell }: Conversion,
  warnings: Warnings,
): Dataset {
  const { data } = dataset;
  if (key !== undefined) return underKey(dataset, key);
  if (!isMapping(data)) {
    if (rootKey !== undefined) return underKey(dataset, rootKey);
    throw unsupported(
      `The root is not an object. Add ${spell("rootKey", "NAME")} to put such roots under a key, or ${spell("key", "NAME")} to put every file's data there.`,
      file,
    );
  }
  const keys = Object.keys(data);
  if (rootKey === undefined || keys.length !== 1 || keys[0] !== rootKey) return dataset;

  if (from !== "stache") {
    warnings.warn(
      `Its only key is ${quote(rootKey)}, so ${spell("rootKey")} would unwrap it on the way back. Choose another name.`,
    );
    return dataset;
  }
  if (!FORMATS[to].takesAnyRoot && !isMapping(data[rootKey])) {
    throw unsupported(
      `Without ${quote(rootKey)}, the root is not an object, which ${to} needs. Leave ${spell("rootKey")} out, or choose another format.`,
      file,
    );
  }
  return {
    data: data[rootKey],
    comments: dataset.comments.map((comment) => ({ ...comment, path: comment.path?.slice(1) })),
  };
}

function underKey({ data, comments, body }: Dataset, key: string): Dataset {
  return {
    data: { [key]: data },
    comments: comments.map((comment) => ({
      ...comment,
      path: comment.path && [key, ...comment.path],
    })),
    body: body && { ...body, path: [key, ...body.path] },
  };
}
