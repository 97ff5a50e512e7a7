// A locale's files and the source's, as two trees to be matched. The children of each root are files.
import type { Path, Segment } from "@stache-backwards/core";
import { addTo, groupBy } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { type ExpectedKey, idOf } from "../expected-keys.js";
import { copiedHashOf, hashOfText, isEditedCopy, isFiller, stampIn } from "../stamps.js";
import type { Translation } from "../translation.js";
import { possibleBases } from "../variants.js";

const LONG_TEXT = 20;

export interface Place {
  translation: Translation;
  path: Path;
}

/** A block of a translation, where it stands now. */
export interface Held extends Place {
  block: BlockValue;
}

export class Node implements Place {
  readonly children = new Map<string, Node>();
  /** Of a value: the hash of the source's text. Without a stamp, it is that of the block's own text. */
  hash: string | undefined;
  /** A number or a filler says little of what its parent is: lists get renumbered, and a filler is a mere copy. */
  isWeak = false;
  /** In a translation's tree: the block with this key, and its variants. */
  readonly blocks: Held[] = [];
  /** In the source's tree: the key that a translation may have here. */
  expected: ExpectedKey | undefined;
  #values?: Node[];

  constructor(
    readonly translation: Translation,
    readonly path: Path,
    readonly parent: Node | undefined,
  ) {}

  get key(): Segment {
    return this.path.at(-1) ?? this.translation.name;
  }

  get isItem(): boolean {
    return typeof this.key === "number";
  }

  /** Itself and all under it that are values. */
  get values(): Node[] {
    return (this.#values ??= [
      ...(this.hash === undefined ? [] : [this]),
      ...[...this.children.values()].flatMap((child) => child.values),
    ]);
  }

  child(key: Segment): Node | undefined {
    return this.children.get(JSON.stringify(key));
  }

  /** The node at a path under it, which is made if it is not there. */
  reach(path: Path): Node {
    return path.reduce<Node>((node, key) => {
      const child = node.child(key) ?? new Node(node.translation, [...node.path, key], node);
      node.children.set(JSON.stringify(key), child);
      return child;
    }, this);
  }
}

/** Numbered items can stand in a file in any order. */
function sortItems(node: Node): void {
  const children = [...node.children];
  if (children.every(([, child]) => child.isItem)) {
    node.children.clear();
    for (const [id, item] of children.sort(([a], [b]) => Number(a) - Number(b)))
      node.children.set(id, item);
  }
  node.children.forEach(sortItems);
}

export class Tree {
  readonly files = new Map<Translation, Node>();
  readonly values: Node[];
  readonly byHash = new Map<string, Node[]>();

  constructor(translations: Translation[], fill: (file: Node) => void) {
    for (const translation of translations) {
      const file = new Node(translation, [], undefined);
      fill(file);
      sortItems(file);
      this.files.set(translation, file);
    }
    this.values = [...this.files.values()].flatMap((file) => file.values);
    for (const value of this.values) if (!value.isWeak) addTo(this.byHash, value.hash!, value);
  }

  /** The node with the same address as one of the other tree. */
  at({ translation, path }: Place): Node | undefined {
    const file = this.files.get(translation);
    return path.reduce((node, key) => node?.child(key), file);
  }
}

export function sourceTree(translations: Translation[]): Tree {
  return new Tree(
    translations.filter(({ source }) => source),
    (file) => {
      const { expected, source } = file.translation;
      for (const key of expected) {
        const node = file.reach(key.path);
        const block = source!.texts.getBlock(key.sourcePath)!;
        node.expected = key;
        node.isWeak = block.type !== undefined;
        node.hash = source!.originalAt(key.sourcePath)?.hash ?? hashOfText(block.text);
      }
    },
  );
}

export function translatedTree(translations: Translation[]): Tree {
  return new Tree(translations, (file) => {
    const { translation } = file;
    const all = (translation.texts?.paths() ?? []).map((path) => ({
      translation,
      path,
      block: translation.texts!.getBlock(path)!,
    }));
    const baseOf = baseFinder(translation, all);
    for (const held of all) {
      const base = baseOf(held);
      const node = file.reach(base ?? held.path);
      node.blocks[base ? "push" : "unshift"](held);
      const { block } = node.blocks[0]!;
      node.isWeak = block.type !== undefined || (isFiller(block) && !isEditedCopy(block));
      node.hash = stampIn(block)?.hash ?? copiedHashOf(block);
    }
  });
}

/** Gives the base of a variant, also if the source has renamed or removed that base. */
function baseFinder(translation: Translation, all: Held[]): (held: Held) => Path | undefined {
  const known = new Map(translation.units.map(({ path, base }) => [idOf(path), base]));
  const extra = new Set(translation.extra.map(idOf));
  const siblingsKey = ({ path, block }: Held): string =>
    idOf(path.slice(0, -1)) + stampIn(block)?.hash;
  const marked = groupBy(
    all.filter(({ block }) => stampIn(block)?.isVariant),
    siblingsKey,
  );
  return (held) => {
    const { path, block } = held;
    if (!extra.has(idOf(path))) return known.get(idOf(path));
    const bases = possibleBases(path, block);
    const withBlock = bases.find((base) => translation.texts!.getBlock(base));
    if (withBlock || !stampIn(block)?.isVariant) return withBlock;
    // `n_one` and `n_few` with one stamp: their base is the nearest that they share.
    const isShared = (base: Path): boolean =>
      marked
        .get(siblingsKey(held))!
        .every((other) =>
          possibleBases(other.path, other.block).some((own) => idOf(own) === idOf(base)),
        );
    return bases.find(isShared) ?? bases[0];
  };
}

/** Whether a value says which source text it is for, by its stamp or by being a copy of it. */
export function knowsItsSource({ blocks: [held] }: Node): boolean {
  return stampIn(held!.block) !== undefined || isFiller(held!.block);
}

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.translation === b.translation && idOf(a.path) === idOf(b.path);

/** Of a value of the source: whether its text is so long that it is seldom written twice by chance. */
export function isLong({ translation, expected }: Node): boolean {
  return translation.source!.texts.getBlock(expected!.sourcePath)!.text.trim().length >= LONG_TEXT;
}
