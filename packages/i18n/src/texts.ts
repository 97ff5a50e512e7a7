// A document, seen from where its texts start. Rails keeps them under the locale: `de: { save: Speichern }`.
import type { Path } from "@stache-backwards/core";
import { isContainer } from "@stache-backwards/core/internal";
import type { BlockValue, StacheDocument } from "@stache-backwards/stringify";

export class Texts {
  constructor(
    readonly document: StacheDocument,
    readonly root: Path,
  ) {}

  /** The path in the document. */
  at(path: Path): Path {
    return this.root.length ? [...this.root, ...path] : path;
  }

  paths(): Path[] {
    const paths = this.document.paths();
    return this.root.length ? paths.flatMap(([, ...path]) => (path.length ? [path] : [])) : paths;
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
