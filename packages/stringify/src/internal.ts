// For the other packages of this project, which pin this one's version. Not a public API.
export { checkBlockName } from "./block-name.js";
export { commentText, printComment } from "./comment.js";
export { entriesOf, getInside, isEqual } from "./document/plain.js";
export { printJson } from "./document/print-json.js";
export { formatParts } from "./format.js";
export { scanGroups } from "./groups.js";
export { isDate, printDate, printLeaf } from "./leaf.js";
export { GUARD, printBlock } from "./printer.js";
export { appendSegment, formatPath } from "./spell-path.js";
export { TagOpener } from "./tag-opener.js";
export { forEachLeaf } from "./walk.js";
