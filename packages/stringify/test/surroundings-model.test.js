// After every edit, all that stands around each value must be as a model says: comments, attributes, order and the text between blocks.
import { extract } from "@stache-backwards/core";
import { parseDocument } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";

/** Each text is used once, so it tells its block. */
class Leaf {
  constructor(text, comment, id) {
    Object.assign(this, { text, comment, id });
  }
}

const ADDRESSES = [
  "a",
  "o.x",
  "n[0].q",
  "u[+].q",
  "o.y.z",
  "n[1].q",
  "u[=].t[+]",
  "b",
  "n[0].a",
  "u[=].t[+]",
  "u[+].q",
  "o.w",
  "u[=].a",
  "c",
];
const COMMENTED = [
  (block) => block,
  (block, comment, indent) => `{{! ${comment} }}\n${indent}${block}`,
  (block, comment) => `${block} {{!-- ${comment} --}}`,
  (block, comment) => `${block} {!-- ${comment} --}`,
  (block, comment) => `${block}\n{{! ${comment} }}\n`,
];

const layout = fc.array(
  fc.record({
    style: fc.nat(COMMENTED.length - 1),
    hasId: fc.boolean(),
    indent: fc.constantFrom("", "", "  "),
    gap: fc.constantFrom("\n", "\n\n", "\n\n\n"),
    isHeaded: fc.nat(4).map((n) => !n),
  }),
  { minLength: ADDRESSES.length, maxLength: ADDRESSES.length },
);

const isLeaf = (node) => node instanceof Leaf;
const keysOf = (node) => (Array.isArray(node) ? [...node.keys()] : Object.keys(node));
const at = (node, path) => path.reduce((inner, key) => inner[key], node);
const pathsOf = (node, path = []) => [
  path,
  ...(isLeaf(node) ? [] : keysOf(node).flatMap((key) => pathsOf(node[key], [...path, key]))),
];
const leavesOf = (node) =>
  pathsOf(node)
    .map((path) => at(node, path))
    .filter(isLeaf);
const mapLeaves = (node, map) => {
  if (typeof node === "string" || isLeaf(node)) return map(node);
  return Array.isArray(node)
    ? node.map((item) => mapLeaves(item, map))
    : Object.fromEntries(keysOf(node).map((key) => [key, mapLeaves(node[key], map)]));
};
const dataOf = (node) => mapLeaves(node, ({ text }) => text);
const remove = (node, key) => (Array.isArray(node) ? node.splice(key, 1) : delete node[key]);

function build(blocks) {
  const leaves = new Map();
  const parts = blocks.map(({ style, hasId, indent, gap, isHeaded }, index) => {
    const leaf = new Leaf(
      `v${index}`,
      style ? `c${index}` : undefined,
      hasId ? `i${index}` : undefined,
    );
    leaves.set(leaf.text, leaf);
    const block = `{{{{content  path='${ADDRESSES[index]}'${hasId ? ` data-id="${leaf.id}"` : ""}}}}}${leaf.text}{{{{/content}}}}`;
    return `${isHeaded ? `\n{{! heading${index} }}\n\n` : ""}${indent}${COMMENTED[style](block, leaf.comment, indent)}${gap}`;
  });
  const source = `{{! @format }}\n${parts.join("")}`;
  return { source, model: mapLeaves(extract(source), (text) => leaves.get(text)) };
}

