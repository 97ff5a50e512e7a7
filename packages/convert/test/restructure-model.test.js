// Commented YAML is converted, edited at random in both styles, and converted back. No comment or attribute may go unseen.
import { convert } from "@stache-backwards/convert";
import { parseDocument } from "@stache-backwards/stringify";
import { getInside } from "@stache-backwards/stringify/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";
import { toTextFile } from "../../cli/src/io/text-file.ts";
import { OpenFile } from "../../cli/src/script/open-file.ts";

const { shape } = fc.letrec((tie) => ({
  shape: fc.record({
    isNoted: fc.boolean(),
    isShort: fc.boolean(),
    isList: fc.boolean(),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("shape"), { maxLength: 3 })),
  }),
}));

/** Each text is used once, and a comment names its value: "on v3" stands above "v3", and "over k2" above the key. */
function toYaml(shapes) {
  let count = 0;
  const print = (nodes, isList, indent) =>
    nodes.flatMap(({ isNoted, isShort, isList: holdsItems, children }) => {
      const id = count++;
      const start = indent + (isList ? "-" : `k${id}:`);
      if (!children.length) {
        const text = isShort ? `v${id}` : `v${id} is a longer text`;
        return [...(isNoted ? [`${indent}# on v${id}`] : []), `${start} ${text}`];
      }
      const heading = isNoted && !isList ? [`${indent}# over k${id}`] : [];
      return [...heading, start, ...print(children, holdsItems, `${indent}  `)];
    });
  return ["top: x", ...print(shapes, false, ""), ""].join("\n");
}

const isNested = (value) => typeof value === "object";
const keysOf = (value) => (Array.isArray(value) ? [...value.keys()] : Object.keys(value));
const pathsOf = (value, path = []) => [
  path,
  ...(isNested(value) ? keysOf(value).flatMap((key) => pathsOf(value[key], [...path, key])) : []),
];
const idsIn = (value) => JSON.stringify(value).match(/\bv\d+/g) ?? [];

/** Returns the ids of the values that it deleted by name. */
function edit(doc, { kind, pick, pickOther, usesUpdate }, name) {
  const data = doc.toJS();
  const paths = pathsOf(data).filter(([key]) => key !== "top");
  const path = paths[1 + (pick % (paths.length - 1))];
  if (!path) return [];
  const [parent, key] = [getInside(data, path.slice(0, -1)), path.at(-1)];
  const value = parent[key];
  const hosts = paths.filter(
    (other) => isNested(getInside(data, other)) && !path.every((part, at) => part === other[at]),
  );
  const hostPath = hosts[pickOther % hosts.length];
  const host = getInside(data, hostPath);
  const keepsName = typeof key === "string" && !(key in host);
  const newKey = Array.isArray(host) ? host.length : keepsName ? key : name;
  const remove = () => (Array.isArray(parent) ? parent.splice(key, 1) : delete parent[key]);

  if (kind === "delete") {
    remove();
    if (!usesUpdate) doc.delete(path);
  } else if (kind === "rename") {
    host[newKey] = value;
    remove();
    if (!usesUpdate) doc.rename(path, [...hostPath, newKey]);
  } else if (kind === "wrap") {
    parent[key] = { [name]: value };
    if (!usesUpdate) doc.rename(path, [...path, name]);
  } else if (kind === "prepend" && Array.isArray(host)) {
    host.unshift(name);
    if (!usesUpdate) doc.insert(hostPath, 0, name);
  } else if (kind === "reorder" && Array.isArray(parent)) {
    parent.unshift(...parent.splice(key, 1));
    if (!usesUpdate) doc.move(path, { before: 0 });
  } else if (kind === "reorder") {
    doc.move(path, { after: [...path.slice(0, -1), keysOf(parent).at(-1)] });
  }
  if (usesUpdate) doc.update(data);
  expect(doc.toJS()).toEqual(data);
  return kind === "delete" && !usesUpdate ? idsIn(value) : [];
}

const step = fc.record({
  kind: fc.constantFrom("delete", "rename", "wrap", "prepend", "reorder"),
  pick: fc.nat(),
  pickOther: fc.nat(),
  usesUpdate: fc.boolean(),
});
const shapes = fc.array(shape, { minLength: 1, maxLength: 4 });

function open(yaml, lists) {
  const { text } = convert(yaml, { from: "yaml", to: "stache", lists });
  return parseDocument(text);
}
const style = fc.constantFrom("numbered", "unnumbered");
const toYamlAgain = (doc) => convert(String(doc), { from: "stache", to: "yaml" }).text;

test("each comment and attribute is on its own value, deleted with it, or counted", () =>
  holds(
    fc.property(shapes, style, fc.array(step, { maxLength: 4 }), (nodes, lists, steps) => {
      const yaml = toYaml(nodes);
      const marked = open(yaml, lists);
      const ids = idsIn(marked.toJS());
      for (const path of marked.paths().slice(1))
        marked.setAttributes(path, { "data-of": idsIn(marked.get(path))[0] });
      const file = toTextFile("a.stache", Buffer.from(String(marked)));
      const opened = new OpenFile({ path: file.name, file, settings: {} });
      const doc = opened.document;
      const deleted = steps.flatMap((one, index) => edit(doc, one, `n${index}`));

      opened.toEdit();
      const counted = opened.balance.losses.map(({ description }) => description).join("\n");
      const left = idsIn(doc.toJS());
      for (const id of ids.filter((other) => !deleted.includes(other))) {
        const path = doc.paths().find((other) => idsIn(doc.get(other))[0] === id);
        const own = path ? doc.getBlock(path) : {};
        const isCounted = counted.includes(`data-of="${id}"`);
        // A block that gets another text keeps what stands around it, as with `set`.
        if (own["data-of"] !== id && !isCounted) {
          expect(String(doc)).toContain(`data-of="${id}"`);
          expect(steps.some(({ usesUpdate }) => usesUpdate)).toBe(true);
        } else if (yaml.includes(`# on ${id}\n`)) {
          expect(isCounted ? counted : own.comment).toMatch(new RegExp(`on ${id}\\b`));
        }
        if (steps.length === 1 && left.includes(id) && yaml.includes(`${id} is a longer`))
          expect(own["data-of"]).toBe(id);
      }
      for (const [heading] of yaml.matchAll(/over k\d+/g))
        expect(`${doc}${counted}`.split(new RegExp(`${heading}\\b`))).toHaveLength(2);
    }),
    400,
  ));

test("each heading comes back directly above its key, after edits that keep the key", () =>
  holds(
    fc.property(shapes, style, fc.array(step, { maxLength: 4 }), (nodes, lists, steps) => {
      const yaml = toYaml(nodes);
      let doc = open(yaml, lists);
      steps.forEach((one, index) => {
        if (one.kind === "prepend" || one.kind === "reorder") edit(doc, one, `n${index}`);
        doc = parseDocument(String(doc));
      });
      const back = toYamlAgain(doc);
      for (const [, key] of yaml.matchAll(/over (k\d+)/g))
        expect(back).toMatch(new RegExp(`# over ${key}\\n[ -]*${key}:`));
    }),
    400,
  ));
