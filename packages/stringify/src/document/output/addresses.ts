import type { Segment } from "@stache-backwards/core";
import { type ListMark, listMark, type WrittenPath } from "@stache-backwards/core/internal";
import { setAddress } from "../../print/tag.js";
import type { BlockText } from "../model/block-text.js";
import type { Branch, LeafNode, TreeNode } from "../model/model.js";
import { isBranch, updateKeys } from "../model/tree.js";

/** Gives each block the address that it has now. Ask for the blocks in the order of the file. */
export class AddressWriter {
  /** The branches that an earlier block has made. */
  readonly #opened = new Set<Branch>();

  constructor(root: Branch) {
    this.#opened.add(root);
  }

  /** The leaf's block: as written, unless its tag no longer says where it is. */
  blockOf(leaf: LeafNode): BlockText {
    const newBranches: Branch[] = [];
    for (let branch = leaf.parent!; !this.#opened.has(branch); branch = branch.parent!) {
      updateKeys(branch);
      newBranches.push(branch);
    }
    const { block } = leaf.entry;
    const current = this.#isAt(block.path, leaf)
      ? block
      : block.with({ tag: setAddress(block.tag, this.#addressOf(leaf)) });
    for (const branch of newBranches) this.#opened.add(branch);
    return current;
  }

  #isAt(written: WrittenPath, leaf: LeafNode): boolean {
    let depth = written.length;
    for (let node: TreeNode = leaf; node.parent; node = node.parent) {
      depth--;
      if (depth < 0) return false;
      const segment = written[depth]!;
      // `a.404` means the key "404" only if an earlier block has made `a` an object. Otherwise it is an index.
      const isKey =
        typeof segment === "number" &&
        String(segment) === node.key &&
        this.#opened.has(node.parent);
      if (segment !== this.#segmentOf(node) && !isKey) return false;
    }
    return depth === 0;
  }

  #addressOf(leaf: LeafNode): WrittenPath {
    const address: (Segment | ListMark)[] = [];
    for (let node: TreeNode = leaf; node.parent; node = node.parent)
      address.push(this.#segmentOf(node));
    return address.reverse();
  }

  #segmentOf(node: TreeNode): Segment | ListMark {
    return node.parent!.isUnnumbered
      ? listMark(!isBranch(node) || !this.#opened.has(node))
      : node.key;
  }
}
