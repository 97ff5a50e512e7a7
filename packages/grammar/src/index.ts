import { grammar } from "./grammar.js";

/** The form that Shiki takes in `langs`. */
export default [grammar];
