// For the command, which pins this package's version. Not a public API.
export { convertText, findOptionFault } from "./convert-text.js";
export { FRONT_MATTER_FORMATS } from "./shared/dataset.js";
export { FORMAT_NAMES, formatOfFile, FORMATS } from "./formats.js";
export { langOfPage } from "./markdown/page.js";
export { readJson } from "./json/read.js";
export { Tally, Warnings } from "./shared/warnings.js";
