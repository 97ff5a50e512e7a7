// What a region's readers would see where its file had no block.
import type { Path } from "@stache-backwards/core";
import type { BlockValue } from "@stache-backwards/stringify";
import { idOf } from "./expected-keys.js";
import { findWaiting } from "./follow/waiting.js";
import type { SourceFile } from "./source.js";
import type { Translation } from "./translation.js";

interface Inherited {
  locale: string;
  block: BlockValue;
}

export class ParentLocales {
  readonly #read: () => Translation[][];
  #blocks?: Map<SourceFile, Map<string, Inherited>>;

  /** `read` gives the files of each parent, nearest first. It is called only if there is a hole. */
  constructor(read: () => Translation[][]) {
    this.#read = read;
  }

  /** The block of the nearest parent that has translated a text, or that has a value that is no text. */
  find(source: SourceFile, path: Path): Inherited | undefined {
    this.#blocks ??= collect(this.#read());
    return this.#blocks.get(source)?.get(idOf(path));
  }
}

function collect(parents: Translation[][]): Map<SourceFile, Map<string, Inherited>> {
  const bySource = new Map<SourceFile, Map<string, Inherited>>();
  for (const files of parents.toReversed()) {
    // Until the parent has followed the source, these stand at the keys of other texts.
    const waiting = findWaiting(files);
    for (const { source, texts, units, expected, locale } of files) {
      if (!source || !texts) continue;
      const blocks = bySource.get(source) ?? new Map<string, Inherited>();
      bySource.set(source, blocks);
      for (const unit of units) {
        const { path, text, block, original } = unit;
        if (text && !waiting.has(unit))
          blocks.set(idOf(path), { locale, block: { ...(block ?? original.block), text } });
      }
      if (units.some((unit) => waiting.has(unit))) continue;
      for (const { path, sourcePath } of expected) {
        const block = !source.originalAt(sourcePath) && texts.getBlock(path);
        if (block) blocks.set(idOf(path), { locale, block });
      }
    }
  }
  return bySource;
}
