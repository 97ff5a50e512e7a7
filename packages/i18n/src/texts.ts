// A document, seen from where its texts start. Rails keeps them under the locale: `de: { save: Speichern }`.
import type { Path } from "@stache-backwards/core";
import { isContainer } from "@stache-backwards/core/internal";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";
import { idOf } from "./expected-keys.js";
import type { Respelling } from "./spellings.js";

export class Texts {
  /** Blocks that are seen at the source's spelling of their address: by that, and by their own. */
  readonly #byPath = new Map<string, Path>();
  readonly #byWritten = new Map<string, Path>();

  constructor(
    readonly document: StacheDocument,
    readonly root: Path,
    respellings: Respelling[] = [],
  ) {
    for (const { written, path } of respellings) {
      this.#byPath.set(idOf(path), written);
      this.#byWritten.set(idOf(written), path);
    }
  }

  /** The path in the document. */
  at(given: Path): Path {
    const path = this.writtenAs(given) ?? given;
    return this.root.length ? [...this.root, ...path] : path;
  }

  /** The block's own spelling, if that is another. */
  writtenAs(path: Path): Path | undefined {
    return this.#byPath.size ? this.#byPath.get(idOf(path)) : undefined;
  }

  paths(): Path[] {
    const all = this.document.paths();
    const paths = this.root.length
      ? all.flatMap(([, ...path]) => (path.length ? [path] : []))
      : all;
    return this.#byWritten.size
      ? paths.map((path) => this.#byWritten.get(idOf(path)) ?? path)
      : paths;
  }

  has(path: Path): boolean {
    return this.document.has(this.at(path));
  }

  get(path: Path): unknown {
    return this.document.get(this.at(path));
  }

  getBlock(path: Path): BlockValue | undefined {
    return this.document.getBlock(this.at(path));
  }
}

/** The document's only key, if that holds an object, or nothing yet. */
export function onlyKeyOf(document: StacheDocument, paths: Path[]): string | undefined {
  const [key, second] = paths[0] ?? [];
  if (key === undefined || paths.some((path) => path[0] !== key)) return undefined;
  if (second !== undefined) return typeof second === "string" ? String(key) : undefined;
  const value = document.get([key]);
  return value === null || (isContainer(value) && !Array.isArray(value)) ? String(key) : undefined;
}

export const isInList = (path: Path): boolean => path.some((key) => typeof key === "number");
