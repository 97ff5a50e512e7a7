import { statSync } from "node:fs";
import type { ListStyle } from "@stache-backwards/core";
import { printable } from "@stache-backwards/core/internal";
import { type StacheDocument, stringify } from "@stache-backwards/stringify";
import { describeFailure, Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { hashOf, readFile } from "../io/disk.js";
import type { Edit } from "../io/edit.js";
import { exists, foldCase, locationOf, realPathOf } from "../io/paths.js";
import {
  isStream,
  nameOf,
  readTextFile,
  STDIN,
  type TextFile,
  toTextFile,
  UTF8,
} from "../io/text-file.js";
import { warnOfDatesAsText } from "./dates-as-text.js";
import { warnOfDrops } from "./drops.js";
import { type Hooks, OpenFile } from "./open-file.js";

export interface WorkspaceOptions {
  /** The style of new lists, in every file. */
  lists?: ListStyle;
  /** The hooks for a file's document. */
  watch?: (file: string, document: () => StacheDocument) => Hooks;
}

/** The files of one migration, as its script sees them. Nothing here writes. */
export class Workspace {
  /** By real path, so that each file has one document. */
  readonly #files = new Map<string, OpenFile>();
  /** By location, since removing a link leaves the file that it leads to. */
  readonly #removals = new Map<string, Edit>();
  /** The paths of the created files, whatever their letter case. */
  readonly #created = new Map<string, string>();
  /** Open files that were removed: in this call of the script, and, with a hash of their last text, in earlier ones. */
  readonly #justRemoved: OpenFile[] = [];
  readonly #removedEarlier = new Map<OpenFile, string>();
  readonly #awake = new Set<OpenFile>();
  readonly #settings: Settings;
  readonly #options: WorkspaceOptions;

  constructor(settings: Settings, options: WorkspaceOptions = {}) {
    this.#settings = settings;
    this.#options = options;
  }

  /** How many existing files the run has seen. */
  get size(): number {
    const opened = [...this.#files].flatMap(([identity, { original }]) =>
      original ? identity : [],
    );
    return new Set([...opened, ...this.#removals.keys()]).size;
  }

  isRemoved(path: string): boolean {
    return (
      this.#removals.size > 0 &&
      (this.#removals.has(locationOf(path)) || this.#removals.has(realPathOf(path)))
    );
  }

  /** The document of one of the command's own files, which can be a stream. */
  async openInput(path: string): Promise<StacheDocument> {
    if (!isStream(path)) return this.open(path);
    return this.#add(path, path, await readTextFile(path, this.#settings.codePage));
  }

  /** `lists` is the style of its new lists. */
  open(path: string, lists?: ListStyle): StacheDocument {
    checkName(path);
    if (this.isRemoved(path))
      throw new Failure(`${path} was removed earlier in this run. Open it before you remove it.`);
    const identity = realPathOf(path);
    const known = this.#files.get(identity);
    if (known) return known.document;
    checkIsFile(path, "To start a new one, use create().");
    return this.#add(
      identity,
      path,
      toTextFile(nameOf(path), readFile(path), this.#settings.codePage),
      lists,
    );
  }

  create(path: string, data: object, lists: ListStyle): StacheDocument {
    checkName(path);
    const identity = realPathOf(path);
    if (exists(path) || this.#files.has(identity))
      throw new Failure(`${path} exists already. To edit it, use open().`);
    const twin = this.#created.get(foldCase(identity));
    if (twin)
      throw new Failure(
        `${path} differs from ${twin} only in letter case, so on some systems they are one file. Rename one of them.`,
      );
    const text = stringify(data, { blockName: this.#settings.blockName, lists });
    const file = toTextFile(nameOf(path), Buffer.from(text), undefined);
    const document = this.#add(identity, path, file, lists, true);
    this.#created.set(foldCase(identity), path);
    return document;
  }

  remove(path: string): void {
    checkName(path);
    const location = locationOf(path);
    const known = this.#files.get(location);
    if (known) this.#justRemoved.push(known);
    if (known && !known.original) {
      this.#files.delete(location);
      this.#created.delete(foldCase(location));
      return;
    }
    checkIsFile(path, "Check its path.");
    const expected = known?.original ?? readFile(path);
    this.#removals.set(location, { path, expected, encoding: known?.encoding ?? UTF8 });
  }

  /** Removes an open file whose blocks have gone to others. */
  removeEmptied(path: string): void {
    this.#files.get(realPathOf(path))?.noteExport();
    this.remove(path);
  }

  /** Ends one call of the script. A later call that edits a removed file would write into nothing. */
  endCall(): void {
    for (const removed of this.#justRemoved.splice(0))
      this.#removedEarlier.set(removed, hashOf(String(removed.document)));
    for (const file of this.#awake) if (file.tryToRest()) this.#awake.delete(file);
  }

  /** The result of the run. A file whose result cannot be written adds to `failures`. */
  toEdits(failures: string[]): Edit[] {
    for (const [removed, lastHash] of this.#removedEarlier) {
      const isEdited = hashOf(String(removed.document)) !== lastHash;
      removed.tryToRest();
      if (!isEdited) continue;
      const reason =
        "The script removed this file and edited it later, so those edits would be lost. Do not remove it, or put them in another file.";
      failures.push(printable(`${removed.path}: ${reason}`));
    }
    const edits: Edit[] = [];
    for (const file of this.#kept()) {
      try {
        edits.push(file.toEdit());
      } catch (error) {
        failures.push(describeFailure(error, nameOf(file.path)));
      }
    }
    return [...edits, ...this.#removals.values()];
  }

  /** Comes after `toEdits`. */
  warnOfDrops(): void {
    const balances = Array.from(this.#files, ([identity, file]) =>
      this.#removals.has(identity) ? file.balanceOfRemoval() : file.balance,
    );
    warnOfDrops(balances);
    warnOfDatesAsText(balances.flatMap(({ dates }) => dates ?? []));
  }

  #kept(): OpenFile[] {
    return [...this.#files].flatMap(([identity, file]) =>
      this.#removals.has(identity) ? [] : file,
    );
  }

  #add(
    identity: string,
    path: string,
    file: TextFile,
    lists?: ListStyle,
    isNew = false,
  ): StacheDocument {
    const opened: OpenFile = new OpenFile({
      path,
      file,
      isNew,
      settings: this.#settings,
      lists: this.#options.lists ?? lists,
      hooks: this.#options.watch?.(file.name, () => opened.document),
      onWake: this.#onWake,
    });
    this.#files.set(identity, opened);
    return opened.document;
  }

  readonly #onWake = (file: OpenFile): unknown => this.#awake.add(file);
}

function checkName(path: unknown): void {
  if (typeof path !== "string" || !path || path === STDIN)
    throw new Failure("open(), create() and remove() take the path of a file, as a string.");
}

function checkIsFile(path: string, advice: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`There is no file ${path}. ${advice}`);
}
