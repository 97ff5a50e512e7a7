// For the other packages of this project, which pin this one's version. Not a public API.
export {
  type Annotation,
  type Decoration,
  readAnnotated,
  stringifyAnnotated,
} from "./annotated.js";
export { isBlockValue } from "./block.js";
export { spellingOf, withSpelling } from "./data/dates.js";
export { orderedObject, orderKeys, withKeyOrder } from "./data/key-order.js";
export { entriesOf, getInside, isEqual, startsWith } from "./data/plain.js";
export { Document, type DocumentHost } from "./document/document.js";
export { type Extra, isEscape } from "./document/output/extras.js";
export { DocumentState, type PlacedRawText } from "./document/state.js";
export { type BodyToFormat, formatParts } from "./format.js";
export type { ListOptions } from "./lists.js";
export { withPragma } from "./pragma.js";
export { addressOf } from "./print/address.js";
export { escapeQuotes, printAttribute, printBlock } from "./print/block.js";
export { joinComments, printComment } from "./print/comment.js";
export { printJsonFile } from "./print/json.js";
export { applySplices, renumber } from "./renumber.js";

// For a tool that puts a file together from the entries of others.
export { BlockText, withAttributes, withLineEnds, withText } from "./document/model/block-text.js";
export { describeHiddenMembers, setInJson } from "./document/json/json.js";
export { asComment } from "./document/model/comments.js";
export { commonestLineEnd } from "./document/model/load.js";
export { keptInOrder } from "./document/edit/match-items.js";
export { printEntries } from "./document/output/to-text.js";
export { GUARD } from "./print/block.js";
export { getAttribute, setAddress } from "./print/tag.js";
