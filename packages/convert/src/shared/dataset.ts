// What every format is read into, and written from.
import { type Escapers, type Path, StacheError } from "@stache-backwards/core";
import { type Container, describePath, isContainer } from "@stache-backwards/core/internal";
import type { ListOptions } from "@stache-backwards/stringify/internal";
import type { Comment } from "./comments.js";
import type { Warnings } from "./warnings.js";

export interface Dataset {
  /** Its objects carry the order of their keys. */
  data: unknown;
  comments: Comment[];
  /** The text of a page, and its language. */
  body?: { path: Path; lang: string };
}

export const FRONT_MATTER_FORMATS = ["yaml", "toml", "json"] as const;
/** A format for the fields of a Markdown page. */
export type FrontMatterFormat = (typeof FRONT_MATTER_FORMATS)[number];

/** Names an option in a message as its user writes it: `--root-key NAME`, or `rootKey: "NAME"`. */
export type SpellOption = (name: string, value?: string) => string;

export interface Context extends ListOptions {
  /** The format that is being written. */
  to?: string;
  warnings: Warnings;
  blockName: string;
  escapers?: Escapers;
  spellOption: SpellOption;
  bodyKey: string;
  frontMatter: FrontMatterFormat;
  /** The language of the page that is being written, if one is. */
  bodyLang?: string;
}

export function isMapping(value: unknown): value is Container {
  return isContainer(value) && !Array.isArray(value);
}

/** An integer as a number, or as a bigint where a number could not keep it. */
export function toInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function cannotWrite(path: Path, cause: string): StacheError {
  return new StacheError("UNSUPPORTED_VALUE", `${describePath(path)} ${cause}`, { path });
}
