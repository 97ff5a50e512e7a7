// When a key that went and a key that came, with the same content, are proven to be one.
import { hasLongText, isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import type { KeyMatch } from "./keys.js";

export class RenameProof {
  readonly #roots: Node[];
  readonly #signatures: Signatures;
  #repeated: Set<number> | undefined;

  /** `roots` are the base and one side, as whole files. */
  constructor(roots: Node[], signatures: Signatures) {
    this.#roots = roots;
    this.#signatures = signatures;
  }

  /** `match` knows what has become of their parents. */
  proves(old: Node, now: Node, match: KeyMatch): boolean {
    if (!isTelling(old) || this.#isRepeated(old)) return false;
    const [oldParent, newParent] = [old.parent!, now.parent!];
    const stayedIn = match.laterOf(oldParent);
    // The second is `title` that became `title.en`.
    if (
      stayedIn &&
      (newParent === stayedIn || newParent === stayedIn.children.get(String(old.key)))
    )
      return true;
    // A dialog that is replaced by another may well have the same buttons.
    const isInReplacedParent = !stayedIn && !match.earlierOf(newParent);
    return hasLongText(old) || (countTexts(old) > 1 && !isInReplacedParent);
  }

  /** Whether either version of the file has this content twice. */
  #isRepeated(node: Node): boolean {
    if (!this.#repeated) {
      const repeated = (this.#repeated = new Set<number>());
      for (const root of this.#roots) {
        const seen = new Set<number>();
        const visit = (inner: Node): void => {
          const id = this.#signatures.data(inner);
          (seen.has(id) ? repeated : seen).add(id);
          inner.opened.children.forEach(visit);
        };
        visit(root);
      }
    }
    return this.#repeated.has(this.#signatures.data(node));
  }
}

function countTexts(node: Node): number {
  const { kind, list } = node.opened;
  if (kind === "value") return Number(isTelling(node));
  return list.reduce((sum, child) => sum + countTexts(child), 0);
}
