import type { Path } from "@stache-backwards/core";
import type { StacheDocument } from "@stache-backwards/stringify";
import type { Random } from "../random.js";
import { makeText } from "./mutate.js";

/** A call of a document's method, as data, so that two builds can make the same one. */
export type Edit = [method: keyof StacheDocument, path: Path, ...rest: unknown[]];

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

/** Only calls what `document` has, since one from another commit may lack some methods. */
export function randomEdit(data: unknown, random: Random, document: StacheDocument): Edit {
  const path = randomPath(data, random);
  const text = makeText(random);
  const value = random.pick([text, text, [text, {}], { [text]: [1, null] }, new Date(0), 1n, []]);
  const edits: Edit[] = [
    ["set", path, value],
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
  return random.pick(edits.filter(([method]) => method in document));
}

export function applyEdit(document: StacheDocument, [method, ...rest]: Edit): unknown {
  return (document[method] as (...rest: unknown[]) => unknown)(...rest);
}
