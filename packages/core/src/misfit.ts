import { StacheError } from "./error.js";
import { quote } from "./printable.js";

/** The error for a body that does not fit its type. */
export function misfit(text: string, wanted: string, mend: string): StacheError {
  return new StacheError("BAD_VALUE", `${quote(text)} is not ${wanted}. Write ${mend}.`);
}
