import type { Content } from "@stache-backwards/core";
// As a namespace, so that a bundler without CommonJS support can still drop it unused.
import * as engine from "./engine.cjs";
import { type ContentHelper, createHelper } from "./helper.js";

export type CompiledTemplate = (
  context: object,
  options: { helpers: Record<string, ContentHelper> },
) => unknown;

export interface HandlebarsExtractOptions<Target extends object = object> {
  template: string | CompiledTemplate;
  /** Your own instance, whose helpers and partials the template can then use. */
  handlebars?: { compile(source: string): CompiledTemplate } | null;
  target?: Target | null;
  blockName?: string | null;
}

/** Runs a template with Handlebars, and gathers its content blocks. */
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
