// A file that is open for editing: its text and its tree, and what is known of the edits so far.
import type { ListStyle, Position, ReadOptions } from "@stache-backwards/core";
import {
  checkBlockName,
  openSource,
  type Source,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { checkListStyle, type ListOptions } from "../lists.js";
import { Editor } from "./edit/editor.js";
import { type BlockText, storedOffset, textOf } from "./model/block-text.js";
import type { EntryList } from "./model/entries.js";
import { commonestLineEnd, load } from "./model/load.js";
import type { Branch, Entry } from "./model/model.js";
import {
  type Extra,
  extrasApart,
  extrasLeftBehind,
  extrasUnder,
  extrasUnescaped,
} from "./output/extras.js";
import { findRawTexts, type RawText } from "./output/raw-texts.js";
import { toText } from "./output/to-text.js";

export interface DocumentOptions extends ReadOptions, ListOptions {}

export type PlacedRawText = Omit<RawText, "entry"> & Position;

export class DocumentState {
  readonly root: Branch;
  readonly entries: EntryList;
  readonly readOptions: ReadOptions;
  /** The style that a new list gets. */
  readonly newLists: ListStyle;
  readonly #source: Source;
  readonly #editor: Editor;
  /** The printed text, and where its blocks stand, until the next edit. */
  #text?: string;
  #layout?: { source: Source; places: Map<Entry, { printed: BlockText; start: number }> };

  /** `lineEnd` is that of new lines. */
  constructor(source: Source, options: DocumentOptions, lineEnd = commonestLineEnd(source.text)) {
    const { file, escapers, strict } = options;
    const blockName = checkBlockName(options.blockName);
    const { entries, root, hasUnnumberedList } = load(source, options, lineEnd);
    const newLists = checkListStyle(options) ?? (hasUnnumberedList ? "unnumbered" : "numbered");
    this.root = root;
    this.readOptions = { file, blockName, escapers, strict };
    this.newLists = newLists;
    this.#source = source;
    this.entries = entries;
    this.#editor = new Editor(entries, root, { blockName, escapers, newLists });
  }

  /** The editor, for one edit. */
  edit(): Editor {
    this.#text = undefined;
    this.#layout = undefined;
    return this.#editor;
  }

  toText(): string {
    this.#text ??= withinStringLimit(() => this.#source.bom + toText(this.entries, this.root));
    return this.#text;
  }

  /** Where a block stands in the current text, or with `offset`, that character of its text. */
  locate(entry: Entry, offset?: number): Position | undefined {
    if (!this.#layout) {
      const places = new Map<Entry, { printed: BlockText; start: number }>();
      const text = toText(this.entries, this.root, (other, printed, start) =>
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

  /** Every comment, attribute and date. */
  extras(): Extra[] {
    return [...extrasApart(this.entries), ...extrasUnder(this.root, [])];
  }

  /** The comments without an owner from under which an edit has deleted or moved the block. */
  leftBehind(): Extra[] {
    return extrasLeftBehind(this.entries);
  }

  /** The escapes that an edit has taken from their blocks, other than by name. */
  unescaped(): Extra[] {
    return extrasUnescaped(this.entries);
  }

  /** The texts that edits have put in the place of escaped ones, or beside them, without an `escape`. */
  rawTexts(earlier: PlacedRawText[]): PlacedRawText[] {
    return findRawTexts(this.root, this.entries, earlier).map(({ entry, ...text }) => ({
      ...text,
      ...this.locate(entry)!,
    }));
  }
}
