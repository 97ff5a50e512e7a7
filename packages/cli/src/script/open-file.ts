// One file of a run. While no script is using its document, it rests as bytes, which take a tenth of the memory.
import type { ListStyle } from "@stache-backwards/core";
import { openSource, type Source } from "@stache-backwards/core/internal";
import type { StacheDocument } from "@stache-backwards/stringify";
import {
  Document,
  type DocumentHost,
  DocumentState,
  type Extra,
  type PlacedRawText,
} from "@stache-backwards/stringify/internal";
import type { Settings } from "../flags.js";
import { checkedText, type Edit, toEdit } from "../io/edit.js";
import { type CodePage, nameOf, type TextFile } from "../io/text-file.js";
import { type Balance, compareExtras } from "./drops.js";
import { findOtherDays, type OtherDay } from "./other-days.js";

export type Hooks = Omit<DocumentHost, "state">;

export interface Opening {
  path: string;
  /** For a new file, what it starts with. */
  file: TextFile;
  isNew?: boolean;
  settings: Settings;
  lists?: ListStyle;
  hooks?: Hooks;
  onWake?: (file: OpenFile) => void;
}

interface Original {
  source: Source;
  extras: Extra[];
}

export class OpenFile {
  readonly path: string;
  readonly document: StacheDocument;
  /** What the file held on disk, or `null` if the run creates it. */
  readonly original: Buffer | null;
  /** The comments and attributes that it had lost and gained when the document last went to rest. */
  balance: Balance = { losses: [], gains: [] };
  readonly #opening: Omit<Opening, "file">;
  /** The text as of the last rest. */
  #edit: Edit;
  /** From the first edit on, it has `before`, what the original held, and `atWaking`, what it held when it last woke. */
  #awake?: { file: TextFile; state: DocumentState; before?: Original; atWaking?: Original };
  /** The line ends of new lines. A file that is emptied no longer shows them. */
  #lineEnd?: string;
  readonly #removed: Extra[] = [];
  readonly #deletedHeadings: Extra[] = [];
  #leftBehind: Extra[] = [];
  #unescaped: Extra[] = [];
  #rawTexts: PlacedRawText[] = [];
  #otherDays: OtherDay[] = [];
  #isExported = false;
  #idleCalls = 0;
  /** How many idle calls it waits before it rests. Each waking doubles that, so no script becomes quadratic. */
  #patience = 0;

  constructor({ file, ...opening }: Opening) {
    const { path, isNew, hooks } = opening;
    this.path = path;
    this.original = isNew ? null : file.bytes;
    this.#opening = opening;
    this.#edit = { path, bytes: file.bytes, expected: this.original, encoding: file.encoding };
    const state = this.#wake(file);
    this.#opening.lists = state.newLists;
    this.#lineEnd = state.entries.lineEnd;
    if (isNew) this.#compare({ source: file.source, extras: [] }, state.extras());
    this.document = new Document({
      ...hooks,
      state: () => this.#use(),
      onEdit: () => {
        hooks?.onEdit?.();
        this.#use();
        this.#noteFirstEdit();
      },
      onRemove: (extras, how) => {
        for (const extra of structuredClone(extras)) {
          const goesUnnamed = extra.kind === "heading" && how === "with its key";
          (goesUnnamed ? this.#deletedHeadings : this.#removed).push(extra);
        }
      },
      onExport: () => this.noteExport(),
    });
  }

  get encoding(): CodePage {
    return this.#edit.encoding;
  }

  /** Its blocks go to other files. If it is then removed, the comments that none of them got are named. */
  noteExport(): void {
    this.#isExported = true;
  }

  /** Counts a call of the script that has ended, and tells whether the document now rests. */
  tryToRest(): boolean {
    if (this.#idleCalls++ < this.#patience) return false;
    try {
      this.toEdit();
      return true;
    } catch {
      // A later edit may mend the result. If none does, the end of the run reports it.
      this.#patience = Infinity;
      return false;
    }
  }

  /** The result, read back and encoded. The document rests from then on. */
  toEdit(): Edit {
    if (this.#awake?.before) {
      const { file, state, before, atWaking } = this.#awake;
      const text = checkedText(this.document, file.name, file.text);
      const { bytes } = toEdit(this.path, file, text);
      this.#edit = { ...this.#edit, bytes };
      this.#leftBehind = this.#leftBehind.concat(structuredClone(state.leftBehind()));
      this.#unescaped = this.#unescaped.concat(structuredClone(state.unescaped()));
      this.#rawTexts = structuredClone(state.rawTexts(this.#rawTexts));
      const after = state.extras();
      const texts = new Set(this.#otherDays.length ? after.map(({ text }) => text) : []);
      this.#otherDays = [
        ...this.#otherDays.filter(({ text }) => texts.has(text)),
        ...findOtherDays(atWaking!.source, atWaking!.extras, after),
      ];
      this.#compare(before, after);
    }
    this.#awake = undefined;
    return this.#edit;
  }

  /** A file that is split with `toBlocks` and then removed can leave comments behind that were no block's. */
  balanceOfRemoval(): Balance {
    if (!this.#isExported) return { losses: [], gains: [] };
    const { source, extras } = this.#readOriginal();
    const apart = extras.filter(({ kind }) => kind === "heading" || kind === "apart");
    this.#deletedHeadings.push(...apart);
    [this.#rawTexts, this.#otherDays] = [[], []];
    this.#compare({ source, extras: apart }, []);
    return this.balance;
  }

  #compare({ source, extras }: Original, after: Extra[]): void {
    this.balance = compareExtras({
      source,
      before: extras,
      after,
      removed: this.#removed,
      deletedHeadings: this.#deletedHeadings,
      leftBehind: this.#leftBehind,
      unescaped: this.#unescaped,
      rawTexts: this.#rawTexts,
      otherDays: this.#otherDays,
      blockAt: (path) => this.document.getBlock(path),
    });
  }

  #noteFirstEdit(): void {
    const awake = this.#awake!;
    if (awake.before) return;
    const { file, state } = awake;
    awake.before = this.#readOriginal();
    awake.atWaking =
      file.bytes === this.original ? awake.before : { source: file.source, extras: state.extras() };
  }

  #readOriginal(): Original {
    const awake = this.#awake;
    if (awake?.file.bytes === this.original && !awake.before)
      return { source: awake.file.source, extras: awake.state.extras() };
    const { source } = this.#decode(this.original ?? Buffer.alloc(0));
    return { source, extras: this.#load(source).extras() };
  }

  #use(): DocumentState {
    this.#idleCalls = 0;
    if (this.#awake) return this.#awake.state;
    this.#patience = 2 * this.#patience + 1;
    return this.#wake(this.#decode(this.#edit.bytes!));
  }

  #wake(file: TextFile): DocumentState {
    const state = this.#load(file.source);
    this.#awake = { file, state };
    this.#opening.onWake?.(this);
    return state;
  }

  #decode(bytes: Buffer): TextFile {
    const { encoding } = this.#edit;
    const [name, text] = [nameOf(this.path), encoding.decode(bytes)];
    return { name, bytes, text, source: openSource(text, name), encoding };
  }

  #load(source: Source): DocumentState {
    const { settings, lists } = this.#opening;
    const { blockName, escapers } = settings;
    const options = { file: nameOf(this.path), blockName, escapers, lists };
    return new DocumentState(source, options, this.#lineEnd);
  }
}
