// The ways to read for tools that keep a file's layout: the formatter, documents and converters.
import { AddressReader } from "./data/address.js";
import { Builder } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { StacheError } from "./errors/error.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { DEFAULT_BLOCK_NAME } from "./syntax/names.js";
import { NoBlocksCheck } from "./syntax/no-blocks.js";
import { Block, type Node, type Remark } from "./syntax/nodes.js";
import { Scanner } from "./syntax/scanner.js";
import { findAttribute, type OpeningTag } from "./syntax/tag.js";
import { Source } from "./text/source.js";
import { isAddress, readBlockValue } from "./values/attributes.js";

/** The node where the scanner stands. Pass `addresses` if they have just read its tag. */
export function toNode(scanner: Scanner, addresses?: AddressReader): Node {
  if (scanner.kind !== "block") return scanner.node();
  const block = scanner.block();
  if (addresses) keepAddress(block, addresses);
  return block;
}

function keepAddress(block: Block, { path, written }: AddressReader): void {
  block.path = path.slice();
  block.written = written === path ? block.path : written.slice();
}

/** The data and the nodes of a file, in one scan, with every check of `extract`. */
export function readContent(
  source: Source,
  options: ReadOptions,
): { data: Content; nodes: Node[] } {
  const builder = new Builder(source, options);
  const scanner = new Scanner(source, blockNameOf(options));
  const nodes: Node[] = [];
  while (scanner.next()) {
    const isContent = builder.add(scanner);
    nodes.push(toNode(scanner, isContent ? builder.reader.addresses : undefined));
  }
  return { data: builder.finish(), nodes };
}

export interface DecodedBlock extends Block {
  /** The text, with LF line ends, and decoded if the block has an `encoding`. */
  text: string;
}

/** The nodes of a file whose syntax is sound, whatever faults its values and its tree have. */
export function readSyntax(source: Source, blockName: string): (DecodedBlock | Remark)[] {
  const scanner = new Scanner(source, blockName);
  const noBlocks = new NoBlocksCheck(blockName);
  const nodes: Node[] = [];
  while (scanner.next()) {
    nodes.push(
      scanner.kind === "block"
        ? new Block(source, scanner, tagOf(source, scanner))
        : scanner.node(),
    );
    if (scanner.kind === "block") noBlocks.sawBlock = true;
    if (scanner.kind === "text") noBlocks.addText(source, scanner);
  }
  const otherKindOfFile = noBlocks.finish();
  if (otherKindOfFile) throw otherKindOfFile;

  // Blocks of another name count their lists for themselves.
  const readers = new Map<string, AddressReader>();
  return nodes.map((node) => {
    if (node.kind !== "block") return node;
    const { tag } = node;
    if (tag.name === blockName || tag.attributes.some(isAddress)) {
      const addresses = readers.get(tag.name) ?? new AddressReader();
      readers.set(tag.name, addresses);
      addresses.readTag(source, tag);
      keepAddress(node, addresses);
    }
    const encoding = findAttribute(tag.attributes, "encoding")?.value;
    const text =
      encoding === undefined
        ? source.slice(node.textStart, node.textEnd)
        : (readBlockValue(source, node, node.path ?? [], { encoding }) as string);
    const decoded = node as DecodedBlock;
    decoded.text = text;
    return decoded;
  });
}

/** A reader that needs every tag takes a usual one from the scanner's offsets, which is quicker than parsing it. */
function tagOf({ text }: Source, scanner: Scanner): OpeningTag {
  const { unusualTag, start, tagEnd, isKey, addressStart, addressEnd } = scanner;
  if (unusualTag) return unusualTag;
  const name = isKey ? "key" : "path";
  const valueStart = addressStart - '"'.length;
  const address = {
    name,
    value: text.slice(addressStart, addressEnd),
    start: valueStart - `${name}=`.length,
    valueStart,
    end: addressEnd + '"'.length,
  };
  return { start, end: tagEnd, name: DEFAULT_BLOCK_NAME, attributes: [address] };
}

/** The comments at the very top of a text, which may be broken further down. */
export function readLeadingComments(text: string): string[] {
  const scanner = new Scanner(new Source(text), DEFAULT_BLOCK_NAME);
  const comments: string[] = [];
  try {
    while (scanner.next() && scanner.kind === "comment")
      comments.push(text.slice(scanner.start, scanner.end));
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
  }
  return comments;
}
