// For the command, which pins this package's version. Not a public API.
export { convertText, findOptionFault } from "./convert-text.js";
export { FRONT_MATTER_FORMATS } from "./dataset.js";
export { DECLARATION_HEADER, toDeclaration } from "./declaration.js";
export { FORMAT_NAMES, formatOfFile, FORMATS } from "./formats.js";
export { langOfPage } from "./markdown.js";
export { readJson } from "./read-json.js";
export { Tally, Warnings } from "./warnings.js";
