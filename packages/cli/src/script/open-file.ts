// One file of a run. While no script is using its document, it rests as bytes, which take a tenth of the memory.
import type { ListStyle } from "@stache-backwards/core";
import { openSource } from "@stache-backwards/core/internal";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";
import { Document, type DocumentHost, DocumentState } from "@stache-backwards/stringify/internal";
import type { Settings } from "../flags.js";
import { checkedText, type Edit, toEdit } from "../io/edit.js";
import { type CodePage, nameOf, type TextFile } from "../io/text-file.js";
import { type Dropped, findDropped } from "./drops.js";

export type Hooks = Omit<DocumentHost, "state">;

export interface Opening {
  path: string;
  /** For a new file, what it starts with. */
  file: TextFile;
  isNew?: boolean;
  settings: Settings;
  lists?: ListStyle;
  hooks?: Hooks;
  onCarry: (value: BlockValue) => void;
  onWake?: (file: OpenFile) => void;
}

export class OpenFile {
  readonly path: string;
  readonly document: StacheDocument;
  /** What the file held on disk, or `null` if the run creates it. */
  readonly original: Buffer | null;
  /** What edits had dropped when the document last went to rest. */
  readonly dropped: Dropped[] = [];
  readonly #opening: Omit<Opening, "file">;
  /** The text as of the last rest. */
  #edit: Edit;
  #awake?: { file: TextFile; state: DocumentState; isEdited: boolean };
  #idleCalls = 0;
  /** How many idle calls it waits before it rests. Each waking doubles that, so no script becomes quadratic. */
  #patience = 0;

  constructor({ file, ...opening }: Opening) {
    const { path, isNew, hooks } = opening;
    this.path = path;
    this.original = isNew ? null : file.bytes;
    this.#opening = opening;
    this.#edit = { path, bytes: file.bytes, expected: this.original, encoding: file.encoding };
    this.#opening.lists = this.#wake(file).newLists;
    this.document = new Document({
      ...hooks,
      state: () => this.#use(),
      onEdit: () => {
        hooks?.onEdit?.();
        this.#use();
        this.#awake!.isEdited = true;
      },
    });
  }

  get encoding(): CodePage {
    return this.#edit.encoding;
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
    if (this.#awake?.isEdited) {
      const { file, state } = this.#awake;
      const text = checkedText(this.document, file.name, file.text);
      const { bytes } = toEdit(this.path, file, text);
      this.#edit = { ...this.#edit, bytes };
      for (const drop of findDropped(state, file.name)) this.dropped.push(drop);
    }
    this.#awake = undefined;
    return this.#edit;
  }

  #use(): DocumentState {
    this.#idleCalls = 0;
    if (this.#awake) return this.#awake.state;
    this.#patience = 2 * this.#patience + 1;
    const { bytes, encoding } = this.#edit;
    const [name, text] = [nameOf(this.path), encoding.decode(bytes!)];
    return this.#wake({ name, bytes: bytes!, text, source: openSource(text, name), encoding });
  }

  #wake(file: TextFile): DocumentState {
    const { settings, lists, onCarry, onWake } = this.#opening;
    const { blockName, escapers } = settings;
    const options = { file: file.name, blockName, escapers, lists };
    const state = new DocumentState(file.source, options, onCarry);
    this.#awake = { file, state, isEdited: false };
    onWake?.(this);
    return state;
  }
}
