export type { Content, Path, Segment, Value } from "./data/content.js";
export type { StandardSchema } from "./data/schema.js";
export { type ErrorCode, type Position, type SchemaIssue, StacheError } from "./errors/error.js";
export { extract, extract as parse, type ExtractOptions } from "./extract.js";
export type { Fault, Point, Range, WarningCode } from "./faults/fault.js";
export { findFaults, type FindFaultsOptions } from "./find-faults.js";
export type { ListStyle, ReadOptions, SourceOptions } from "./options.js";
export { readBlocks, type StreamedBlock } from "./read-blocks.js";
export type { Escapers } from "./values/escapes.js";
