// Random edits on a document and on a plain object must agree.
import { extract } from "@stache-backwards/core";
import { isComment, openSource, parseFile, remarkText } from "@stache-backwards/core/internal";
import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { data, key, lists, savedLayout, text, value } from "../../../test-fixtures/arbitraries.js";
import { holds } from "../../../test-fixtures/helpers.js";
import { hashOf } from "../../cli/src/io/disk.ts";
import { toTextFile } from "../../cli/src/io/text-file.ts";
import { OpenFile } from "../../cli/src/script/open-file.ts";
import { stockOf } from "../../cli/src/script/stock.ts";

const isContainer = (node) => typeof node === "object" && node !== null && !(node instanceof Date);
const at = (node, path) => path.reduce((inner, segment) => inner[segment], node);
const put = (node, name, item) =>
  Object.defineProperty(node, name, {
    value: item,
    enumerable: true,
    writable: true,
    configurable: true,
  });
const remove = (node, name) => (Array.isArray(node) ? node.splice(name, 1) : delete node[name]);

function pathsOf(node, path = []) {
  const children = isContainer(node)
    ? Object.keys(node).map((name) => (Array.isArray(node) ? Number(name) : name))
    : [];
  return [path, ...children.flatMap((name) => pathsOf(node[name], [...path, name]))];
}

/** Makes one edit to `model`, and returns the same edit for a document. */
function editModel(model, { kind, pick, pickOther, name, item, comment, isNested }) {
  const paths = pathsOf(model);
  const choose = (choices, number) => choices[number % choices.length];
  const path = choose(paths.slice(1), pick);
  const host = choose(
    paths.filter((other) => isContainer(at(model, other))),
    pickOther,
  );
  const container = at(model, host);
  const freeKey = Array.isArray(container) ? container.length : name;
  const fresh = [...host, freeKey, ...(isNested ? [0, name] : [])];
  const wrap = (inner) => (isNested ? [put({}, name, inner)] : inner);
  const isFree = !Object.hasOwn(container, freeKey);

  if (kind === "add" && isFree) {
    put(container, freeKey, wrap(structuredClone(item)));
    return (document) => document.set(fresh, item);
  }
  if (kind === "insert" && Array.isArray(container)) {
    const index = pick % (container.length + 1);
    container.splice(index, 0, structuredClone(item));
    return (document) => document.insert(host, index, item);
  }
  if (kind === "reverse" && Array.isArray(container)) {
    container.reverse();
    return (document) => document.set(host, container);
  }
  if (!path) return () => {};
  const parent = at(model, path.slice(0, -1));
  if (kind === "delete") {
    remove(parent, path.at(-1));
    return (document) => expect(document.delete(path)).toBe(true);
  }
  if (kind === "rename" && isFree && !path.every((segment, depth) => segment === host[depth])) {
    put(container, freeKey, wrap(parent[path.at(-1)]));
    remove(parent, path.at(-1));
    return (document) => document.rename(path, fresh);
  }
  if (kind === "comment") return (document) => document.setComment(path, comment);
  put(parent, path.at(-1), structuredClone(item));
  return (document) => document.set(path, item);
}

const edit = fc.record({
  kind: fc.constantFrom(
    "set",
    "add",
    "insert",
    "delete",
    "delete",
    "rename",
    "rename",
    "reverse",
    "comment",
  ),
  pick: fc.nat(),
  pickOther: fc.nat(),
  name: key,
  item: value,
  comment: text,
  isNested: fc.boolean(),
});
const source = fc.oneof(
  { weight: 3, arbitrary: savedLayout },
  fc.tuple(data, lists).map(([object, lists]) => stringify(object, { lists })),
);
const edits = fc.array(edit, { maxLength: 12 });

