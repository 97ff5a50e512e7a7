import { type ErrorCode, StacheError } from "../errors/error.js";
import { quote } from "../errors/printable.js";

/** A fault in a block's text or attributes, from code that does not know where the block stands. */
export class ValueError extends StacheError {
  constructor(
    code: ErrorCode,
    reason: string,
    /** The attribute to blame, and the value that it probably should have. Without one, the text is to blame. */
    readonly attribute?: { name: string; suggestion?: string },
  ) {
    super(code, reason);
  }
}

/** The error for a text that does not fit its type. */
export function badValue(text: string, wanted: string, advice: string): ValueError {
  return new ValueError("BAD_VALUE", `${quote(text)} is not ${wanted}. ${advice}`);
}
