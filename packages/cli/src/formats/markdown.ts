import { StacheError } from "@stache-backwards/core";
import {
  type Container,
  openSource,
  quote,
  setOwn,
  type Source,
} from "@stache-backwards/core/internal";
import { type Context, type Dataset, isMapping } from "./dataset.js";
import { readYaml } from "./read-yaml.js";
import { readToml } from "./toml.js";
import { writeYaml } from "./write-yaml.js";

const OPENING = /^(?:\+\+\+|---(?:ya?ml|toml)?)[ \t]*(?=\n|$)/;

export function readMarkdown(source: Source, context: Context): Dataset {
  const { text, file } = source;
  const { bodyKey } = context;
  // Editors and heredocs leave blank lines at the top.
  const start = text.length - text.trimStart().length;
  const opening = OPENING.exec(text.slice(start))?.[0];
  if (opening === undefined) {
    if (/^(?:---[a-z]|----|[–—])[^\n]*\n[\w-]+ ?[:=]/.test(text.slice(start, start + 256))) {
      context.warn(
        "This looks like front matter, but that starts with a line of just --- or +++. It is read as text.",
        start,
      );
    }
    return { data: { [bodyKey]: text }, comments: [] };
  }

  const fence = opening.slice(0, 3);
  const closing = fence === "+++" ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g;
  const fieldsStart = (closing.lastIndex = start + opening.length);
  const end = closing.exec(text)?.index;
  if (end === undefined)
    throw source.error(
      "UNCLOSED",
      `The front matter is never closed. Add a line of ${fence} after it.`,
      start,
    );

  // Blanked rather than cut, so that errors keep their places.
  const fields = openSource(
    text.slice(0, fieldsStart).replace(/[^\n]/g, " ") + text.slice(fieldsStart, end + 1),
    file,
  );
  const dataset = /\+|toml/.test(opening) ? readToml(fields, context) : readYaml(fields, context);
  if (!isMapping(dataset.data)) {
    throw source.error(
      "BAD_VALUE",
      "The front matter is not a list of fields. Write name: value, or start a rule with *** instead.",
      start,
    );
  }
  if (Object.hasOwn(dataset.data, bodyKey)) {
    throw source.error(
      "DUPLICATE",
      `The front matter has a field ${quote(bodyKey)}, which is the key for the text. Choose another with --body-key.`,
      start,
    );
  }
  setOwn(dataset.data, bodyKey, text.slice(closing.lastIndex));
  return dataset;
}

export function writeMarkdown(dataset: Dataset, context: Context): string {
  const { bodyKey } = context;
  const data = dataset.data as Container;
  const body = Object.hasOwn(data, bodyKey) ? data[bodyKey] : "";
  if (typeof body !== "string") {
    throw new StacheError(
      "UNSUPPORTED_VALUE",
      `${quote(bodyKey)} is not text, so it cannot be the body. Choose another with --body-key.`,
    );
  }
  if (!Object.hasOwn(data, bodyKey))
    context.warn(
      `There is no ${quote(bodyKey)}, so the body is empty. Name the text with --body-key.`,
    );

  const fields = writeYaml({
    ...dataset,
    data: Object.fromEntries(Object.entries(data).filter(([key]) => key !== bodyKey)),
  });
  // Even empty, the fences keep a body that starts with a rule from passing for front matter.
  return `---\n${fields === "{}\n" ? "" : fields}---\n${body}`;
}
