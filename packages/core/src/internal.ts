// For the other packages of this project, which pin this one's version. Not a public API.

// Reading a file.
export { createCollector } from "./collect.js";
export { findOddItems } from "./faults/odd-items.js";
export {
  findBadTemplates,
  findTooDeep,
  isTemplateLang,
  MAX_NESTING,
  mayHaveTemplates,
} from "./faults/templates.js";
export { inspect } from "./find-faults.js";
export { lineBreaksNeeded, NONE, wouldJoinAsProse } from "./file/entries.js";
export {
  findHeadings,
  isPlaceholder,
  layOutOwners,
  readOwners,
  takesHeading,
  toParagraphs,
  valuesStartingAt,
} from "./file/headings.js";
export { parseFile, storedText } from "./file/parse-file.js";
export {
  EMPTY_COMMENT,
  findPragmas,
  isComment,
  isDirective,
  isIgnoreComment,
  isPragma,
  isProse,
  pragmasIn,
  remarkText,
} from "./file/remarks.js";
export { detectEncoding, openSource } from "./text/decode.js";

// The rules that a writer has to follow.
export { checkBlockName, closingTag, isName, NAME } from "./syntax/names.js";
export { findConflicts } from "./syntax/conflicts.js";
export { resembles } from "./syntax/typos.js";
export { isOnlyNotes } from "./syntax/no-blocks.js";
export { droppedByTags, startsLine } from "./syntax/standalone.js";
export { findAttribute, parseAttributes } from "./syntax/tag.js";
export {
  ATTRIBUTE_NAMES,
  AUTHOR_ATTRIBUTES,
  isAddress,
  isEscaped,
  isOwnAttribute,
  KEEP_STORED_TEXT,
  rankOf,
  readValue,
  VALUE_ATTRIBUTES,
} from "./values/attributes.js";
export { BUILT_IN_ESCAPERS } from "./values/escapes.js";
export { encodeBackslashes, needsEncoding, spellUnwritable } from "./values/backslash.js";
export {
  dayAtOffsetOf,
  dayIn,
  instantOf,
  isDate,
  isMidnightInUtc,
  writeDate,
  writeDateLike,
} from "./values/date.js";
export { type TypeName, TYPES, writeTyped } from "./values/types.js";
export { GUESS, STAMP } from "./values/stamp.js";
export { forEachJsonToken } from "./values/json.js";

// Paths and plain data.
export { isContainer, setOwn, textsIn } from "./data/content.js";
export { addTo, groupBy, takePairs } from "./data/groups.js";
export {
  describePath,
  isIndex,
  isMark,
  listMark,
  parsePath,
  spellPath,
  spellSegment,
} from "./data/path.js";
export { type DeadEnd, lengthsIn, resolvePath } from "./data/list-counter.js";
export { outlineOf } from "./data/outline.js";
export { Tree } from "./data/tree.js";
export { exportNamesOf } from "./data/export-names.js";
export { schemaError, schemaIssuesOf } from "./data/schema.js";

// Places in a file that is being edited.
export { segmentEnds } from "./data/path.js";
export { addressAttributeOf } from "./syntax/tag.js";
export { choicesFor } from "./values/attributes.js";

// Limits, and text that is safe to show.
export { checkDepth, withinStringLimit } from "./errors/limits.js";
export { withPlace } from "./errors/error.js";
export {
  count,
  firstLineOf,
  printable,
  quote,
  shorten,
  unicodeEscape,
} from "./errors/printable.js";
export { replaceEach } from "./text/replace.js";
export { countLineBreaks, toLineFeeds } from "./text/whitespace.js";

export type { Container } from "./data/content.js";
export type { OutlineNode } from "./data/outline.js";
export type { ListMark, WrittenPath } from "./data/path.js";
export type { Flaw, TemplateCheck } from "./faults/templates.js";
export type { Entry, PlacedEntry, Remark } from "./file/entries.js";
export type { EntryParagraph, Heading, Paragraph } from "./file/headings.js";
export type { ParsedFile } from "./file/parse-file.js";
export type { Block, BlockOffsets, Node } from "./syntax/nodes.js";
export type { Attribute, Literal } from "./syntax/tag.js";
export type { Source, Span, Splice } from "./text/source.js";
