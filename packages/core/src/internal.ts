// For the other packages of this project, which pin this one's version. Not a public API.
export {
  ATTRIBUTE_NAMES,
  decodeText,
  findAttribute,
  isEscaped,
  missingAddress,
  readValue,
} from "./attributes.js";
export { skipQuoted } from "./backslash.js";
export { createAddressReader, isAddress } from "./block-reader.js";
export { type Builder, createBuilder } from "./builder.js";
export { type Container, getOwn, isContainer, setOwn } from "./content.js";
export { readDate } from "./date.js";
export { BOM, decode, dropBom, openSource, sniff } from "./decode.js";
export { HTML_ENTITIES } from "./escapers.js";
export { MAX_DEPTH, MAX_HOLES, tooDeep, withinStringLimit } from "./limits.js";
export { isOnlyNotes } from "./no-blocks.js";
export type { Attribute, Block, Literal, Node, OpeningTag, Remark, Span } from "./nodes.js";
export { parsePath } from "./path.js";
export { describePath, printable, quote, unicodeEscape } from "./printable.js";
export { replaceEach } from "./replace.js";
export { findNoBlocks, scan } from "./scan.js";
export { nextNode } from "./scanner.js";
export { pathOfIssue, type StandardIssue } from "./schema.js";
export { createSource, placeError, type Source } from "./source.js";
export { afterStandaloneOpen, beforeStandaloneClose } from "./standalone.js";
export { DEFAULT_BLOCK_NAME, NAME, readOpeningTag } from "./tag.js";
export { createTree } from "./tree.js";
export { TYPES } from "./types.js";
export { closingTag, findNearTag } from "./typos.js";
export { skipSpace, toLineFeeds } from "./whitespace.js";
