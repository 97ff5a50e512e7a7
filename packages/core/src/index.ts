export type { Content, Path, Segment, Value } from "./content.js";
export { type ErrorCode, type Position, type SchemaIssue, StacheError } from "./error.js";
export type { Escapers } from "./escapers.js";
export { extract, extract as parse, type ExtractOptions } from "./extract.js";
export type { ReadOptions, SourceOptions } from "./options.js";
export type { StandardSchema } from "./schema.js";
export { readBlocks, type StreamedBlock } from "./stream.js";
