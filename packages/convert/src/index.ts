export { convert, type ConvertOptions, type ConvertResult } from "./convert.js";
export type { FrontMatterFormat } from "./shared/dataset.js";
export type { FormatName } from "./formats.js";
export type { ConvertWarning } from "./shared/warnings.js";