/** Applies an edit. It may only be refused for a block with an escape that no text could give the new value. */
function applies(document, change, next) {
  const before = document.toString();
  try {
    change(document);
    return true;
  } catch (error) {
    if (error.code !== "UNSUPPORTED_VALUE") throw error;
    expect(before).toMatch(/escape="html"/);
    if (error.path.every((key) => typeof key === "string"))
      expect(document.getBlock(error.path).escape).toBe("html");
    const refused = at(next, error.path);
    const isEscapedText =
      typeof refused === "string" && !/[<>"']|&(?!amp;|lt;|gt;|quot;|#39;)/.test(refused);
    expect(isEscapedText).toBe(false);
    expect(document.toString()).toBe(before);
    return false;
  }
}

test("law 5: an untouched document prints back exactly", () =>
  holds(
    fc.property(source, (original) => {
      const document = parseDocument(original);
      document.update(extract(original));
      expect(document.toString()).toBe(original);
    }),
  ));

test("edits agree with the model", () =>
  holds(
    fc.property(source, edits, (original, steps) => {
      const document = parseDocument(original);
      let model = extract(original);
      for (const step of steps) {
        const next = structuredClone(model);
        if (applies(document, editModel(next, step), next)) model = next;
        expect(document.get([])).toEqual(model);
        expect(extract(document.toString())).toEqual(model);
      }
    }),
  ));

// Past 32 children, a branch finds its first and last block in another way.
test("edits at the ends of a long list agree with the model", () =>
  holds(
    fc.property(
      fc.integer({ min: 30, max: 45 }),
      lists,
      fc.array(
        fc.tuple(fc.constantFrom("delete", "insert", "move"), fc.constantFrom(0, 1, -2, -1)),
        { maxLength: 8 },
      ),
      (length, style, steps) => {
        const list = Array.from({ length }, (_, index) => ({ n: `v${index}` }));
        const document = parseDocument(stringify({ a: "x", list, z: "x" }, { lists: style }));
        steps.forEach(([kind, place], step) => {
          const index = place < 0 ? list.length + place : place;
          if (kind === "delete") {
            list.splice(index, 1);
            document.delete(["list", index]);
          } else if (kind === "insert") {
            const at = place < 0 ? index + 1 : index;
            list.splice(at, 0, { n: `new${step}` });
            document.insert("list", at, list[at]);
          } else {
            list.splice(10, 0, ...list.splice(index, 1));
            document.move(["list", index], index < 10 ? { after: 10 } : { before: 10 });
          }
          expect(String(document)).toBe(stringify({ a: "x", list, z: "x" }, { lists: style }));
        });
      },
    ),
  ));

/** Read without the document's help. An empty comment says nothing, and `prettier-ignore` nothing to people. */
const commentsIn = (text) =>
  parseFile(openSource(text), {}, "syntax")
    .entries.flatMap(({ above, beside }) => [...above, ...beside])
    .filter((remark) => isComment(remark.text))
    .flatMap((remark) => remarkText(remark.text).split("\n"))
    .filter((line) => line && line !== "prettier-ignore");

test("update follows several edits at once, and drops no comment unseen", () =>
  holds(
    fc.property(source, edits, fc.constantFrom(0, 1, 2), (original, steps, wrapping) => {
      const file = toTextFile("a.stache", Buffer.from(original));
      const opened = new OpenFile({ path: file.name, file, settings: {} });
      const { document } = opened;
      const model = extract(original);
      for (const step of steps) editModel(model, step);
      const next = [model, { all: model }, { all: [model] }][wrapping];
      if (!applies(document, () => document.update(next), next)) return;
      expect([document.get([]), extract(document.toString())]).toEqual([next, next]);

      opened.toEdit();
      const counted = opened.balance.losses.flatMap(({ marks }) => marks);
      const takeSeen = stockOf([...commentsIn(document.toString()).map(hashOf), ...counted]);
      expect(commentsIn(original).filter((line) => !takeSeen(hashOf(line)))).toEqual([]);
    }),
  ));

test("update reaches any data", () =>
  holds(
    fc.property(source, edits, (original, steps) => {
      const model = extract(original);
      for (const step of steps) editModel(model, step);
      const document = parseDocument(original);
      if (applies(document, () => document.update(model), model))
        expect(document.toJS()).toEqual(model);
    }),
  ));

test("edits keep a canonical file canonical", () =>
  holds(
    fc.property(data, edits, lists, (object, steps, lists) => {
      const document = parseDocument(stringify(object, { lists }), { lists });
      const model = structuredClone(object);
      for (const step of steps) editModel(model, step)(document);
      // The one thing that an edit keeps and the formatter drops is an encoding that is no longer needed.
      const printed = document.toString();
      if (!printed.includes('encoding="backslash"')) expect(format(printed)).toBe(printed);
    }),
  ));

test("law 5: an edit leaves the text of every other block", () =>
  holds(
    fc.property(
      savedLayout,
      fc.constantFrom("a", "b", "s"),
      fc.option(value),
      (original, name, item) => {
        const document = parseDocument(original);
        const others = parseFile(openSource(original), {}, "syntax").nodes.filter(
          ({ path }) => path && path[0] !== name,
        );
        fc.pre(others.length > 0);
        if (item === null) document.delete([name]);
        else document.set([name], item);
        const text = original.replace(/^\ufeff/, "");
        for (const { start, end } of others)
          expect(document.toString()).toContain(text.slice(start, end));
      },
    ),
  ));
