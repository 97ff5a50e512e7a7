import type { BlockIndex } from "./data/block-index.js";
import { Builder } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { type Fault, FaultList } from "./faults/fault.js";
import { scanPastFaults } from "./faults/recovery.js";
import { findWarnings } from "./faults/warnings.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { toNode } from "./read-nodes.js";
import type { Node } from "./syntax/nodes.js";
import { decodeSource } from "./text/decode.js";
import type { Source } from "./text/source.js";

export type FindFaultsOptions = Pick<ReadOptions, "file" | "blockName" | "escapers">;

/** Every error and warning of a file, in its order. Where `extract` stops at a fault, this reads on. */
export function findFaults(source: string | Uint8Array, options: FindFaultsOptions = {}): Fault[] {
  return inspect(source, options).faults.inFileOrder();
}

/** All that can be learnt from a file, however broken. */
export interface Inspection {
  source: Source;
  faults: FaultList;
  /** The nodes whose syntax is sound. */
  nodes: Node[];
  index: BlockIndex;
  /** Absent if the file has an error. */
  data?: Content;
}

export function inspect(input: string | Uint8Array, options: FindFaultsOptions): Inspection {
  const { file, escapers } = options;
  const blockName = blockNameOf(options);
  const { source, error: encodingError } = decodeSource(input, file);
  const faults = new FaultList(source);
  const builder = new Builder(source, { blockName, escapers }, (makeError) =>
    faults.addError(makeError()),
  );
  const nodes: Node[] = [];
  const inspection = { source, faults, nodes, index: builder.index };
  if (encodingError) {
    faults.addError(encodingError);
    return inspection;
  }

  const isSyntaxSound = scanPastFaults(source, blockName, faults, (scanner) => {
    const blocksBefore = builder.index.size;
    try {
      builder.add(scanner);
    } catch (error) {
      faults.addError(error);
    }
    const hasAddress = builder.index.size > blocksBefore;
    nodes.push(toNode(scanner, hasAddress ? builder.reader.addresses : undefined));
  });
  // After broken syntax, what looks like a gap or loose text is mostly its debris.
  if (!isSyntaxSound) return inspection;

  const data = builder.finish();
  const isSound = faults.all.length === 0;
  if (!faults.all.some(({ code }) => code === "NO_BLOCKS")) findWarnings(source, nodes, faults);
  return isSound ? { ...inspection, data } : inspection;
}
