export type { Blocks } from "./document/output/to-blocks.js";
export type { Migration, MigrationContext } from "./migration.js";
export { block, type BlockAttributes, type BlockOptions, type BlockValue } from "./block.js";
export { parseDocument } from "./document/document.js";
export type { StacheDocument } from "./document/stache-document.js";
export type { DocumentOptions } from "./document/state.js";
export type { PathLike } from "./document/paths.js";
export { format, type FormatOptions } from "./format.js";
export { stringify, type StringifyOptions } from "./stringify.js";
