// One file of one locale, and how each text of its source stands in it.
import type { ListStyle, Path } from "@stache-backwards/core";
import { quote } from "@stache-backwards/core/internal";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";
import { Document } from "@stache-backwards/stringify/internal";
import {
  asPluralForm,
  type ExpectedKey,
  type Form,
  idOf,
  type Plural,
  ruleTypeOf,
} from "./expected-keys.js";
import { formsOf, isLocale, manyNumbersOf, namesLocale } from "./locales.js";
import type { Checker } from "./messages/checker.js";
import { checkCount, showsCount } from "./messages/count.js";
import type { Problem } from "./messages/message.js";
import type { ParentLocales } from "./parent-locales.js";
import type { Original, SourceFile } from "./source.js";
import { findRespellings, hasDottedKey, type Respelling } from "./spellings.js";
import { isBlank, isTranslation, stampIn } from "./stamps.js";
import { onlyKeyOf, Texts } from "./texts.js";
import { possibleBases, servesAsBase } from "./variants.js";
import { isEscapeWaived, isWaived, lackedEscape } from "./waivers.js";

/** One text to translate. */
export interface Unit extends ExpectedKey {
  original: Original;
  /** The translation's block, whatever it holds. */
  block: BlockValue | undefined;
  /** Its text, or "" if it has none that counts. */
  text: string;
  /** Of a variant: the key that it is a variant of. */
  base?: Path;
  /** Whether it is missing here, but a locale that this one falls back to has it. */
  isInherited?: boolean;
}

export type State = "missing" | "broken" | "outdated" | "done";

export interface TranslationFile {
  /** Its path as an export names it, on any system. */
  name: string;
  locale: string;
  /** Absent if the source has no such file. */
  source: SourceFile | undefined;
  /** Absent if there is no such file yet. */
  document: StacheDocument | undefined;
  checker: Checker;
  /** Of a region such as `de-AT`, if the project has `de` too. */
  parents?: ParentLocales;
  create(lists: ListStyle): StacheDocument;
}

export class Translation {
  readonly name: string;
  readonly locale: string;
  readonly source: SourceFile | undefined;
  readonly parents: ParentLocales | undefined;
  /** The key that holds all its texts, if it has one. No other path here includes it. */
  readonly root: Path;
  /** Every key that it may have, in the order of the source. */
  readonly expected: ExpectedKey[];
  readonly units: Unit[] = [];
  /** The paths of its blocks that the source lacks. */
  readonly extra: Path[] = [];
  /** The blocks whose address it spells in another way than the source. All other paths here are the source's. */
  readonly respellings: Respelling[];
  /** The extra blocks that have the address of another, and other words. */
  readonly spelledTwice: Respelling[];
  /** Absent as long as there is no file. */
  texts: Texts | undefined;
  readonly #file: TranslationFile;

  constructor(file: TranslationFile) {
    const { name, locale, source, document } = file;
    this.#file = file;
    this.name = name;
    this.locale = locale;
    this.source = source;
    this.parents = file.parents;
    const all = document?.paths() ?? [];
    this.root = rootOf(file, all);
    const mayDiffer = document && source && (source.hasDottedKeys || all.some(hasDottedKey));
    const { respellings, clashing } = mayDiffer
      ? findRespellings(new Texts(document, this.root).paths(), source.spellings)
      : { respellings: [], clashing: [] };
    this.respellings = respellings;
    const texts = document && new Texts(document, this.root, respellings);
    this.spelledTwice = clashing.filter(
      ({ written, path }) => texts!.getBlock(written)!.text !== texts!.getBlock(path)!.text,
    );
    this.texts = texts;
    const has = (path: Path): boolean => texts?.getBlock(path) !== undefined;
    this.expected = source?.keys.of(has, (plural) => neededForms(plural, locale, source)) ?? [];

    let found = 0;
    for (const { path, sourcePath, isRequired, plural, form } of this.expected) {
      const block = texts?.getBlock(path);
      const original = source!.originalAt(sourcePath);
      if (block) found++;
      if (!original) continue;
      const text = block ? (isTranslation(block) ? block.text : "") : textInJson(texts, path);
      this.units.push({ path, sourcePath, isRequired, plural, form, original, block, text });
    }
    if (texts && all.length > found) this.#addUnexpected(texts);
  }

