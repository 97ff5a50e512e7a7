import { StacheError } from "@stache-backwards/core";
import { openSource, type Source } from "@stache-backwards/core/internal";
import { type BodyToFormat, formatParts } from "@stache-backwards/stringify/internal";
import { languageOf } from "./bodies.js";
import type { StacheOptions } from "./options.js";

/** The file, with `parts`, or one part of it, with its `text` to print. */
export interface Node {
  type: "file" | "part";
  start: number;
  end: number;
  parts?: Node[];
  text?: string;
  body?: BodyToFormat;
}

export function parse(text: string, options: StacheOptions): Node {
  try {
    const source = openSource(text);
    refuseLostBytes(source);
    const parts = formatParts(source, {
      lists: options.stacheLists === "preserve" ? undefined : options.stacheLists,
    });
    return {
      type: "file",
      start: 0,
      end: text.length,
      // With the gaps covered, the cursor is always in a part, and Prettier diffs only that one.
      parts: parts.map(({ body, ...part }) => ({
        type: "part",
        ...part,
        ...(body && languageOf(body, options) && { body }),
      })),
    };
  } catch (error) {
    throw error instanceof StacheError ? forCodeFrame(error) : error;
  }
}

// Prettier reads every file as UTF-8, and --write would save the damage.
function refuseLostBytes(source: Source): void {
  const offset = source.text.indexOf("\ufffd");
  if (offset < 0) return;
  const reason =
    'The file is not valid UTF-8: it is probably in Windows-1252 or another code page. Save it as UTF-8. If U+FFFD is meant, write \\ufffd with encoding="backslash".';
  throw source.error("ENCODING", reason, offset);
}

function forCodeFrame(error: StacheError): SyntaxError {
  const { code, reason, line = 1, column = 1 } = error;
  return Object.assign(new SyntaxError(`${reason} (${line}:${column})`), {
    code,
    loc: { start: { line, column } },
  });
}
