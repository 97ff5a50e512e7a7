import { StacheError } from "@stache-backwards/core";
import { createCollector, type Literal } from "@stache-backwards/core/internal";

/** What Handlebars passes to a helper last. */
interface Call {
  name: string;
  hash: Record<string, Literal | null | undefined>;
  fn?: (context: unknown) => string;
  loc?: { start: { line: number; column: number } };
}

export type ContentHelper = (this: unknown, ...parameters: unknown[]) => string;

interface HelperOptions {
  target?: object | null | undefined;
}

/**
 * Makes a block helper that stores each block's text in `options.target`, and renders nothing.
 * The helper throws a `StacheError` for a block with a fault.
 *
 * @example
 * Handlebars.registerHelper("content", helper({ target }));
 */
export function helper(options: HelperOptions): ContentHelper {
  return createHelper(options, false);
}

export function createHelper(options: HelperOptions, isForOneFile: boolean): ContentHelper {
  const collect = createCollector(isForOneFile);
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
      options.target ??= {};
      collect(options.target, String(text), hash);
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
