export type { Blocks } from "./document/to-blocks.js";
export type { Migration, MigrationContext } from "./migration.js";
export { block, type BlockAttributes, type BlockOptions, type BlockValue } from "./block.js";
export { type DocumentOptions, parseDocument, type StacheDocument } from "./document/document.js";
export type { PathLike } from "./document/paths.js";
export { format, type FormatOptions } from "./format.js";
export { stringify, type StringifyOptions } from "./stringify.js";
