// A file of the source locale, and its texts.
import type { Path } from "@stache-backwards/core";
import { textsIn } from "@stache-backwards/core/internal";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";
import { type ExpectedKey, ExpectedKeys, idOf, type Plural } from "./expected-keys.js";
import { namesLocale } from "./locales.js";
import { hasDottedKey, Spellings } from "./spellings.js";
import { hashOfText, isBlank } from "./stamps.js";
import { onlyKeyOf, Texts } from "./texts.js";

/** Whether a block is marked as no text to translate, as an id or a setting is. */
export function isUntranslated(block: BlockValue): boolean {
  return ["no", "false"].includes(String(block["data-translate"]).toLowerCase());
}

/** A text of the source. */
export class Original {
  #hash?: string;

  constructor(readonly block: BlockValue) {}

  get hash(): string {
    return (this.#hash ??= hashOfText(this.block.text));
  }
}

export class SourceFile {
  readonly texts: Texts;
  readonly keys: ExpectedKeys;
  readonly hasDottedKeys: boolean;
  readonly originals: Original[] = [];
  /** The texts in each JSON block that has some, by their paths. No command looks at them. */
  readonly folded: { path: Path; texts: Path[] }[] = [];
  /** By the id of a path, and for speed also by the very path that `keys` gives. */
  readonly #originals = new Map<string | Path, Original>();
  #spellings?: Spellings;
  #bases?: Map<string, ExpectedKey>;

  constructor(document: StacheDocument, locale: string) {
    const key = onlyKeyOf(document, document.paths());
    const texts = new Texts(document, key !== undefined && namesLocale(key, locale) ? [key] : []);
    this.texts = texts;
    const paths = texts.paths();
    this.hasDottedKeys = paths.some(hasDottedKey);
    this.keys = new ExpectedKeys(paths, (path) => Object.keys(texts.get(path) as object));
    for (const path of paths) {
      const block = texts.getBlock(path)!;
      if (isUntranslated(block)) continue;
      if (block.type === "json") this.#noteFolded(path);
      if (block.type || isBlank(block.text)) continue;
      const original = new Original(block);
      this.originals.push(original);
      this.#originals.set(path, original).set(idOf(path), original);
    }
  }

  #noteFolded(path: Path): void {
    const texts = textsIn(this.texts.get(path), path).filter(([, text]) => !isBlank(text));
    if (texts.length) this.folded.push({ path, texts: texts.map(([inner]) => inner) });
  }

  /** Every key that a translation may have, with each plural's forms and its bare key. */
  get spellings(): Spellings {
    return (this.#spellings ??= new Spellings(
      this.#allKeys().flatMap(({ path, plural }) => (plural ? [path, plural.bare] : [path])),
    ));
  }

  #allKeys(): ExpectedKey[] {
    return this.keys.of(
      () => false,
      () => [],
    );
  }

  /** `undefined` for a value that is no text to translate. */
  originalAt(path: Path): Original | undefined {
    return this.#originals.get(path) ?? this.#originals.get(idOf(path));
  }

  /** The text that a variant of this key translates: its own, or the form `other` of its plural. */
  baseAt(path: Path): ExpectedKey | undefined {
    this.#bases ??= new Map(
      this.#allKeys()
        .filter(
          ({ sourcePath, form }) => (form ?? "other") === "other" && this.originalAt(sourcePath),
        )
        .map((key) => [idOf(key.plural?.bare ?? key.path), key]),
    );
    return this.#bases.get(idOf(path));
  }

  formsOf({ forms, pathOf }: Plural): Original[] {
    return [...forms].flatMap((form) => this.originalAt(pathOf(form)) ?? []);
  }
}
