import type { Path, Segment } from "@stache-backwards/core";
import { addressOf, printAttribute } from "./printer.js";
import { appendSegment, isBare } from "./spell-path.js";

/** Starts the tags of a run of paths. Neighbours share most segments, so only what differs is spelt. */
export class TagOpener {
  private readonly parents: Segment[] = [];
  /** For each parent, the tag up to it, and a dot. */
  private readonly prefixes: string[] = [];
  private known = 0;
  private readonly root: string;

  constructor(private readonly name: string) {
    this.root = `{{{{${name} path="`;
  }

  /** The opening tag as far as the end of its address. */
  open(path: Path): string {
    const { parents, prefixes } = this;
    const last = path.length - 1;
    if (!last) return `{{{{${this.name}${printAttribute(...addressOf(path))}`;
    let depth = 0;
    while (depth < last && depth < this.known && parents[depth] === path[depth]) depth++;
    for (; depth < last; this.known = ++depth) {
      parents[depth] = path[depth]!;
      prefixes[depth] = this.extend(depth, path[depth]!) + ".";
    }
    return this.extend(last, path[last]!) + '"';
  }

  private extend(depth: number, segment: Segment): string {
    const prefix = depth ? this.prefixes[depth - 1]! : this.root;
    if (isBare(segment)) return prefix + segment;
    return (
      (depth ? prefix.slice(0, -1) : prefix) + appendSegment("", segment).replaceAll('"', '\\"')
    );
  }
}