/** Reads the text without the document's help. */
function scan(source) {
  const pattern =
    /(?:\{\{! (?<above>c\d+) \}\}\n *)?(?<tag>\{\{\{\{content[^}]*\}\}\}\})(?<text>[^\n]*?)\{\{\{\{\/content\}\}\}\}(?: \{+!-* (?<beside>c\d+) -*\}+|\n\{\{! (?<under>c\d+) \}\}(?=\n *\n|\n?$))?/g;
  return [...source.matchAll(pattern)].map(({ 0: whole, index, groups }) => ({
    text: groups.text,
    comment: groups.above ?? groups.beside ?? groups.under,
    id: /data-id="(\w+)"/.exec(groups.tag)?.[1],
    spelling: whole.replace(/(?:path|key)=(["']).*?\1/, ""),
    start: index,
    end: index + whole.length,
  }));
}

const headingsIn = (text = "") => (text.match(/heading\d+/g) ?? []).sort();

/** The comments that started out set apart, and go if the value is deleted, or else replaced by a plain one. */
function headingsInside(source, blocks, path, isDeleted) {
  const doc = parseDocument(source);
  const paths = doc.paths();
  const isInside = (other) => other && path.every((key, depth) => key === other[depth]);
  const first = paths.findIndex(isInside);
  const texts = paths.flatMap((other, index) => {
    if (!isInside(other)) return [];
    const keys = other.map((_, depth) => other.slice(0, depth + 1));
    const isBetween = isInside(paths[index - 1]);
    return [
      ...keys.slice(path.length - (isDeleted ? 1 : 0)).map((key) => doc.getHeading(key)),
      isBetween ? source.slice(blocks[index - 1].end, blocks[index].start) : "",
      isDeleted || index > first ? doc.getComment(other) : "",
    ];
  });
  return headingsIn(texts.join(" "));
}

/** Makes one edit to both. Returns the leaves whose blocks it may rewrite or move, and adds to `gone` the headings that go. */
function edit(doc, model, blocks, { kind, pick, pickOther }, name, gone) {
  const choose = (choices, number) => choices[number % choices.length];
  const paths = pathsOf(model);
  const path = choose(paths.slice(1), pick);
  const hostPath = choose(
    paths.filter((other) => !isLeaf(at(model, other))),
    pickOther,
  );
  const host = at(model, hostPath);
  const freeKey = Array.isArray(host) ? host.length : name;
  const added = new Leaf(`v${name}`);

  if (kind === "add" || !path) {
    const key = Array.isArray(host) ? pick % (host.length + 1) : name;
    if (Array.isArray(host)) {
      host.splice(key, 0, added);
      doc.insert(hostPath, key, added.text);
    } else {
      host[key] = added;
      doc.set([...hostPath, key], added.text);
    }
    return [];
  }
  const [parent, key] = [at(model, path.slice(0, -1)), path.at(-1)];
  const leaves = leavesOf(parent[key]);
  const first = blocks.map(({ text }) => leaves.find((leaf) => leaf.text === text)).find(Boolean);
  const keyOrder = (objectPath) => Object.keys(at(doc.toJS(), objectPath));

  if (kind === "set" || kind === "nest") {
    // The model has no place for the block of an empty container, which could be the first.
    const holdsEmpty = /\[\]|\{\}/.test(JSON.stringify(dataOf(parent[key])));
    if (!isLeaf(parent[key]) && (kind === "nest" || holdsEmpty)) return [];
    Object.assign(added, { comment: first?.comment, id: first?.id });
    gone.push(...headingsInside(String(doc), blocks, path, false));
    parent[key] = kind === "set" ? added : { en: added };
    doc.set(path, dataOf(parent[key]));
  } else if (kind === "delete") {
    gone.push(...headingsInside(String(doc), blocks, path, true));
    remove(parent, key);
    doc.delete(path);
  } else if (kind === "rename" && !path.every((segment, depth) => segment === hostPath[depth])) {
    host[freeKey] = parent[key];
    remove(parent, key);
    doc.rename(path, [...hostPath, freeKey]);
  } else if (kind === "move") {
    const [sibling, side] = [choose(keysOf(parent), pickOther), pickOther % 3 ? "before" : "after"];
    const order = Array.isArray(parent) ? keysOf(parent) : keyOrder(path.slice(0, -1));
    if (sibling !== key) order.splice(order.indexOf(key), 1);
    if (sibling !== key) order.splice(order.indexOf(sibling) + (side === "after" ? 1 : 0), 0, key);
    doc.move(path, { [side]: [...path.slice(0, -1), sibling] });
    if (Array.isArray(parent)) parent.splice(0, Infinity, ...order.map((index) => parent[index]));
    else expect(keyOrder(path.slice(0, -1))).toEqual(order);
  } else if (kind === "reorder") {
    if (Array.isArray(host)) {
      host.reverse();
      doc.update(dataOf(model));
    } else {
      doc.sort(hostPath);
      expect(keyOrder(hostPath)).toEqual(Object.keys(host).sort());
    }
    return leavesOf(host);
  } else if (
    kind === "annotate" &&
    isLeaf(parent[key]) &&
    !blocks.find(({ text }) => text === first.text).spelling.includes(" {!--")
  ) {
    Object.assign(first, {
      comment: pick % 2 ? `c${name.slice(1)}` : undefined,
      id: pickOther % 2 ? name : undefined,
    });
    // A heading becomes a block's comment when its key gets a plain value.
    gone.push(...headingsIn(doc.getComment(path)));
    doc.setComment(path, first.comment);
    doc.setAttributes(path, { "data-id": first.id });
  }
  return leaves;
}

const step = fc.record({
  kind: fc.constantFrom("add", "set", "nest", "delete", "rename", "move", "reorder", "annotate"),
  pick: fc.nat(),
  pickOther: fc.nat(),
});

test("comments, attributes and the text between blocks agree with the model", () =>
  holds(
    fc.property(layout, fc.array(step, { minLength: 1, maxLength: 8 }), (blocks, steps) => {
      const { source, model } = build(blocks);
      const doc = parseDocument(source);
      steps.forEach((one, index) => {
        const before = doc.toString();
        const old = scan(before);
        const gone = [];
        const touched = new Set(
          edit(doc, model, old, one, `k${100 + index}`, gone).map(({ text }) => text),
        );
        const after = doc.toString();
        const now = scan(after);

        expect(extract(after)).toEqual(dataOf(model));
        const byText = (a, b) => a.text.localeCompare(b.text);
        const found = now
          .filter(({ text }) => text.startsWith("v"))
          .map(({ text, comment, id }) => new Leaf(text, comment, id));
        expect(found.sort(byText)).toEqual(leavesOf(model).sort(byText));
        expect(after.match(/\bc\d+/g) ?? []).toHaveLength(
          found.filter(({ comment }) => comment).length,
        );
        expect(headingsIn(after)).toEqual(headingsIn(before).filter((one) => !gone.includes(one)));
        expect(after).toMatch(/^\{\{! @format \}\}\n/);

        const isBystander = ({ text }) => text.startsWith("v") && !touched.has(text);
        const bystanders = old.filter(isBystander);
        const again = now.filter(({ text }) => bystanders.some((block) => block.text === text));
        expect(again.map(({ spelling }) => spelling)).toEqual(
          bystanders.map(({ spelling }) => spelling),
        );
        bystanders.slice(1).forEach((block, position) => {
          const [previous, newPrevious, newBlock] = [
            bystanders[position],
            again[position],
            again[position + 1],
          ];
          const [was, is] = [
            before.slice(previous.end, block.start),
            after.slice(newPrevious.end, newBlock.start),
          ];
          // A heading follows its object's first block, which an edit can put elsewhere.
          const [had, has] = [was, is].map((text) => String(text.match(/heading\d+|\{\{!\}\}/g)));
          if (!`${was}${is}`.includes("{{{{") && had === has) expect(is).toBe(was);
          expect(/ *$/.exec(is)[0]).toBe(/ *$/.exec(was)[0]);
        });
      });
    }),
    500,
  ));
