// For the command, which pins this package's version. Not a public API.
export { accept } from "./accept.js";
export { formatOf } from "./exchange/formats.js";
export {
  type ExchangeFormat,
  readTicket,
  type ReturnedRow,
  UnreadableFile,
} from "./exchange/rows.js";
export { findUnfit, holdsNewWork, toRows } from "./export.js";
export { fallBackTo, parentsOf } from "./fallback.js";
export { type FindingCode, statusOf } from "./findings.js";
export { Plan } from "./follow/plan.js";
export type { Place } from "./follow/trees.js";
export { Intake, whyEmpty } from "./import.js";
export { foldLocale, isLocale, LOCALE } from "./locales.js";
export { Checker } from "./messages/checker.js";
export { Runtime, SYNTAX_NAMES, type SyntaxName } from "./messages/runtime.js";
export { checkSameKeys, type Reference, toReference } from "./same-keys.js";
export { ParentLocales } from "./parent-locales.js";
export { findBrokenTexts, findFoldedTexts, type SourceFinding } from "./source-findings.js";
export { SourceFile } from "./source.js";
export { isMarkedCopy } from "./stamps.js";
export { applyPlan, findMassRemoval, movesOrRemoves, type Synced } from "./sync.js";
export { Translation } from "./translation.js";
export { SPELLED_TWICE } from "./spellings.js";
