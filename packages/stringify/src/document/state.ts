// A file that is open for editing: its text and its tree, and what is known of the edits so far.
import type { ListStyle, Position, ReadOptions } from "@stache-backwards/core";
import {
  checkBlockName,
  openSource,
  type Source,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import type { BlockValue } from "../block.js";
import { checkListStyle, type ListOptions } from "../lists.js";
import { type Drop, droppedEscape, dropsOf } from "./edit/drops.js";
import { Editor } from "./edit/editor.js";
import { type BlockText, hasEscape, storedOffset, textOf } from "./model/block-text.js";
import type { EntryList } from "./model/entries.js";
import { load } from "./model/load.js";
import type { BlockEntry, Branch, Entry } from "./model/model.js";
import { toText } from "./output/to-text.js";

export interface DocumentOptions extends ReadOptions, ListOptions {}

export class DocumentState {
  readonly root: Branch;
  readonly readOptions: ReadOptions;
  /** The style that a new list gets. */
  readonly newLists: ListStyle;
  readonly #source: Source;
  readonly #entries: EntryList;
  readonly #editor: Editor;
  readonly #drops: Drop[] = [];
  /** The printed text, and where its blocks stand, until the next edit. */
  #text?: string;
  #layout?: { source: Source; places: Map<Entry, { printed: BlockText; start: number }> };

  /** With `onCarry`, it keeps track of what edits drop, and tells of each `block()` that they add. */
  constructor(source: Source, options: DocumentOptions, onCarry?: (value: BlockValue) => void) {
    const { file, escapers, strict } = options;
    const blockName = checkBlockName(options.blockName);
    const { entries, root, hasUnnumberedList } = load(source, options);
    const newLists = checkListStyle(options) ?? (hasUnnumberedList ? "unnumbered" : "numbered");
    const onDrop = onCarry && ((entry: BlockEntry): unknown => this.#drops.push(...dropsOf(entry)));
    this.root = root;
    this.readOptions = { file, blockName, escapers, strict };
    this.newLists = newLists;
    this.#source = source;
    this.#entries = entries;
    this.#editor = new Editor(entries, root, { blockName, escapers, newLists, onDrop, onCarry });
  }

  /** The editor, for one edit. */
  edit(): Editor {
    this.#text = undefined;
    this.#layout = undefined;
    return this.#editor;
  }

  toText(): string {
    this.#text ??= withinStringLimit(() => this.#source.bom + toText(this.#entries, this.root));
    return this.#text;
  }

  /** Where a block stands in the current text, or with `offset`, that character of its text. */
  locate(entry: Entry, offset?: number): Position | undefined {
    if (!this.#layout) {
      const places = new Map<Entry, { printed: BlockText; start: number }>();
      const text = toText(this.#entries, this.root, (other, printed, start) =>
        places.set(other, { printed, start }),
      );
      this.#layout = { source: openSource(this.#source.bom + text), places };
    }
    const { source, places } = this.#layout;
    const { printed, start } = places.get(entry)!;
    if (offset === undefined) return source.locate(start);
    if (!Number.isInteger(offset) || offset < 0 || offset > textOf(printed).length)
      return undefined;
    return source.locate(
      start + printed.tag.length + printed.lead.length + storedOffset(printed, offset),
    );
  }

  /** What went with the values that were replaced, each with its place in the text that was read. */
  findDrops(): (Drop & { position?: Position })[] {
    const drops = [...this.#drops];
    for (let entry = this.#entries.first; entry; entry = entry.next) {
      const { leaf } = entry;
      if (leaf?.lostEscape !== undefined && !hasEscape(leaf.entry))
        drops.push(droppedEscape(leaf.entry, leaf.lostEscape));
    }
    return drops.map((drop) =>
      drop.offset === undefined ? drop : { ...drop, position: this.#source.locate(drop.offset) },
    );
  }
}
