// The one reading for every tool that keeps or shows a file's text.
import { AddressReader } from "../data/address.js";
import type { BlockIndex } from "../data/block-index.js";
import { Builder } from "../data/builder.js";
import type { Content } from "../data/content.js";
import { type OutlineNode, outlineOf } from "../data/outline.js";
import type { StacheError } from "../errors/error.js";
import { FaultList } from "../faults/fault.js";
import { scanPastFaults } from "../faults/recovery.js";
import { blockNameOf, type ReadOptions, toleranceOf, type Tolerate } from "../options.js";
import { NoBlocksCheck } from "../syntax/no-blocks.js";
import type { Block, Node } from "../syntax/nodes.js";
import { Scanner } from "../syntax/scanner.js";
import { findAttribute } from "../syntax/tag.js";
import type { Source } from "../text/source.js";
import { isAddress, readBlockValue } from "../values/attributes.js";
import { type PlacedEntry, toEntries } from "./entries.js";

export class ParsedFile {
  /** The blocks, comments and loose texts whose syntax is sound. */
  readonly nodes: Node[] = [];
  readonly faults: FaultList;
  /** Whether those are all that the file has. */
  isWhole = false;
  /** Absent if the file has an error, or only its syntax was read. */
  data?: Content;
  /** Finds the tag of a path. Absent if only the syntax was read. */
  index?: BlockIndex;
  #entries?: PlacedEntry[];
  #outline?: Map<string, OutlineNode>;

  constructor(readonly source: Source) {
    this.faults = new FaultList(source);
  }

  get entries(): PlacedEntry[] {
    return (this.#entries ??= toEntries(this.source.text, this.nodes));
  }

  /** The whitespace after the last entry. */
  get tail(): string {
    return this.source.text.slice(this.entries.at(-1)?.end ?? 0);
  }

  get blocks(): Block[] {
    return this.nodes.filter((node) => node.kind === "block");
  }

  /** The nodes of the top-level keys. */
  get outline(): Map<string, OutlineNode> {
    return (this.#outline ??= outlineOf(this.nodes));
  }
}

/**
 * What has to be sound, or reading throws: all that `extract` checks, or only the syntax and the
 * addresses. With `nothing`, it reads on, and lists the errors in `faults`.
 */
export type Demand = "data" | "syntax" | "nothing";

export function parseFile(source: Source, options: ReadOptions, demand: Demand): ParsedFile {
  const file = new ParsedFile(source);
  const { faults } = file;
  const blockName = blockNameOf(options);
  const note: Tolerate = (makeError) => faults.addError(makeError());
  const pass =
    demand === "syntax"
      ? syntaxPass(file, blockName)
      : dataPass(file, options, demand === "data" ? toleranceOf(options) : note);

  if (demand === "nothing") {
    file.isWhole = scanPastFaults(source, blockName, faults, (scanner) => {
      try {
        pass.visit(scanner);
      } catch (error) {
        faults.addError(error);
      }
    });
  } else {
    const scanner = new Scanner(source, blockName);
    while (scanner.next()) pass.visit(scanner);
    file.isWhole = true;
  }
  // A block with broken syntax is missing from its list, so a gap there would be the same fault again.
  if (file.isWhole) pass.finish();
  return file;
}

interface Pass {
  visit(scanner: Scanner): void;
  finish(): void;
}

function dataPass(file: ParsedFile, options: ReadOptions, tolerate: Tolerate): Pass {
  const builder = new Builder(file.source, options, tolerate);
  const { index } = builder;
  file.index = index;
  return {
    visit(scanner) {
      const node = scanner.node();
      const blocksBefore = index.size;
      file.nodes.push(node);
      try {
        builder.add(scanner);
      } finally {
        if (index.size > blocksBefore) keepAddress(node as Block, builder.reader.addresses);
      }
    },
    finish() {
      const data = builder.finish();
      if (!file.faults.all.length) file.data = data;
    },
  };
}

function syntaxPass({ source, nodes }: ParsedFile, blockName: string): Pass {
  const noBlocks = new NoBlocksCheck(blockName);
  // Blocks of another name count their lists for themselves.
  const readers = new Map<string, AddressReader>();
  // Broken syntax further down is the likelier cause, so it is reported first.
  let firstFault: StacheError | undefined;

  function readBlock(block: Block, scanner: Scanner): void {
    const { unusualTag } = scanner;
    if (!unusualTag || block.name === blockName || unusualTag.attributes.some(isAddress)) {
      const addresses = readers.get(block.name) ?? new AddressReader();
      readers.set(block.name, addresses);
      addresses.readScanned(scanner);
      keepAddress(block, addresses);
    }
    if (unusualTag) storedText(source, block);
  }

  return {
    visit(scanner) {
      const node = scanner.node();
      nodes.push(node);
      if (node.kind === "text") noBlocks.addText(source, node);
      if (node.kind !== "block") return;
      noBlocks.sawBlock = true;
      try {
        if (!firstFault) readBlock(node, scanner);
      } catch (error) {
        firstFault = error as StacheError;
      }
    },
    finish() {
      const fault = noBlocks.finish() ?? firstFault;
      if (fault) throw fault;
    },
  };
}

function keepAddress(block: Block, { path, written }: AddressReader): void {
  block.path = path.slice();
  block.written = written === path ? block.path : written.slice();
}

/** A block's text, with LF line ends, decoded, and before any `type` or `escape`. */
export function storedText(source: Source, block: Block): string {
  const encoding = block.isBare
    ? undefined
    : findAttribute(block.tag.attributes, "encoding")?.value;
  return encoding === undefined
    ? source.slice(block.textStart, block.textEnd)
    : (readBlockValue(source, block, block.path ?? [], { encoding }) as string);
}
