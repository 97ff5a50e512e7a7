import { extract } from "./extract.js";
import { helper } from "./helper.js";

export type { HandlebarsExtractOptions } from "./extract.js";
export type { ContentHelper } from "./helper.js";
export { extract, helper };

/** The API of stache-backwards 0.1.1. */
export const handlebars = { extract, helper };
