import type { Content } from "@stache-backwards/core";
// As a namespace, so that a bundler without CommonJS support can still drop it unused.
import * as engine from "./engine.cjs";
import { type ContentHelper, createHelper } from "./helper.js";

export type CompiledTemplate = (
  context: object,
  options: { helpers: Record<string, ContentHelper> },
) => unknown;

export interface HandlebarsExtractOptions<Target extends object = object> {
  /** The text of a template, or a compiled one. */
  template: string | CompiledTemplate;
  /**
   * Your own instance, whose helpers and partials the template can then use.
   * @default the Handlebars that this package installs
   */
  handlebars?: { compile(source: string): CompiledTemplate } | null | undefined;
  /**
   * An object to fill and return.
   * @default a new object
   */
  target?: Target | null | undefined;
  /**
   * The name of the blocks.
   * @default "content"
   */
  blockName?: string | null | undefined;
}

/**
 * Runs a template with Handlebars, and gathers its content blocks. For a content file, the main `extract` is far faster.
 *
 * @throws {StacheError} For a block with a fault. The errors of Handlebars come through as they are.
 * @throws {TypeError} Without a `template`.
 */
export function extract<Target extends object = Content>({
  template,
  handlebars,
  target: given,
  blockName,
}: HandlebarsExtractOptions<Target>): Target & Content {
  if (typeof template !== "string" && typeof template !== "function") {
    throw new TypeError("Pass { template }: the text of a template, or a compiled one.");
  }
  const target = given ?? {};
  const render =
    typeof template === "string" ? (handlebars ?? engine.default()).compile(template) : template;
  // Given for this run alone, so the instance is never changed.
  render({}, { helpers: { [blockName || "content"]: createHelper({ target }, true) } });
  return target as Target & Content;
}
