import { isContainer } from "./content.js";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** Names that module systems and bundlers have a use of their own for. */
const TAKEN = /^(?:default|__esModule|__proto__)$|__vite_/i;

/** The keys that a module of this data exports by name. Its code and its types must agree on them. */
export function exportNamesOf(data: unknown): string[] {
  const keys = isContainer(data) && !Array.isArray(data) ? Object.keys(data) : [];
  return keys.filter((key) => IDENTIFIER.test(key) && !TAKEN.test(key));
}
