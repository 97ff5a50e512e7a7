// Edits to a `type="json"` body, which leave what did not change as it was written.
import type { Segment } from "@stache-backwards/core";
import { type Container, forEachJsonToken, type Span } from "@stache-backwards/core/internal";
import { hasChildren, isEqual, isNested } from "../data/plain.js";
import { printJson } from "../print/json.js";
import { matchItems } from "./match-items.js";

interface Member extends Span {
  key: Segment;
  keyEnd: number;
  valueStart: number;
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

function membersOf(text: string): Member[] {
  const members: Member[] = [];
  const isArray = text[0] === "[";
  let name: Span | undefined;
  let depth = 0;
  forEachJsonToken(text, (token, start) => {
    const end = start + token.length;
    if (token === "]" || token === "}") {
      depth--;
      if (depth === 1) members.at(-1)!.end = end;
      return;
    }
    if (depth === 1 && !isArray && !name) {
      name = { start, end };
    } else if (depth === 1) {
      const key = name ? (JSON.parse(text.slice(name.start, name.end)) as string) : members.length;
      members.push({
        key,
        start: name?.start ?? start,
        keyEnd: name?.end ?? start,
        valueStart: start,
        end,
      });
      name = undefined;
    }
    if (token === "[" || token === "{") depth++;
  });
  return members;
}

/** Each key of `after`, in the order to print, with the member that it was. */
function pairMembers(
  members: Member[],
  before: Container,
  after: Container,
): [Segment, Member | undefined][] {
  if (Array.isArray(before) && Array.isArray(after)) {
    return matchItems(before, after).map((source, index) => [index, members[source]]);
  }
  const byKey = new Map(members.map((member) => [member.key, member]));
  const added = Object.keys(after).filter((key) => !byKey.has(key));
  const pairs: [Segment, Member | undefined][] = [];
  let renamed = 0;
  for (const [key, member] of byKey) {
    const newKey = added[renamed];
    if (Object.hasOwn(after, key)) pairs.push([key, member]);
    else if (newKey !== undefined && isEqual(before[key], after[newKey]))
      pairs.push([added[renamed++]!, member]);
  }
  return pairs.concat(added.slice(renamed).map((key) => [key, undefined]));
}

/** Turns `text`, the JSON of `before` without whitespace around it, into JSON of `after`. */
export function patchJson(
  text: string,
  before: unknown,
  after: unknown,
  newline = "",
  step = "  ",
): string {
  if (isEqual(before, after)) return text;
  if (
    !hasChildren(before) ||
    !hasChildren(after) ||
    Array.isArray(before) !== Array.isArray(after)
  ) {
    return printJson(after, newline, step);
  }
  const members = membersOf(text);
  const first = members[0]!;
  const opening = text.slice(0, first.start);
  const closing = text.slice(members.at(-1)!.end);
  const inner = opening.includes("\n") ? opening.slice(opening.lastIndexOf("\n")) : "";
  const innerStep = inner.slice(closing.length - closing.lastIndexOf("\n") - 1) || step;
  const separator = (index: number): string => {
    const next = Math.min(index, members.length - 1);
    return next ? text.slice(members[next - 1]!.end, members[next]!.start) : `,${inner || " "}`;
  };

  const printed = pairMembers(members, before, after).map(([key, member], index) => {
    const { start, keyEnd, valueStart, end } = member ?? first;
    const name =
      typeof key === "number" || key === member?.key
        ? text.slice(start, keyEnd)
        : JSON.stringify(key);
    const value = member
      ? patchJson(text.slice(valueStart, end), before[member.key], after[key], inner, innerStep)
      : printJson(after[key], inner, innerStep);
    return (index ? separator(index) : "") + name + text.slice(keyEnd, valueStart) + value;
  });
  return opening + printed.join("") + closing;
}
