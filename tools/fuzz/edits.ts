import type { Path } from "@stache-backwards/core";
import { block, type StacheDocument } from "@stache-backwards/stringify";
import { TomlDate } from "smol-toml";
import type { Random } from "../random.js";
import { DATES, randomBlock, randomValue } from "./documents.js";
import { makeText } from "./mutate.js";

/** A call of a document's method, as data, so that two builds can make the same one. */
export type Edit = [method: keyof StacheDocument, ...rest: unknown[]] & { purpose?: string };

const WEEK = 7 * 86_400_000;

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !(value instanceof Date);

function randomPath(data: unknown, random: Random): Path {
  const path = [];
  let value = data;
  while (isContainer(value) && (!path.length || random.below(4))) {
    const keys = Object.keys(value);
    const freeKey = Array.isArray(value) ? value.length : makeText(random);
    const key = keys.length && random.below(4) ? random.pick(keys) : freeKey;
    path.push(Array.isArray(value) ? Number(key) : key);
    value = Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return path;
}

function randomDate(random: Random): Date {
  return random.pick([
    new Date(0),
    new Date("2026-07-01"),
    new Date(random.pick(DATES)),
    new TomlDate("2026-05-20T00:30:00+09:00"),
  ]);
}

/** A copy, with each date replaced. */
function withDates(value: unknown, change: (date: Date) => Date): unknown {
  if (value instanceof Date) return change(value);
  if (!isContainer(value)) return value;
  const entries = Object.entries(value).map(([key, child]) => [key, withDates(child, change)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** What a migration does to the plain data before it calls `update`. */
function randomUpdate(document: StacheDocument, random: Random, value: unknown): Edit {
  const data = document.get([]) as Record<string, unknown>;
  const pickPlace = (): [Record<string, unknown>, string] => {
    const path = randomPath(data, random);
    const parent = path.slice(0, -1).reduce((inner, key) => inner[key] as typeof data, data);
    return [parent, String(path.at(-1))];
  };
  const [parent, key] = pickPlace();
  const old = Object.hasOwn(parent, key) ? parent[key] : undefined;
  const put = (name: string, child: unknown): unknown =>
    Object.defineProperty(parent, name, { value: child, enumerable: true, configurable: true });
  const remove = (): unknown =>
    Array.isArray(parent) ? parent.splice(Number(key), 1) : delete parent[key];
  const sibling = random.pick([key, ...Object.keys(parent)]);
  const other = Object.hasOwn(parent, sibling) ? parent[sibling] : undefined;
  const fresh = withDates(other, () => randomDate(random));
  const changes: Record<string, () => unknown> = {
    "removes a value": remove,
    "sets a value": () => put(key, value),
    "wraps a value": () => put(key, { inner: old }),
    "swaps two values": () => [put(key, other), put(sibling, old)],
    "adds a week": () =>
      put(
        key,
        withDates(old, (date) => new Date(date.getTime() + WEEK)),
      ),
    ...(Array.isArray(parent)
      ? { "puts a new item first": () => parent.unshift(fresh) }
      : { "renames a key": () => [remove(), put("new", old)] }),
  };
  const [purpose, change] = random.pick(Object.entries(changes));
  change();
  const edit: Edit = ["update", random.below(8) ? data : { all: data }];
  return Object.defineProperty(edit, "purpose", { value: purpose });
}

/** The same data as one JSON block, where JSON can hold it. */
function asJson(value: unknown): unknown {
  const json = JSON.stringify(value ?? null, (_, child: unknown) =>
    typeof child === "bigint" ? null : child,
  );
  return block(json, { type: "json" });
}

/** Only calls what `other` has, since a document from another commit may lack some methods. */
export function randomEdit(document: StacheDocument, random: Random, other = document): Edit {
  const data = document.get([]);
  const path = randomPath(data, random);
  const text = makeText(random);
  const value = random.pick<() => unknown>([
    () => text,
    () => random.pick([[text, {}], { [text]: [1, null] }, 1n, []]),
    () => randomDate(random),
    () => randomBlock(random),
    () => randomValue(random, 2),
    () => document.getBlock(random.pick([...document.paths(), path])) ?? text,
    () => asJson(document.get(path)),
  ])();
  const edits: Edit[] = [
    ["set", path, value],
    ["set", path, value],
    ["set", ["copy"], document.getBlock(path) ?? value],
    randomUpdate(document, random, value),
    randomUpdate(document, random, value),
    ["delete", path],
    ["rename", path, [...randomPath(data, random), ...random.pick([[], [0], [text]])]],
    ["insert", path, random.below(2), value],
    ["setComment", path, random.pick([text, undefined])],
    ["setHeading", path.slice(0, -1), random.pick([text, undefined])],
    ["move", path, { [random.pick(["before", "after"])]: randomPath(data, random).at(-1) }],
    ["sort", path.slice(0, -1)],
    [
      "setAttributes",
      path,
      { [random.pick(["type", "lang", "data-a"])]: random.pick([text, "json", undefined]) },
    ],
  ];
  return random.pick(edits.filter(([method]) => method in other));
}

export function applyEdit(document: StacheDocument, [method, ...rest]: Edit): unknown {
  return (document[method] as (...rest: unknown[]) => unknown)(...rest);
}
