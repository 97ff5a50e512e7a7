// Edits to a `type="json"` text, without whitespace around it. Each is a splice, and leaves the rest as written.
import type { Path, Segment } from "@stache-backwards/core";
import { spellPath } from "@stache-backwards/core/internal";
import { makeBlock } from "../../block.js";
import { keysOf, orderedObject } from "../../data/key-order.js";
import { getInside, hasChildren, isEqual, isNested, nest, startsWith } from "../../data/plain.js";
import { printJson } from "../../print/json.js";
import { leafText } from "../../print/leaf.js";
import { matchItems } from "../edit/match-items.js";
import { type Indent, JsonLayout, type Member, protectJson } from "./json-layout.js";

const ONE_LINE: Indent = { newline: "", step: "  " };

/** A value that is to keep the spelling that it had elsewhere. */
export class JsonSource {
  constructor(readonly text: string) {}
}

export function fitsJson(value: unknown): boolean {
  if (isNested(value)) return Object.values(value).every(fitsJson);
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

function print(value: unknown, { newline, step }: Indent): string {
  return protectJson(
    printJson(value, newline, step, (leaf) => (leaf instanceof JsonSource ? leaf.text : undefined)),
  );
}

function editAt(
  json: string,
  path: Path,
  edit: (text: string, indent: Indent) => string,
  indent = ONE_LINE,
): string {
  if (!path.length) return edit(json, indent);
  const layout = new JsonLayout(json, indent);
  const member = layout.find(path[0]!)!;
  member.value = editAt(member.value, path.slice(1), edit, layout.inner);
  return layout.printReordered(layout.members);
}

function editContainer(json: string, path: Path, edit: (layout: JsonLayout) => string): string {
  return editAt(json, path, (text, indent) => edit(new JsonLayout(text, indent)));
}

export function jsonSourceAt(json: string, path: Path): string {
  return path.reduce<string>((text, key) => new JsonLayout(text, ONE_LINE).find(key)!.value, json);
}

/** Sets a value, with the least change, and makes missing parents. `data` is what `json` stands for. */
export function setInJson(json: string, data: unknown, path: Path, value: unknown): string {
  const old = getInside(data, path);
  if (old !== undefined)
    return editAt(json, path, (text, indent) => patch(text, old, value, indent));
  const depth = path.findIndex((_, at) => getInside(data, path.slice(0, at + 1)) === undefined);
  return editContainer(json, path.slice(0, depth), (layout) => {
    const added = layout.newMember(
      path[depth]!,
      print(nest(path.slice(depth + 1), value), layout.inner),
    );
    return layout.print([...layout.members, added]);
  });
}

export function insertInJson(json: string, path: Path, value: unknown): string {
  const index = path.at(-1) as number;
  return editContainer(json, path.slice(0, -1), (layout) =>
    layout.print(
      layout.members.toSpliced(index, 0, layout.newMember(index, print(value, layout.inner))),
    ),
  );
}

export function deleteFromJson(json: string, path: Path): string {
  return editContainer(json, path.slice(0, -1), (layout) =>
    layout.print(layout.members.filter(({ key }) => String(key) !== String(path.at(-1)))),
  );
}

export function renameInJson(json: string, data: unknown, from: Path, to: Path): string {
  const source = new JsonSource(jsonSourceAt(json, from));
  if (startsWith(to, from))
    return editAt(json, from, (_, indent) => print(nest(to.slice(from.length), source), indent));
  const parent = from.slice(0, -1);
  const isNewName =
    to.length === from.length && startsWith(to, parent) && !Array.isArray(getInside(data, parent));
  if (!isNewName) return deleteFromJson(setInJson(json, data, to, source), from);
  return editContainer(json, parent, (layout) => {
    const { name } = layout.newMember(to.at(-1)!, "");
    return layout.printReordered(
      layout.members.map((member) =>
        member.key === String(from.at(-1)) ? { ...member, name } : member,
      ),
    );
  });
}

export function jsonKeysAt(json: string, path: Path): Segment[] {
  return [
    ...new Set(new JsonLayout(jsonSourceAt(json, path), ONE_LINE).members.map(({ key }) => key)),
  ];
}

export function reorderJson(json: string, path: Path, keys: Segment[]): string {
  const ranks = new Map(keys.map((key, rank) => [key, rank]));
  return editContainer(json, path, (layout) =>
    layout.printReordered(layout.members.toSorted((a, b) => ranks.get(a.key)! - ranks.get(b.key)!)),
  );
}

/** The data of a JSON text, to be written as blocks. Keys keep their order, and numbers their spelling. */
export function unpackJson(json: string): unknown {
  if (/^[-\d]/.test(json))
    return leafText(Number(json)).text === json
      ? Number(json)
      : makeBlock(json, { type: "number" });
  if (!/^[[{]/.test(json)) return JSON.parse(json);
  const { isArray, members } = new JsonLayout(json, ONE_LINE);
  return isArray
    ? members.map(({ value }) => unpackJson(value))
    : orderedObject(members.map(({ key, value }) => [key, unpackJson(value)]));
}

/** Blocks cannot hold a key twice. These comments keep the members, such as "//", that a later one hides. */
export function describeHiddenMembers(json: string, path: Path = []): string[] {
  if (!/^[[{]/.test(json)) return [];
  const layout = new JsonLayout(json, ONE_LINE);
  const { members } = layout;
  const counted = layout.byKey();
  return members.flatMap((member, index) => {
    const { key, name, colon, value } = member;
    if (counted.get(key) === member) return describeHiddenMembers(value, [...path, key]);
    const next = spellPath([...path, members[index + 1]!.key]);
    return `Before ${next}, the JSON had ${name}${colon}${value}`;
  });
}

/** Turns `text`, the JSON of `before`, into JSON of `after`. */
function patch(text: string, before: unknown, after: unknown, indent: Indent): string {
  if (isEqual(before, after)) return text;
  if (!hasChildren(before) || !hasChildren(after) || Array.isArray(before) !== Array.isArray(after))
    return print(after, indent);
  const layout = new JsonLayout(text, indent);
  const write = (key: Segment, member: Member | undefined): Member =>
    member
      ? { ...member, value: patch(member.value, before[member.key], after[key], layout.inner) }
      : layout.newMember(key, print(after[key], layout.inner));
  if (Array.isArray(before) && Array.isArray(after)) {
    return layout.print(
      matchItems(before, after).map((source, index) => write(index, layout.members[source])),
    );
  }

  const counted = layout.byKey();
  const added = keysOf(after).filter((key) => !counted.has(key));
  let renamed = 0;
  const kept = layout.members.flatMap((member) => {
    const { key } = member;
    // People repeat a key such as "//" to write comments, so the earlier members of a key stay.
    const counts = counted.get(key) === member;
    if (Object.hasOwn(after, key)) return counts ? write(key, member) : member;
    const newKey = added[renamed];
    if (!counts || newKey === undefined || !isEqual(before[key], after[newKey])) return [];
    renamed++;
    return { ...member, name: layout.newMember(newKey, "").name };
  });
  return layout.print([...kept, ...added.slice(renamed).map((key) => write(key, undefined))]);
}
