import {
  type Block,
  findAttribute,
  type ParsedFile,
  type Source,
  type Span,
  storedText,
} from "@stache-backwards/core/internal";

/** Warns of each `lang="handlebars"` body that Handlebars cannot parse. */
export async function checkTemplates({ source, nodes, faults }: ParsedFile): Promise<void> {
  // Most files have none, and need neither their tags taken apart nor Handlebars loaded.
  if (!/handlebars|hbs/.test(source.text)) return;
  for (const block of nodes) {
    if (block.kind !== "block" || !block.path) continue;
    const lang = findAttribute(block.tag.attributes, "lang")?.value;
    if (lang !== "handlebars" && lang !== "hbs") continue;
    let template: string;
    try {
      template = storedText(source, block);
    } catch {
      // A broken encoding is already among the errors.
      continue;
    }

    const { default: Handlebars } = await import("handlebars");
    try {
      Handlebars.parse(template);
    } catch (error) {
      const { message, lineNumber } = error as Error & { lineNumber?: number };
      // Its parser gives the line only in words, with the cause on the last line.
      const line = lineNumber ?? Number(/ on line (\d+)/.exec(message)?.[1] ?? 1);
      const cause = message.startsWith("Parse")
        ? message.split("\n").at(-1)!
        : message.split("\n")[0]!;
      const reason = `Handlebars cannot parse this template: ${cause.replace(/(?: - \d+:\d+|\.)$/, "").slice(0, 200)}. Mend it, or change the block's lang.`;
      faults.addWarning("BAD_TEMPLATE", reason, lineOf(source, block, line), { path: block.path });
    }
  }
}

/** A line of a block's text, counted from 1. */
function lineOf({ text }: Source, { textStart, textEnd }: Block, line: number): Span {
  const lines = text.slice(textStart, textEnd).split(/(?<=\n|\r(?!\n))/, line);
  const last = lines.pop() ?? "";
  const start = textStart + lines.join("").length;
  return { start, end: start + last.trimEnd().length };
}
