import { StacheError } from "@stache-backwards/core";
import {
  createTree,
  type Literal,
  MAX_HOLES,
  missingAddress,
  parsePath,
  readValue,
  toLineFeeds,
  TYPES,
} from "@stache-backwards/core/internal";

/** What Handlebars passes to a helper last. */
interface Call {
  name: string;
  hash: Record<string, Literal | null | undefined>;
  fn?: (context: unknown) => string;
  loc?: { start: { line: number; column: number } };
}

export type ContentHelper = (this: unknown, ...parameters: unknown[]) => string;

/** A block helper that stores each block's text in `target`, and renders nothing. */
export function helper({ target }: { target: object }): ContentHelper {
  const tree = createTree(target, MAX_HOLES, true);
  return function (...parameters) {
    const { name, hash, fn, loc } = parameters.at(-1) as Call;
    const text = fn?.(this);
    try {
      if (text === undefined) {
        throw new StacheError(
          "BAD_TAG",
          `This is not a block. Write {{#${name} key="name"}}…{{/${name}}}.`,
        );
      }
      const address = hash.path ?? hash.key;
      if (address === undefined || address === null) throw missingAddress();
      const path = address === hash.path ? parsePath(String(address)) : [String(address)];
      // The original ignored `type` and `encoding`, so its users may have their own use for them.
      const attributes: Record<string, Literal | undefined> = {
        type: Object.hasOwn(TYPES, String(hash.type)) ? String(hash.type) : undefined,
        encoding: hash.encoding === "backslash" ? hash.encoding : undefined,
        escape: hash.escape || undefined,
      };
      // An encoded text spells out its own CRs, so a raw one came from a checkout.
      const value = readValue(
        attributes.encoding ? toLineFeeds(text) : String(text),
        (attribute) => attributes[attribute],
      );
      tree.put(path, value, true);
    } catch (error) {
      if (!(error instanceof StacheError) || !loc) throw error;
      const { line, column } = loc.start;
      throw new StacheError(error.code, error.reason, {
        line,
        column: column + 1,
      });
    }
    return "";
  };
}
