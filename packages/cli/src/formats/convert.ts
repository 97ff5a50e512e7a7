// One file's text in another format, read back to be sure of it.
import { extract, StacheError } from "@stache-backwards/core";
import { openSource, quote, toLineFeeds, withinStringLimit } from "@stache-backwards/core/internal";
import { format } from "@stache-backwards/stringify";
import { Failure } from "../failure.js";
import { reportChanges } from "./compare.js";
import { type Context, type Dataset, isMapping } from "./dataset.js";
import { FORMATS } from "./index.js";
import type { FormatName } from "./names.js";
import { type Tally, Warnings } from "./warnings.js";

export interface Conversion extends Omit<Context, "warnings"> {
  from: FormatName;
  to: FormatName;
  key?: string;
  rootKey?: string;
}

/** Warnings that are due once in a run go to `inRun`, and the others to `warn`. */
export function convertText(
  text: string,
  file: string,
  conversion: Conversion,
  inRun: Tally,
  warn: (message: string) => void,
): Buffer {
  const { from, to, key, blockName, escapers, lists } = conversion;
  // Formatting keeps every attribute, which the way through data would not.
  if (from === "stache" && to === "stache" && key === undefined) {
    // Formatting alone would let a duplicate or a bad value pass.
    extract(text, { file, blockName, escapers });
    return Buffer.from(format(text, { file, blockName, lists }));
  }

  const source = openSource(toLineFeeds(text), file);
  const warnings = new Warnings(
    source,
    inRun,
    FORMATS[to === "markdown" ? conversion.frontMatter : to].spellNumber,
  );
  const context = { ...conversion, warnings };
  const dataset = fitRoot(FORMATS[from].read(source, context), file, conversion, warnings);
  const bytes = Buffer.from(withinStringLimit(() => FORMATS[to].write(dataset, context)));
  let back: Dataset;
  try {
    const written = openSource(toLineFeeds(bytes.toString()));
    back = FORMATS[to].read(written, { ...context, warnings: new Warnings(written) });
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    throw new Failure(`${file}: As ${to}, this could not be read again. ${error.reason}`);
  }
  reportChanges(dataset.data, back.data, to, warnings);
  warnings.messages().forEach(warn);
  return bytes;
}

function fitRoot(
  dataset: Dataset,
  file: string,
  { from, to, key, rootKey }: Conversion,
  warnings: Warnings,
): Dataset {
  const { data } = dataset;
  if (key !== undefined) return underKey(dataset, key);
  if (!isMapping(data)) {
    if (rootKey !== undefined) return underKey(dataset, rootKey);
    throw new Failure(
      `${file}: The root is not an object. Add --root-key NAME to put such roots under a key, or --key NAME to put every file's data there.`,
    );
  }
  const keys = Object.keys(data);
  if (rootKey === undefined || keys.length !== 1 || keys[0] !== rootKey) return dataset;

  if (from !== "stache") {
    warnings.warn(
      `Its only key is ${quote(rootKey)}, so --root-key would unwrap it on the way back. Choose another name.`,
    );
    return dataset;
  }
  if (!FORMATS[to].takesAnyRoot && !isMapping(data[rootKey])) {
    throw new Failure(
      `${file}: Without ${quote(rootKey)}, the root is not an object, which ${to} needs. Leave --root-key out, or choose another format.`,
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
