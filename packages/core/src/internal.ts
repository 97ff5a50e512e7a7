// For the other packages of this project, which pin this one's version. Not a public API.
export {
  ATTRIBUTE_NAMES,
  decodeText,
  findAttribute,
  isEscaped,
  missingAddress,
  readValue,
} from "./attributes.js";
export { BlockReader } from "./block-reader.js";
export { ContentBuilder } from "./builder.js";
export { type Container, getOwn, isContainer, setOwn } from "./content.js";
export { readDate } from "./date.js";
export { BOM, decode, dropBom, openSource, sniff } from "./decode.js";
export { HTML_ENTITIES } from "./escapers.js";
export { MAX_DEPTH, MAX_HOLES, tooDeep, withinStringLimit } from "./limits.js";
export type { Attribute, Block, Literal, Node, OpeningTag, Remark, Span } from "./nodes.js";
export { appendSegment, describePath, formatPath, isBare, parsePath } from "./path.js";
export { printable, quote, unicodeEscape } from "./printable.js";
export { replaceEach } from "./replace.js";
export { findNoBlocks, isNote, NoBlocksCheck, scan } from "./scan.js";
export { Scanner } from "./scanner.js";
export { locateIssues } from "./schema.js";
export { skipperOf } from "./search.js";
export { Source } from "./source.js";
export { afterStandaloneOpen, beforeStandaloneClose } from "./standalone.js";
export { checkBlockName, closingTag, findOpeningTag, readOpeningTag, skipName } from "./tag.js";
export { Tree } from "./tree.js";
export { isRounded, skipJsonString, TYPES } from "./types.js";
export { findNearClose } from "./typos.js";
export { skipSpace, toLineFeeds } from "./whitespace.js";