  /** Sorts the blocks that the source has no key for into variants and extras. */
  #addUnexpected(texts: Texts): void {
    const expected = new Set(this.expected.map(({ path }) => idOf(path)));
    const served = new Set<string>();
    for (const path of texts.paths()) {
      const block = texts.getBlock(path)!;
      if (expected.has(idOf(path)) || this.fitsAsJson(path, block)) continue;
      const base = possibleBases(path, block).find((other) => this.source?.baseAt(other));
      if (!base) {
        this.extra.push(path);
        continue;
      }
      const { sourcePath, plural } = this.source!.baseAt(base)!;
      const original = this.source!.originalAt(sourcePath)!;
      const { text } = block;
      this.units.push({ path, sourcePath, isRequired: false, plural, original, block, text, base });
      if (servesAsBase(path)) served.add(idOf(base));
    }
    for (const unit of served.size ? this.units : [])
      if (served.has(idOf(unit.path))) unit.isRequired = false;
  }

  /** One side can have as JSON what the other has as blocks. */
  fitsAsJson(path: Path, block: BlockValue): boolean {
    const source = this.source?.texts;
    return source?.has(path) === true && (block.type === "json" || !isBranch(source, path));
  }

  /** The path with the key that holds all texts. */
  fullPath(path: Path): Path {
    return this.root.length ? [...this.root, ...path] : path;
  }

  /** The file as its edits have left it. */
  reread(): Translation {
    return new Translation({ ...this.#file, document: this.texts?.document });
  }

  /** For editing. The document is made if there is no file yet. */
  open(): Texts {
    const { root, source } = this;
    this.texts ??= new Texts(this.#file.create(Document.newListsOf(source!.texts.document)), root);
    if (root.length && this.texts.getBlock([])?.text.trim() === "null")
      this.texts.document.set(root, {});
    return this.texts;
  }

  /** What would go wrong if `text` were the translation. `source` is the text that it was made from. */
  check({ original, plural, base, form, path }: Unit, text: string, source?: string): Problem[] {
    const forms = plural ? this.source!.formsOf(plural) : base && [original];
    const block = source === undefined ? original.block : { ...original.block, text: source };
    const { checker } = this.#file;
    const problems = checker.check(
      block,
      text,
      this.locale,
      forms?.map((one) => one.block.text),
    );
    const ownForm = forms && (form ?? asPluralForm(path)?.form);
    if (!ownForm || problems.some(({ code }) => code === "PLACEHOLDER")) return problems;
    const other = (plural && this.source!.originalAt(plural.pathOf("other"))) ?? original;
    const numbers = manyNumbersOf(
      ownForm,
      this.locale,
      ruleTypeOf(plural ?? asPluralForm(path)!.plural),
    );
    return [...problems, ...checkCount(other === original ? block : other.block, text, numbers)];
  }

  /** The same for the translation that is there, unless someone has said that it is meant. */
  problemsOf(unit: Unit): Problem[] {
    const [own, source] = [unit.block, unit.original.block];
    const problems = isWaived(own, source)
      ? []
      : [...this.check(unit, unit.text), ...findEscapedMarkup(own, source)];
    const escape = lackedEscape(own, source);
    if (!escape || isEscapeWaived(own, source)) return problems;
    const advice = own ? "Add that to its tag" : "Give it a block of its own, with that attribute";
    const phrase = `lacks escape=${quote(escape)}, which the source has. ${advice}`;
    return [...problems, { code: "MARKUP", phrase }];
  }

  /** `undefined` for a form that is neither needed nor there. */
  stateOf(unit: Unit): State | undefined {
    if (!unit.text) return unit.isRequired && !unit.isInherited ? "missing" : undefined;
    if (this.problemsOf(unit).length) return "broken";
    return isOutdated(unit) ? "outdated" : "done";
  }
}

/** An `escape` that the source lacks would show the translation's tags to the reader. */
function findEscapedMarkup(own: BlockValue | undefined, source: BlockValue): Problem[] {
  const hasMarkup = ({ text }: BlockValue): boolean => /<\/?[a-z]|&#?\w+;/i.test(text);
  if (own?.escape !== "html" || source.escape || !hasMarkup(own) || !hasMarkup(source)) return [];
  const phrase = 'has escape="html", which the source lacks, so its markup is shown as text';
  return [{ code: "MARKUP", phrase }];
}

export function isOutdated({ block, original }: Unit): boolean {
  const stamp = stampIn(block);
  return stamp !== undefined && (stamp.isGuess === true || stamp.hash !== original.hash);
}

function rootOf({ document, source, locale }: TranslationFile, paths: Path[]): Path {
  const hasSourceRoot = Boolean(source?.texts.root.length);
  if (!paths.length) return hasSourceRoot ? [locale] : [];
  const key = onlyKeyOf(document!, paths);
  // `it` or `no` can be an ordinary key too.
  if (key === undefined || source?.texts.has([key])) return [];
  return namesLocale(key, locale) || (hasSourceRoot && isLocale(key)) ? [key] : [];
}

function textInJson(texts: Texts | undefined, path: Path): string {
  const value = texts?.get(path);
  return typeof value === "string" && !isBlank(value) ? value : "";
}

function isBranch(texts: Texts, path: Path): boolean {
  const value = texts.get(path);
  return typeof value === "object" && value !== null && !texts.getBlock(path);
}

/** An `other` that stands alone and shows no count is just a word: `category_other`, or `subject_other` beside `subject_own`. */
export function counts(plural: Plural, source: SourceFile): boolean {
  return plural.forms.size > 1 || source.formsOf(plural).some(({ block }) => showsCount(block));
}

function neededForms(plural: Plural, locale: string, source: SourceFile): Form[] {
  return counts(plural, source) ? formsOf(locale, ruleTypeOf(plural)) : ["other"];
}
