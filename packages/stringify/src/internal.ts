// For the other packages of this project, which pin this one's version. Not a public API.
export { type Decoration, readAnnotated, storedText, stringifyAnnotated } from "./annotated.js";
export { orderedObject, orderKeys, withKeyOrder } from "./data/key-order.js";
export { entriesOf, getInside, isDate, isEqual } from "./data/plain.js";
export { lostEscapesOf, newListStyleOf, observe } from "./document/document.js";
export { completeAt, type Completion } from "./authoring/complete.js";
export { formatEdits } from "./authoring/format-edits.js";
export { addressPartAt, findKey, renameKey } from "./authoring/keys.js";
export { type BodyToFormat, formatParts } from "./format.js";
export type { ListOptions } from "./lists.js";
export { applySplices, renumber } from "./renumber.js";
export { findPragmas, printComment } from "./print/comment.js";
export { printJson } from "./print/json.js";
export { printDate } from "./print/leaf.js";
