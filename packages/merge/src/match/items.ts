// Which item of a side is which item of the base, and where that is in doubt.
import { groupBy } from "@stache-backwards/core/internal";
import { findMoves } from "../order.js";
import { align } from "../sequences.js";
import { hasLongText, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import { type Field, type Fields, isOwnId } from "./fields.js";
import { soleMatches } from "./sole.js";

/** Why the fate of an item is not proven. */
export type Doubt =
  /** It kept just one short field, so it may have been edited or replaced. */
  | "edited or replaced"
  /** Its fields point to several items, or to none. */
  | "lost"
  /** It has equals, and one of them went, moved or changed. */
  | "one of equals"
  /** It was copied, and either of the two may be the old one. */
  | "copied";

/** With more new items than this, any item that went may be among them. That keeps the time linear. */
const MOST_SUCCESSORS = 16;

export class ItemMatch {
  /** From each item of the base to the side's, and back. A pair is proven unless it has a doubt. */
  readonly later = new Map<Node, Node>();
  readonly earlier = new Map<Node, Node>();
  /** By the item of the base. The other side must have left these alone. */
  readonly doubts = new Map<Node, Doubt>();
  /** The runs of items that are paired by their places alone. Nothing may come between their members. */
  readonly guessedRuns: Node[][] = [];
  readonly #before: Node[];
  readonly #after: Node[];
  readonly #fields: Fields;
  readonly #signatures: Signatures;
  readonly #isOnBothSides: (now: Node) => boolean;

  /** `otherSide` is the other side's list. A new item that it has too casts no doubt on an old one. */
  constructor(
    before: Node[],
    after: Node[],
    otherSide: Node[],
    fields: Fields,
    signatures: Signatures,
  ) {
    const [old, others] = [before, otherSide].map(
      (items) => new Set(items.map((item) => signatures.data(item))),
    );
    this.#isOnBothSides = (now) =>
      others!.has(signatures.data(now)) && !old!.has(signatures.data(now));
    this.#before = before;
    this.#after = after;
    this.#fields = fields;
    this.#signatures = signatures;
    this.#pairEqual();
    this.#pairByFields();
    this.#pairByPlace();

    this.#doubtRemoved();
    this.#doubtCopied();
    this.#doubtEquals();
  }

  get removed(): Node[] {
    return this.#before.filter((old) => !this.later.has(old));
  }

  get added(): Node[] {
    return this.#after.filter((now) => !this.earlier.has(now));
  }

  #pair(old: Node, now: Node | undefined): void {
    if (!now || this.later.has(old) || this.earlier.has(now)) return;
    this.later.set(old, now);
    this.earlier.set(now, old);
  }

  #oldPositions(): number[] {
    return this.#after.flatMap((now) => this.earlier.get(now)?.position ?? []);
  }

  /** Several equal items are told apart by their comments, then by their neighbours, then by their order. */
  #pairEqual(): void {
    const [before, after] = [this.#before, this.#after];
    const byData = (item: Node): number => this.#signatures.data(item);
    for (const [old, now] of soleMatches(before, after, (item) => this.#signatures.full(item)))
      this.#pair(old, now);
    const waiting = groupBy(this.added.reverse(), byData);
    if (!this.removed.some((old) => waiting.has(byData(old)))) return;
    for (const [old, now] of align(before.map(byData), after.map(byData)))
      this.#pair(before[old]!, after[now]);
    for (const old of this.removed) {
      const equals = waiting.get(byData(old)) ?? [];
      while (equals.length && !this.later.has(old)) this.#pair(old, equals.pop());
    }
  }

  /** Pairs two items if every field of either that points anywhere points to the other. */
  #pairByFields(): void {
    if (!this.removed.length || !this.added.length) return;
    const pointers = this.#findPointers();
    const fromOld = groupBy(pointers, ([old]) => old.item);
    const toNew = groupBy(pointers, ([, now]) => now.item);
    for (const old of this.removed) {
      const own = fromOld.get(old);
      if (!own) continue;
      const now = own[0]![1].item;
      const allAgree =
        own.every(([, field]) => field.item === now) && toNew.get(now)!.length === own.length;
      const kept = own.map(([field]) => field).filter((field) => this.#fields.identifies(field));
      if (!allAgree) this.doubts.set(old, "lost");
      else if (kept.length) {
        this.#pair(old, now);
        if (!this.#isProof(kept, now)) this.doubts.set(old, "edited or replaced");
      }
    }
  }

  /** A field points to an item if its value stands once in each version, also under a new key. */
  #findPointers(): [Field, Field][] {
    const [before, after] = [this.#before, this.#after].map((items) =>
      items.flatMap((item) => this.#fields.of(item)),
    ) as [Field[], Field[]];
    const has = (item: Node, { name }: Field): boolean =>
      this.#fields.of(item).some((field) => field.name === name);
    const renamed = soleMatches(before, after, ({ value }) => this.#signatures.data(value)).filter(
      ([old, now]) => old.name !== now.name && !has(now.item, old) && !has(old.item, now),
    );
    return [...soleMatches(before, after, ({ fact }) => fact), ...renamed];
  }

  /**
   * Whether the identifying fields that an item `kept` prove that it was edited, and not replaced.
   * Unless it starts with an id, it must keep as many of them as it lost: next year's event has this year's title,
   * and in real lists sometimes its id too.
   * One short field also needs the fields before it, since a record starts with what names it:
   * `{ name: Ann, room: 1 }` may have made way for `{ name: Cy, room: 1 }`.
   */
  #isProof(kept: Field[], now: Node): boolean {
    const [first] = kept as [Field];
    const fields = this.#fields.of(first.item);
    const shareKept = (field: Field): number => this.#fields.shareKept(field, now);
    // An inner list that has lost a member is only alike. One that has only gained some is whole.
    const changed = fields.filter((field) => shareKept(field) < 1);
    // If all else is as it was, most of its members are enough.
    if (changed.length === 1 && shareKept(changed[0]!) > 1 / 2) return true;
    const lost = changed.filter((field) => this.#fields.identifies(field) && !kept.includes(field));
    const mostLost = lost.some(isOwnId) ? 1 : kept.length;
    const startsWithItsId = isOwnId(fields[0]!) && kept.includes(fields[0]!);
    if (lost.length > mostLost && !startsWithItsId) return false;
    if (kept.length > 1 || hasLongText(first.value)) return true;
    const newFields = this.#fields.of(now);
    const newStart = newFields.slice(
      0,
      Math.max(
        0,
        newFields.findIndex(({ fact }) => fact === first.fact),
      ),
    );
    const wasChanged = ({ name }: Field): boolean => lost.some((field) => field.name === name);
    const oldStart = fields.slice(0, fields.indexOf(first));
    return !oldStart.some((field) => changed.includes(field)) && !newStart.some(wasChanged);
  }

  /** Where as many came as went between the same two items, they were probably edited there. */
  #pairByPlace(): void {
    const [moved] = findMoves(this.#oldPositions()).readings as [Set<number>];
    /** The unpaired items, by the nearest item of the base above them that has not moved. */
    const gapsOf = (
      items: Node[],
      oldOf: (item: Node) => Node | undefined,
    ): Map<Node | undefined, Node[]> => {
      const anchors = new Map<Node, Node | undefined>();
      let anchor: Node | undefined;
      for (const item of items) {
        const old = oldOf(item);
        if (!old) anchors.set(item, anchor);
        else if (!moved.has(old.position!)) anchor = old;
      }
      return groupBy(anchors.keys(), (item) => anchors.get(item));
    };
    const came = gapsOf(this.#after, (now) => this.earlier.get(now));
    const gone = gapsOf(this.#before, (old) => (this.later.has(old) ? old : undefined));
    for (const [anchor, went] of gone) {
      if (came.get(anchor)?.length !== went.length) continue;
      this.guessedRuns.push(went);
      went.forEach((old, at) => {
        this.#pair(old, came.get(anchor)![at]);
        this.doubts.set(old, "lost");
      });
    }
  }

  /** An item that went may be one that came, changed beyond recognition. So may one whose pair is in doubt. */
  #doubtRemoved(): void {
    const guessed = this.guessedRuns.flat().map((old) => this.later.get(old)!);
    const successors = [...this.added, ...guessed].filter((now) => !this.#isOnBothSides(now));
    const unsure = this.#before.filter((old) => this.doubts.get(old) === "edited or replaced");
    for (const old of [...this.removed, ...unsure])
      if (
        successors.length > MOST_SUCCESSORS ||
        successors.some((now) => !this.#areStrangers(old, now))
      )
        this.doubts.set(old, "lost");
  }

  /** Whether two records differ in several fields: in the first, and in all that identify them. */
  #areStrangers(old: Node, now: Node): boolean {
    const facts = new Set(this.#fields.of(now).map(({ fact }) => fact));
    const isLost = ({ fact }: Field): boolean => !facts.has(fact);
    const fields = this.#fields.of(old);
    const identifying = fields.filter((field) => this.#fields.identifies(field));
    if (fields.filter(isLost).length < 2 || !identifying.length) return false;
    return [fields[0]!, ...identifying].every(isLost);
  }

  /** A new item that starts as an old one does may be that one, and the one that looks old its copy. */
  #doubtCopied(): void {
    const firstFact = (item: Node): string | undefined => this.#fields.of(item)[0]?.fact;
    const starts = groupBy(
      this.added.filter((now) => !this.#isOnBothSides(now)),
      firstFact,
    );
    for (const [fact, [old, second]] of groupBy(this.#before, firstFact)) {
      if (!fact || second || this.doubts.has(old!)) continue;
      if (starts.get(fact)?.some((now) => !this.#isNamesake(now, old!)))
        this.doubts.set(old!, "copied");
    }
  }

  /** Next year's event is no copy of this year's: that one is unchanged, and several of their identifying fields differ. */
  #isNamesake(now: Node, old: Node): boolean {
    const kept = this.later.get(old);
    if (!kept || this.#signatures.data(kept) !== this.#signatures.data(old)) return false;
    const differs = (field: Field): boolean =>
      this.#fields.identifies(field) && this.#fields.shareKept(field, now) === 0;
    return this.#fields.of(old).filter(differs).length > 1;
  }

  #doubtEquals(): void {
    const { mayHaveMoved } = findMoves(this.#oldPositions());
    // If an item is lost, a new equal of another may be that item, and not a copy.
    const isAnyLost = [...this.doubts.values()].includes("lost");
    const byData = (item: Node): number => this.#signatures.data(item);
    const isUntouched = (old: Node): boolean =>
      !mayHaveMoved.has(old.position!) && this.#signatures.isSame(old, this.later.get(old));
    const groupsAfter = groupBy(this.#after, byData);
    for (const [id, equals] of groupBy(this.#before, byData)) {
      const count = groupsAfter.get(id)?.length ?? 0;
      if (equals.length < 2 && count < 2) continue;
      if (!equals.every(isUntouched))
        for (const old of equals) this.doubts.set(old, "one of equals");
      else if (count > equals.length)
        for (const old of equals) this.doubts.set(old, isAnyLost ? "one of equals" : "copied");
    }
  }
}
