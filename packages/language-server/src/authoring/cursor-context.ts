// What is being typed at a place in a file that may be half written.
import {
  type Block,
  closingTag,
  NAME,
  type Node,
  type Source,
  type Span,
} from "@stache-backwards/core/internal";

/** The span is what a completion would replace. */
export type CursorContext = Span &
  (
    | { kind: "betweenBlocks"; previous?: Block }
    | { kind: "attributeName"; present: string[] }
    | { kind: "attributeValue"; name: string; mark: string }
    | { kind: "closingTag"; text: string }
  );

const SOUND_ATTRIBUTE = String.raw`\s*(${NAME})\s*=\s*(?:"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|[\w.-]+(?=[\s}]))`;
/** No tag or typed word is longer, and a search further back would only cost time. */
const REACH = 2000;

/** `undefined` inside a comment or a finished body, where the text is the author's own. */
export function contextAt(
  { text }: Source,
  nodes: Node[],
  offset: number,
): CursorContext | undefined {
  const around = nodes.find(
    ({ kind, start, end }) => kind !== "text" && start < offset && offset < end,
  );
  if (around)
    return around.kind === "block" && offset < around.tagEnd
      ? contextInTag(text, around.start, offset)
      : undefined;

  const previous = nodes.findLast(
    (node): node is Block => node.kind === "block" && node.end <= offset,
  );
  const soundEnd = nodes.findLast(({ kind, end }) => kind !== "text" && end <= offset)?.end ?? 0;
  const before = text.slice(Math.max(soundEnd, offset - REACH), offset);
  const typed = /(?:\{+\/?)?[\w-]*$/.exec(before)![0];
  // Editors close each brace as it is typed.
  const closed = /^\}*/.exec(text.slice(offset, offset + (typed.startsWith("{") ? 4 : 0)))![0];
  const span = { start: offset - typed.length, end: offset + closed.length };

  const tagStart = text.lastIndexOf("{{{{", span.start - 1);
  if (span.start === 0 || tagStart < soundEnd || text[tagStart + 4] === "/")
    return { kind: "betweenBlocks", previous, ...span };
  const name = new RegExp(`^\\s*(${NAME})`).exec(text.slice(tagStart + 4, tagStart + REACH))?.[1];
  const inTag = contextInTag(text, tagStart, offset);
  if (inTag) return inTag;
  const isUnclosed = name !== undefined && text.slice(tagStart, offset).includes("}}}}");
  if (!isUnclosed) return { kind: "betweenBlocks", previous, ...span };
  return typed.startsWith("{")
    ? { kind: "closingTag", text: closingTag(name), ...span }
    : undefined;
}

function contextInTag(text: string, tagStart: number, offset: number): CursorContext | undefined {
  const opening = new RegExp(`^\\{{4}\\s*${NAME}(?=\\s)`).exec(
    text.slice(tagStart, Math.min(offset, tagStart + REACH)),
  );
  if (!opening || offset - tagStart > REACH) return undefined;
  const attributesFrom = (part: string): RegExpExecArray[] => [
    ...part.matchAll(new RegExp(SOUND_ATTRIBUTE, "gy")),
  ];
  const inside = text.slice(tagStart + opening[0].length, offset);
  const finished = attributesFrom(inside);
  const rest = inside.slice(finished.reduce((length, [whole]) => length + whole.length, 0));
  const after = text.slice(offset, offset + REACH);

  const value = new RegExp(`^\\s*(${NAME})\\s*=\\s*(["'])([^\\n\\r]*)$`).exec(rest);
  if (value) {
    const [, name = "", mark = "", typed = ""] = value;
    const tail = new RegExp(`^[^${mark}}\\n\\r]*(?=${mark})`).exec(after)?.[0] ?? "";
    return {
      kind: "attributeValue",
      name,
      mark,
      start: offset - typed.length,
      end: offset + tail.length,
    };
  }
  const word = /^\s+([\w-]*)$/.exec(rest)?.[1];
  if (word === undefined) return undefined;
  const present = [...finished, ...attributesFrom(after)].map(([, name = ""]) => name);
  return { kind: "attributeName", present, start: offset - word.length, end: offset };
}
