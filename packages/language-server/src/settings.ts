import { type ReadOptions, StacheError } from "@stache-backwards/core";
import { checkBlockName } from "@stache-backwards/core/internal";
import { SYNTAX_NAMES, type SyntaxName } from "@stache-backwards/i18n/internal";

export interface Settings extends ReadOptions {
  syntax?: SyntaxName;
}

/**
 * Reads the client's `stache` settings, whatever it sent, or gives `undefined` if that holds none
 * of ours. What is unfit goes to `complain`, and counts as unset.
 */
export function toOptions(
  settings: unknown,
  complain: (message: string) => void,
): Settings | undefined {
  const { stache = settings } = Object(settings) as { stache?: unknown };
  const { blockName, escapers, syntax } = Object(stache) as Record<string, unknown>;
  if ([blockName, escapers, syntax].every((value) => value === undefined)) return undefined;
  const names = Array.isArray(escapers) ? escapers.filter((name) => typeof name === "string") : [];
  // Only the names are known, since the server runs no code from the workspace.
  const options: Settings = {
    syntax: SYNTAX_NAMES.find((name) => name === syntax),
    escapers: Object.fromEntries(names.map((name) => [name, (text: string) => text])),
  };
  if (syntax && !options.syntax)
    complain(`The setting stache.syntax is ignored. Use one of ${SYNTAX_NAMES.join(", ")}.`);
  try {
    options.blockName = checkBlockName(
      typeof blockName === "string" && blockName ? blockName : undefined,
    );
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    complain(`The setting stache.blockName is ignored. ${error.reason}`);
  }
  return options;
}
