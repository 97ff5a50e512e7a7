// For the command, which pins this package's version. Not a public API.
export { type DetailedChange, diffInDetail } from "./diff.js";
export { mergeByLines } from "./lines.js";
export { holdSameData, mergeInDetail } from "./merge.js";
export { readVersion } from "./tree.js";
export { mergeOnMarkedBase } from "./marked-base.js";
export { keepSide, type Markers } from "./markers.js";
