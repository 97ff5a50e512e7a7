export { type Change, diff } from "./diff.js";
export { merge, type MergeResult } from "./merge.js";
export type { Conflict } from "./outcome.js";
