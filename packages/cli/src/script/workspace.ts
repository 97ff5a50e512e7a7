import { readFileSync, statSync } from "node:fs";
import type { ListStyle } from "@stache-backwards/core";
import { printable } from "@stache-backwards/core/internal";
import { parseDocument, type StacheDocument, stringify } from "@stache-backwards/stringify";
import { describeFailure, Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { checkedText, type Edit, openDocument, toEdit, warnOfLostEscapes } from "../io/edit.js";
import { exists, foldCase, locationOf, realPathOf } from "../io/paths.js";
import {
  isStream,
  nameOf,
  readTextFile,
  STDIN,
  type TextFile,
  toTextFile,
} from "../io/text-file.js";

interface OpenFile {
  path: string;
  document: StacheDocument;
  /** Absent if the run creates it. */
  file?: TextFile;
}

/** The files of one migration, as its script sees them. Nothing here writes. */
export class Workspace {
  /** By real path, so that each file has one document. */
  readonly #files = new Map<string, OpenFile>();
  /** By location, since removing a link leaves the file that it leads to. */
  readonly #removals = new Map<string, Edit>();
  /** The paths of the created files, whatever their letter case. */
  readonly #created = new Map<string, string>();
  /** Open files that were removed: in this call of the script, and, with their last text, in earlier ones. */
  readonly #justRemoved: OpenFile[] = [];
  readonly #removedEarlier = new Map<OpenFile, string>();
  readonly #settings: Settings;
  readonly #watch: (document: StacheDocument, file: string) => void;

  /** `watch` gets each document before the script does. */
  constructor(
    settings: Settings,
    watch: (document: StacheDocument, file: string) => void = () => undefined,
  ) {
    this.#settings = settings;
    this.#watch = watch;
  }

  /** How many existing files the run has seen. */
  get size(): number {
    const opened = [...this.#files].filter(([, { file }]) => file).map(([identity]) => identity);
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
      toTextFile(path, readFileSync(path), this.#settings.codePage),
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
    const { blockName, escapers } = this.#settings;
    const document = parseDocument(stringify(data, { blockName, lists }), {
      file: path,
      blockName,
      escapers,
      lists,
    });
    this.#watch(document, path);
    this.#files.set(identity, { path, document });
    this.#created.set(foldCase(identity), path);
    return document;
  }

  remove(path: string): void {
    checkName(path);
    const location = locationOf(path);
    const known = this.#files.get(location);
    if (known) this.#justRemoved.push(known);
    if (known && !known.file) {
      this.#files.delete(location);
      this.#created.delete(foldCase(location));
      return;
    }
    checkIsFile(path, "Check its path.");
    const bytes = known?.file?.bytes ?? readFileSync(path);
    this.#removals.set(location, {
      path,
      expected: bytes,
      before: known?.file?.text ?? bytes.toString(),
    });
  }

  /** Ends one call of the script. A later call that edits a removed file would write into nothing. */
  endCall(): void {
    for (const removed of this.#justRemoved.splice(0))
      this.#removedEarlier.set(removed, String(removed.document));
  }

  /** The result of the run. A file whose result cannot be written adds to `failures`. */
  toEdits(failures: string[]): Edit[] {
    for (const [{ path, document }, lastText] of this.#removedEarlier) {
      if (String(document) === lastText) continue;
      const reason =
        "The script removed this file and edited it later, so those edits would be lost. Do not remove it, or put them in another file.";
      failures.push(printable(`${path}: ${reason}`));
    }
    const edits: Edit[] = [];
    for (const [identity, { path, document, file }] of this.#files) {
      if (this.#removals.has(identity)) continue;
      try {
        const text = checkedText(document, nameOf(path), file?.text);
        edits.push(
          file
            ? toEdit(path, file, text)
            : { path, bytes: Buffer.from(text), expected: null, after: text },
        );
        if (text !== file?.text) warnOfLostEscapes(document, nameOf(path));
      } catch (error) {
        failures.push(describeFailure(error, nameOf(path)));
      }
    }
    return [...edits, ...this.#removals.values()];
  }

  #add(identity: string, path: string, file: TextFile, lists?: ListStyle): StacheDocument {
    const document = openDocument(file.name, file.text, this.#settings, lists);
    this.#watch(document, file.name);
    this.#files.set(identity, { path, document, file });
    return document;
  }
}

function checkName(path: unknown): void {
  if (typeof path !== "string" || !path || path === STDIN)
    throw new Failure("open(), create() and remove() take the path of a file, as a string.");
}

function checkIsFile(path: string, advice: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`There is no file ${path}. ${advice}`);
}
