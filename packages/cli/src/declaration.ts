// TypeScript's types for the module of a content file.
import type { Content } from "@stache-backwards/core";
import {
  type Container,
  exportNamesOf,
  isContainer,
  isDate,
  unicodeEscape,
} from "@stache-backwards/core/internal";
import { isMapping } from "../../convert/src/shared/dataset.js";

export const DECLARATION_HEADER = "// Written by `stache types`.";

export function toDeclaration(data: Content): string {
  const names = exportNamesOf(data);
  const variables = [
    `data: ${typeOf([data], "")}`,
    ...names.map((name, index) => `_${index}: typeof data[${toLiteral(name)}]`),
  ];
  const exported = ["data as default", ...names.map((name, index) => `_${index} as ${name}`)];
  // A formatter that changed this file would make it stale.
  return `${DECLARATION_HEADER} Run that again after a change.
/* eslint-disable */
// prettier-ignore
declare const ${variables.join(",\n  ")};
// prettier-ignore
export { ${exported.join(", ")} };
`;
}

function toLiteral(key: string): string {
  return JSON.stringify(key).replace(/[\u2028\u2029]/g, unicodeEscape);
}

/** The type that all the values fit. The objects among them make one, in which a key that some lack is optional. */
function typeOf(values: unknown[], indent: string): string {
  const [lists, objects] = [
    values.filter((value) => Array.isArray(value)),
    values.filter(isMapping),
  ];
  const types = new Set(
    values
      .filter((value) => !isContainer(value))
      .map((value) => (value === null ? "null" : isDate(value) ? "Date" : typeof value)),
  );
  const all = [...types].sort() as string[];
  if (lists.length) all.push(`Array<${typeOf(lists.flat(), indent)}>`);
  if (objects.length) all.push(objectTypeOf(objects, indent));
  return all.join(" | ") || "unknown";
}

function objectTypeOf(objects: Container[], indent: string): string {
  const valuesByKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!valuesByKey.has(key)) valuesByKey.set(key, []);
    valuesByKey.get(key)!.push(value);
  }
  // Sorted, so that moving a block does not make the types stale.
  const lines = [...valuesByKey.keys()].sort().map((key) => {
    const values = valuesByKey.get(key)!;
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : toLiteral(key);
    return `${indent}  ${name}${values.length < objects.length ? "?" : ""}: ${typeOf(values, `${indent}  `)};\n`;
  });
  return lines.length ? `{\n${lines.join("")}${indent}}` : "{}";
}
