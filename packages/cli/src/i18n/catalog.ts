// The texts of a source, and how each stands in a translation.
import type { Path } from "@stache-backwards/core";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";
import { newListStyleOf } from "@stache-backwards/stringify/internal";
import {
  type ExpectedKey,
  ExpectedKeys,
  type Form,
  idOf,
  type Plural,
} from "../checks/expected-keys.js";
import { hashOf } from "../io/disk.js";
import { toSlashes } from "../io/glob.js";
import { shown } from "../io/paths.js";
import type { Workspace } from "../script/workspace.js";
import { formsOf } from "./locales.js";
import type { FilePair } from "./pattern.js";
import { describeMismatch, placeholdersOf } from "./placeholders.js";

export const STAMP = "data-translated-from";
const STAMP_LENGTH = 10;

export function stampOf(text: string): string {
  // UTF-8 would give all lone surrogates one hash.
  return hashOf(/\p{Cs}/u.test(text) ? JSON.stringify(text) : text).slice(0, STAMP_LENGTH);
}

/** A stamp without quotes reads as a number. */
export function stampIn(block: BlockValue | undefined): string | undefined {
  return block?.[STAMP]?.toString();
}

export const isInList = (path: Path): boolean => path.some((key) => typeof key === "number");

export const isBlank = (text: string): boolean => text.trim() === "";

/** A text of the source. */
export class Original {
  #stamp?: string;

  constructor(readonly block: BlockValue) {}

  get stamp(): string {
    return (this.#stamp ??= stampOf(this.block.text));
  }
}

export class SourceFile {
  readonly keys: ExpectedKeys;
  /** By the id of a path, and for speed also by the very path that `keys` gives. */
  readonly #originals = new Map<string | Path, Original>();

  constructor(readonly document: StacheDocument) {
    const paths = document.paths();
    this.keys = new ExpectedKeys(paths, (path) => Object.keys(document.get<object>(path)!));
    for (const path of paths) {
      const block = document.getBlock(path)!;
      if (block.type || isBlank(block.text)) continue;
      const original = new Original(block);
      this.#originals.set(path, original).set(idOf(path), original);
    }
  }

  /** `undefined` for a value that is no text to translate. */
  originalAt(path: Path): Original | undefined {
    return this.#originals.get(path) ?? this.#originals.get(idOf(path));
  }

  textsOf({ forms, pathOf }: Plural): string[] {
    return Array.from(forms, (form) => this.originalAt(pathOf(form))?.block.text ?? "");
  }
}

/** One text to translate. */
export interface Unit extends ExpectedKey {
  original: Original;
  /** The translation's block, whatever it holds. */
  block: BlockValue | undefined;
  /** Its text, or "" if it has none that counts. */
  text: string;
}

export type State = "missing" | "broken" | "outdated" | "done";

/** One file of one locale, beside its source. */
export class Translation {
  readonly file: string;
  readonly source: SourceFile | undefined;
  /** Every key that it may have, in the order of the source. */
  readonly expected: ExpectedKey[];
  readonly units: Unit[] = [];
  /** The paths of its blocks that the source lacks. */
  readonly extra: Path[];
  /** Absent as long as there is no file. */
  document: StacheDocument | undefined;
  readonly #workspace: Workspace;

  constructor(
    pair: FilePair,
    locale: string,
    source: SourceFile | undefined,
    workspace: Workspace,
  ) {
    this.file = pair.target;
    this.source = source;
    this.#workspace = workspace;
    const hasUnnumbered = source && newListStyleOf(source.document) === "unnumbered";
    const document = pair.targetExists
      ? workspace.open(pair.target, hasUnnumbered ? "unnumbered" : undefined)
      : undefined;
    this.document = document;
    const has = (path: Path): boolean => document?.getBlock(path) !== undefined;
    this.expected = source?.keys.of(has, (plural) => neededForms(plural, locale, source)) ?? [];

    let found = 0;
    for (const { path, sourcePath, isRequired, plural, form } of this.expected) {
      const block = document?.getBlock(path);
      const original = source!.originalAt(sourcePath);
      if (block) found++;
      if (!original) continue;
      const text = block ? countedText(block) : textInJson(document, path);
      this.units.push({ path, sourcePath, isRequired, plural, form, original, block, text });
    }
    const paths = document?.paths() ?? [];
    this.extra = paths.length > found ? this.#withoutExpected(paths) : [];
  }

  #withoutExpected(paths: Path[]): Path[] {
    const expected = new Set(this.expected.map(({ path }) => idOf(path)));
    const source = this.source?.document;
    // One side can have as JSON what the other has as blocks.
    const isJsonOnOneSide = (path: Path): boolean =>
      source?.has(path) === true &&
      (this.document!.getBlock(path)!.type === "json" || !isBranch(source, path));
    return paths.filter((path) => !expected.has(idOf(path)) && !isJsonOnOneSide(path));
  }

  /** Its path as an export names it, on any system. */
  get name(): string {
    return toSlashes(shown(this.file));
  }

  /** The document, which is made if there is no file yet. */
  open(): StacheDocument {
    return (this.document ??= this.#workspace.create(
      this.file,
      {},
      newListStyleOf(this.source!.document),
    ));
  }

  /** How the placeholders of a translation are wrong, or "". */
  mismatchOf({ original, plural }: Unit, text: string, source = original.block.text): string {
    return describeMismatch(source, text, plural && this.source!.textsOf(plural));
  }

  /** `undefined` for a form that is neither needed nor there. */
  stateOf(unit: Unit): State | undefined {
    if (!unit.text) return unit.isRequired ? "missing" : undefined;
    if (this.mismatchOf(unit, unit.text)) return "broken";
    return isOutdated(unit) ? "outdated" : "done";
  }
}

export function isOutdated({ block, original }: Unit): boolean {
  const stamp = stampIn(block);
  return stamp !== undefined && stamp !== "" && stamp !== original.stamp;
}

/** An empty stamp marks the source's own text, which only fills a hole in a list. */
function countedText(block: BlockValue): string {
  return block.type || stampIn(block) === "" || isBlank(block.text) ? "" : block.text;
}

function textInJson(document: StacheDocument | undefined, path: Path): string {
  const value = document?.get(path);
  return typeof value === "string" && !isBlank(value) ? value : "";
}

function isBranch(document: StacheDocument, path: Path): boolean {
  const value = document.get(path);
  return typeof value === "object" && value !== null && !document.getBlock(path);
}

function neededForms(plural: Plural, locale: string, source: SourceFile): Form[] {
  // `category_other`, alone and without a count, is the word "Other".
  if (plural.forms.size === 1 && !placeholdersOf(source.textsOf(plural)[0]!).size) return ["other"];
  return formsOf(locale, String(plural.bare.at(-1)).endsWith("_ordinal") ? "ordinal" : "cardinal");
}
