// The keys of a file as an editor points at them: where each is written, and how to rename one.
import { type Path, StacheError } from "@stache-backwards/core";
import {
  addressAttributeOf,
  type Block,
  describePath,
  type ParsedFile,
  type OutlineNode,
  segmentEnds,
  type Source,
  type Span,
  spellSegment,
  type Splice,
} from "@stache-backwards/core/internal";
import { addressOf, escapeQuotes, printAttribute } from "@stache-backwards/stringify/internal";

/** One segment of a block's address. The span takes in its dot or its brackets. */
export interface AddressPart extends Span {
  block: Block;
  depth: number;
}

/** Faults that can hide a block, or its address, from a rename. */
const HIDING = new Set(["UNCLOSED", "BAD_TAG", "BAD_PATH", "TEMPLATE_SYNTAX", "ENCODING", "LIMIT"]);

export function addressPartAt(
  { source, nodes }: ParsedFile,
  offset: number,
): AddressPart | undefined {
  const block = nodes.find(
    (node): node is Block => node.kind === "block" && node.start <= offset && offset < node.tagEnd,
  );
  if (!block?.path) return undefined;
  const attribute = addressAttributeOf(block.tag)!;
  if (offset < attribute.start || offset >= attribute.end) return undefined;
  const parts = partsOf(source, block);
  return parts.find(({ end }) => offset < end) ?? parts.at(-1);
}

function partsOf({ text }: Source, block: Block): AddressPart[] {
  const { name, value, valueStart, end } = addressAttributeOf(block.tag)!;
  if (typeof value !== "string") return [{ block, depth: 0, start: valueStart, end }];
  if (name === "key") return [{ block, depth: 0, start: valueStart + 1, end: end - 1 }];
  // An escaped quote and a CRLF are each one character of the value.
  const doubles = [`\\${text[valueStart]}`, "\r\n"];
  let at = valueStart + 1;
  let passed = 0;
  return segmentEnds(value).map((segmentEnd, depth) => {
    const start = at;
    for (; passed < segmentEnd; passed++)
      at += doubles.some((pair) => text.startsWith(pair, at)) ? 2 : 1;
    return { block, depth, start, end: at };
  });
}

function refuse(reason: string): StacheError {
  return new StacheError("BAD_PATH", reason);
}

/** The keys beside this one. Throws if it is an item, and no key. */
function siblingsOf(
  { outline: top }: ParsedFile,
  { block, depth }: AddressPart,
): Map<string, OutlineNode> {
  let parent: OutlineNode | undefined;
  for (const key of block.path!.slice(0, depth))
    parent = (parent?.children ?? top).get(String(key));
  if (parent?.style)
    throw refuse("This is an item of a list, and has no name. To move it, move its blocks.");
  return parent?.children ?? top;
}

/** The objects that a key's parent stands for, if any item can take the place of each on its path. */
function parentsLike(
  top: Map<string, OutlineNode>,
  path: Path,
): { path: Path; keys: Map<string, OutlineNode> }[] {
  let parents = [{ path: [] as Path, keys: top, isList: false }];
  for (const key of path.slice(0, -1)) {
    parents = parents.flatMap((parent) => {
      const isItem = parent.isList && typeof key === "number";
      const nodes = isItem
        ? [...parent.keys.values()]
        : [parent.keys.get(String(key)) ?? []].flat();
      return nodes.map((node) => ({
        path: [...parent.path, node.key],
        keys: node.children,
        isList: node.style !== undefined,
      }));
    });
  }
  return parents.filter(({ isList }) => !isList);
}

/** The key at a place, with the span of its name alone. Throws if it cannot be renamed. */
export function findKey(parsed: ParsedFile, offset: number): (Span & { key: string }) | undefined {
  const part = addressPartAt(parsed, offset);
  if (!part) return undefined;
  siblingsOf(parsed, part);
  const hasDot = part.depth > 0 && parsed.source.text[part.start] === ".";
  return {
    key: String(part.block.path![part.depth]),
    start: part.start + (hasDot ? 1 : 0),
    end: part.end,
  };
}

/** The edits that give the key at a place a new name, in every address under it, and in every item of the lists that it is in. */
export function renameKey(parsed: ParsedFile, offset: number, name: string): Splice[] {
  const { source, nodes, faults } = parsed;
  const part = addressPartAt(parsed, offset);
  if (!part) throw refuse("There is no key here. Put the cursor on one, in a block's address.");
  const broken = faults.all.find(({ code }) => HIDING.has(code));
  if (broken)
    throw refuse(`A rename could miss the broken block on line ${broken.line}. Mend that first.`);
  const path = part.block.path!.slice(0, part.depth + 1);
  if (name === String(path.at(-1))) return [];
  siblingsOf(parsed, part);
  const parents = parentsLike(parsed.outline, path).filter(({ keys }) =>
    keys.has(String(path.at(-1))),
  );
  const taken = parents.find(({ keys }) => keys.has(name));
  if (taken)
    throw refuse(`${describePath([...taken.path, name])} exists already. Choose another name.`);

  const renamed = new Set(
    parents.map((parent) => JSON.stringify([...parent.path, path.at(-1)].map(String))),
  );
  return nodes.flatMap((block): Splice[] => {
    if (
      block.kind !== "block" ||
      !renamed.has(JSON.stringify(block.path?.slice(0, path.length).map(String)))
    )
      return [];
    const attribute = addressAttributeOf(block.tag)!;
    const [wanted, value] = addressOf([name]);
    const isQuoted = typeof attribute.value === "string";
    if (!isQuoted || (attribute.name === "key" && wanted !== "key")) {
      return [
        {
          start: attribute.start,
          end: attribute.end,
          text: printAttribute(wanted, value).trimStart(),
        },
      ];
    }
    const { start, end } = partsOf(source, block)[part.depth]!;
    const spelling = attribute.name === "key" ? name : spellSegment(name, part.depth === 0);
    return [{ start, end, text: escapeQuotes(spelling, source.text[attribute.valueStart]!) }];
  });
}
