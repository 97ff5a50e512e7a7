import type { Content, Path, Position, Value } from "@stache-backwards/core";
import type { BlockAttributes, BlockValue } from "../block.js";
import type { Blocks } from "./output/to-blocks.js";
import type { PathLike } from "./paths.js";

/** A content file to edit. What no edit touches prints back exactly, and an edit that throws changes nothing. */
export interface StacheDocument {
  /** A copy of the value, or `undefined`. */
  get(path: PathLike): Value | undefined;
  /** The same, as a type that you vouch for. */
  get<Type>(path: PathLike): Type | undefined;
  /** One block as `block()` would make it, or `undefined` if the path is not that of a block. */
  getBlock(path: PathLike): BlockValue | undefined;
  /** The data with each block in that form, for `stringify` or another document's `set`. */
  toBlocks(): Record<string, Blocks>;
  /**
   * The same for one value.
   * @throws {StacheError} If there is no such value.
   */
  toBlocks(path: PathLike): Blocks;
  /** Whether there is a value at the path. */
  has(path: PathLike): boolean;
  /** The path of each block, in the order of the file. */
  paths(): Path[];
  /**
   * Sets any value that `stringify` takes, and makes missing parents.
   * @throws {StacheError} If the path runs through another value, or would leave a gap in a list.
   * @example doc.set("tags[+]", "news");
   */
  set(path: PathLike, value: unknown): void;
  /** Removes a value with its comments and headings, and tells whether there was one. */
  delete(path: PathLike): boolean;
  /**
   * Gives a value, and all under it, a new address. Its comments go along.
   * @throws {StacheError} If `from` does not exist, or `to` holds anything else.
   */
  rename(from: PathLike, to: PathLike): void;
  /**
   * Adds an item to a list, before the one at `index`. With index 0, it makes a missing list.
   * @throws {StacheError} If the value there is no list, or the index is past its end.
   */
  insert(arrayPath: PathLike, index: number, value: unknown): void;
  /**
   * Makes the document equal to `data`, with the least change. A value that moves takes its blocks along.
   * @throws {StacheError} For a value that `stringify` would refuse.
   */
  update(data: object): void;
  /**
   * Changes the named attributes of one block. `undefined` removes one.
   * @throws {StacheError} If the path is not that of a block, or its text does not fit the new attributes.
   */
  setAttributes(path: PathLike, attributes: BlockAttributes): void;
  /**
   * Moves a key or an item beside a sibling, given as its path, or as its key or index alone.
   * @throws {StacheError} If either does not exist.
   * @example doc.move("faq[2]", { before: 0 });
   */
  move(path: PathLike, to: { before: PathLike | number } | { after: PathLike | number }): void;
  /**
   * Orders the keys of an object, by default the root's, and by default as `Array.sort` would.
   * @throws {StacheError} If the value there is no object.
   */
  sort(path?: PathLike, compare?: (a: string, b: string) => number): void;
  /** Where the value's first block stands in the current text, or with `offset`, that character of its block's text. */
  locate(path: PathLike, offset?: number): Position | undefined;
  /** The comments of the value's first block, joined by line breaks, or `undefined`. See also `getHeading`. */
  getComment(path: PathLike): string | undefined;
  /**
   * Replaces the comments of the value's first block. `undefined` removes them.
   * @throws {StacheError} If there is no such value.
   */
  setComment(path: PathLike, comment: string | undefined): void;
  /** The heading of an object or a list, or `undefined`. With the path `[]`, the file's comment. */
  getHeading(path: PathLike): string | undefined;
  /**
   * Replaces that heading or comment. `undefined` removes it.
   * @throws {StacheError} If the path is not `[]`, or a key that holds an object or a list.
   * @example doc.setHeading("releases", "Newest first");
   */
  setHeading(path: PathLike, text: string | undefined): void;
  /** The data, as `extract` would give it. */
  toJS(): Content;
  /** The same, as a type that you vouch for. */
  toJS<Data extends object>(): Data;
  /** The text of the file, with its edits. */
  toString(): string;
}
