// The one printer of modules. Every host gets its code from here.
import { types } from "node:util";
import { type Path, StacheError } from "@stache-backwards/core";
import {
  type Container,
  describePath,
  exportNamesOf,
  isContainer,
  replaceEach,
  unicodeEscape,
} from "@stache-backwards/core/internal";

export type ModuleFormat = "module" | "commonjs";

/** Vite and Rollup replace these marks of theirs anywhere in a finished bundle, strings included. */
const BUNDLER_MARKS = /__vite_|!~\{|\.ROLLUP_/i;

/** A module of the data, which imports nothing. */
export function toModule(data: unknown, format: ModuleFormat = "module"): string {
  const names = exportNamesOf(data);
  if (format === "commonjs") {
    // Node and Jest read the names for an `import` from this line. It only fills the object that
    // was just replaced. Code that never ran would count as missed in coverage.
    const hint = names.map((name) => `exports.${name} = `).join("");
    return `module.exports = ${toExpression(data, [])};\n${hint}0;\n`;
  }
  // Keys such as `class` and `Date` cannot be the names of variables here.
  const variables = new Map(names.map((name, index) => [name, `_${index}`]));
  const declarations = [...variables].map(
    ([name, variable]) =>
      `const ${variable} = ${toExpression((data as Container)[name], [name])};\n`,
  );
  const exported = [...variables].map(([name, variable]) => `${variable} as ${name}`);
  return `${declarations.join("")}export default ${toExpression(data, [], variables)};\nexport { ${exported.join(", ")} };\n`;
}

// Without `<`, the module is safe inside a <script> element.
function toStringLiteral(text: string): string {
  return replaceEach(JSON.stringify(text), /[<\u2028\u2029]/g, unicodeEscape);
}

/** A bundler undoes any escape in a literal, so a text with its marks is put together when the module runs. */
function toText(text: string): string {
  if (!BUNDLER_MARKS.test(text)) return toStringLiteral(text);
  const parted = replaceEach(
    text,
    /~|(?<=__)(?=vite_)|(?<=\.)(?=ROLLUP_)/gi,
    (tilde) => `~${tilde}`,
  );
  return `/* @__PURE__ */ ${toStringLiteral(parted)}.replace(/~(~?)/g, "$1")`;
}

function toKey(key: string): string {
  // In a literal, only a computed `__proto__` is an ordinary key.
  return key === "__proto__" || BUNDLER_MARKS.test(key) ? `[${toText(key)}]` : toStringLiteral(key);
}

function toExpression(value: unknown, path: Path, variables?: Map<string, string>): string {
  if (typeof value === "string") return toText(value);
  // A call, because a bigint literal fails the build for older targets.
  if (typeof value === "bigint") return `/* @__PURE__ */ BigInt("${value}")`;
  if (Object.is(value, -0)) return "-0";
  if (
    typeof value === "number" ||
    typeof value === "boolean" ||
    value === null ||
    value === undefined
  )
    return String(value);
  if (types.isDate(value)) return `/* @__PURE__ */ new Date(${value.getTime()})`;
  if (!isContainer(value)) {
    const reason = `The schema makes ${describePath(path)} something that a module cannot hold. Give plain data, or transform it after the import.`;
    throw new StacheError("UNSUPPORTED_VALUE", reason, { path });
  }

  const entries = Object.entries(value);
  if (
    Array.isArray(value) &&
    entries.length === value.length &&
    entries.every(([key], index) => key === String(index))
  ) {
    return `[${value.map((item, index) => toExpression(item, [...path, index])).join(",")}]`;
  }
  const properties = entries.map(
    ([key, child]) => `${toKey(key)}:${variables?.get(key) ?? toExpression(child, [...path, key])}`,
  );
  const object = `{${properties.join(",")}}`;
  // With `strict: false`, an array can have holes and keys.
  return Array.isArray(value)
    ? `Object.defineProperties([],Object.getOwnPropertyDescriptors(${object}))`
    : object;
}
