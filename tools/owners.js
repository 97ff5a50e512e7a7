// A model of who owns each comment, and an oracle that reads that from a text without the product's reader.
import { parseDocument } from "@stache-backwards/stringify";

const BLOCK =
  /^\{\{\{\{content (?:key|path)="(.*?)"( type="json")?\}\}\}\}(.*)\{\{\{\{\/content\}\}\}\}$/;

const wordsOf = (lines) => lines.join(" ").match(/\b[chu]\d+\b/g) ?? [];

const isPragma = (line) => /^(?:\{\{! )?@(?:no)?format(?: \}\})?$/.test(line);

/**
 * Each comment's word, with its owner: "block a.b", "key a", "file" or "none". One that is set apart
 * also has the paths of the blocks `above` and `below` it. This follows docs/format.md, for texts
 * whose blocks have one line and whose comments stand above them.
 */
export function findComments(text) {
  const comments = [];
  const [lengths, seen] = [new Map(), new Set()];
  let paragraphs = [[]];
  let above;
  const give = (lines, owner, below) =>
    comments.push(...wordsOf(lines).map((word) => ({ word, owner, above, below })));
  const giveApart = (keys, below) => {
    const apart = paragraphs.filter(({ length }) => length);
    if (!seen.size) give(apart.shift() ?? [], "file", below);
    while (apart.length > keys.length || apart.flat().some(isPragma))
      give(apart.shift(), "none", below);
    apart.forEach((lines, depth) => give(lines, `key ${keys[depth]}`, below));
  };
  for (const line of text.split(/\r?\n/)) {
    const [, address, isJson] = BLOCK.exec(line) ?? [];
    if (!line) paragraphs.push([]);
    else if (address === undefined) paragraphs.at(-1).push(line);
    else {
      const segments = address.match(/\[.*?\]|[^.[]+/g);
      const paths = [];
      const keys = [];
      for (const [depth, segment] of segments.entries()) {
        const parent = paths.at(-1) ?? "";
        if (segment === "[+]") lengths.set(parent, (lengths.get(parent) ?? 0) + 1);
        const name = /[+=]/.test(segment) ? lengths.get(parent) - 1 : segment.replace(/[[\]]/g, "");
        paths.push(depth ? `${parent}.${name}` : name);
        const holdsMore = depth < segments.length - 1 || isJson;
        if (holdsMore && segment[0] !== "[" && !seen.has(paths.at(-1))) keys.push(paths.at(-1));
      }
      // A pragma is no block's, even where it touches one.
      give(
        paragraphs.at(-1).splice(paragraphs.at(-1).findLastIndex(isPragma) + 1),
        `block ${paths.at(-1)}`,
      );
      giveApart(keys, paths.at(-1));
      for (const path of paths) seen.add(path);
      paragraphs = [[]];
      above = paths.at(-1);
    }
  }
  giveApart([], undefined);
  return comments;
}

/** From each comment's word to its owner. A word that is there twice has two. */
export function findOwners(text) {
  const owners = new Map();
  for (const { word, owner } of findComments(text))
    owners.set(word, owners.has(word) ? `${owners.get(word)} and ${owner}` : owner);
  return owners;
}

export const pragmasOf = (text) => text.match(/@(?:no)?format/g) ?? [];

const toComments = (words) =>
  words?.replace(/\w+ ?/g, (word) => `{{! ${word.trim()} }}\n`).trim() ?? "{{!}}";

/** The ways to write the top of a file, from the words of its comment. */
const TOPS = [
  toComments,
  toComments,
  (words) => (words ? `{{! @format }}\n${toComments(words)}` : "{{! @format }}"),
  (words) => (words ? `${toComments(words)}\n{{! @noformat }}` : "{{! @noformat }}"),
  (words) => (words ? `{{!--\n${words}\n@noformat\n--}}` : "{{!}}"),
];

/** A node is `{ key, text, comment }`, or `{ key, isList, children, heading }`. The root's heading is the file's. */
export class Model {
  #count;
  #random;

  constructor(random, firstNumber = 0) {
    this.#random = random;
    this.#count = firstNumber;
  }

  word(prefix) {
    return `${prefix}${this.#count++}`;
  }

  /** One word or two, for comments that touch. */
  words(prefix) {
    return this.#random.below(3) ? this.word(prefix) : `${this.word(prefix)} ${this.word(prefix)}`;
  }

  /** Keys are not in order, and each text is long and used once, so that it tells its block. */
  node(depth, isItem = false, withComments = true) {
    const random = this.#random;
    const maybe = (prefix) => (withComments && random.below(2) ? this.words(prefix) : undefined);
    const key = this.word(random.pick(["a", "m", "z"]));
    if (!depth || !random.below(3))
      return { key, text: `${this.word("v")} is a text of some length`, comment: maybe("c") };
    const isList = !random.below(3);
    const children = Array.from({ length: random.below(4) }, () =>
      this.node(depth - 1, isList, withComments),
    );
    return { key, isList, children, heading: isItem ? undefined : maybe("h") };
  }

  root() {
    const children = Array.from({ length: 2 + this.#random.below(3) }, () => this.node(3));
    return { children, heading: this.#random.below(2) ? this.words("h") : undefined };
  }

  /** The text, written without the product, and with some comments that have no owner. */
  print(root, isUnnumbered) {
    const parts = [];
    let waiting = [];
    const visit = (node, first, rest) => {
      if (node.children?.length) {
        node.children.forEach((child, index) => {
          if (!node.isList && child.children) waiting.push(child.heading);
          const [start, next] = node.isList
            ? isUnnumbered
              ? ["[+]", "[=]"]
              : [`[${index}]`, `[${index}]`]
            : [`.${child.key}`, `.${child.key}`];
          visit(child, (index ? rest : first) + start, rest + next);
        });
        return;
      }
      const loose = this.#random.below(4) ? [] : [this.words("u")];
      while (!loose.length && waiting.length && !waiting.at(-1)) waiting.pop();
      const apart = [...loose, ...waiting];
      const top = parts.length ? "{{!}}" : this.#random.pick(TOPS)(root.heading);
      if (!parts.length && (top !== "{{!}}" || apart.length)) parts.push(top);
      const [type, body] = node.children
        ? [' type="json"', node.isList ? "[]" : "{}"]
        : ["", node.text];
      const block = `{{{{content path="${first.slice(1)}"${type}}}}}${body}{{{{/content}}}}`;
      parts.push(...apart.map(toComments));
      parts.push(node.comment ? `${toComments(node.comment)}\n${block}` : block);
      waiting = [];
    };
    visit(root, "", "");
    return `${parts.join("\n\n")}\n`;
  }

  /** Makes one edit to the model, and returns the same edit for a document, with its `kind` and `path`. */
  edit(root, kinds = Object.keys(EDITS)) {
    const random = this.#random;
    const places = placesIn(root);
    const place = random.pick(places.slice(1));
    const hosts = places.filter(
      ({ node, path }) => node.children && !place?.path.every((key, at) => key === path[at]),
    );
    const context = { ...place, root, host: random.pick(hosts), model: this, random };
    const kind = random.pick(kinds);
    const edit = place && EDITS[kind](context);
    return edit ? Object.assign(edit, { kind, path: place.path }) : () => undefined;
  }
}

export function placesIn(node, path = [], parent = undefined) {
  const inner = (node.children ?? []).flatMap((child, index) =>
    placesIn(child, [...path, node.isList ? index : child.key], node),
  );
  return [{ node, path, parent }, ...inner];
}

export function dataOf({ text, isList, children }) {
  if (!children) return text;
  return isList
    ? children.map(dataOf)
    : Object.fromEntries(children.map((child) => [child.key, dataOf(child)]));
}

/** What `findOwners` has to give for the comments that have an owner. */
export function ownersIn(root) {
  return new Map(
    placesIn(root).flatMap(({ node: { comment, heading }, path }) => {
      const owner = comment
        ? `block ${path.join(".")}`
        : path.length
          ? `key ${path.join(".")}`
          : "file";
      return (comment ?? heading)?.split(" ").map((word) => [word, owner]) ?? [];
    }),
  );
}

const remove = ({ node, parent }) => parent.children.splice(parent.children.indexOf(node), 1);

/** Gives a key a new name in `host`, unless either is in a list. */
function readdress(context) {
  const { node, parent, host, model } = context;
  if (parent.isList || host.node.isList) return undefined;
  remove(context);
  node.oldKeys = [...(node.oldKeys ?? []), node.key];
  node.key = model.word("k");
  host.node.children.push(node);
  return [...host.path, node.key];
}

const EDITS = {
  add({ host, model, random }) {
    const { node, path } = host;
    const added = model.node(2, node.isList, false);
    const index = node.isList ? random.below(node.children.length + 1) : node.children.length;
    node.children.splice(index, 0, added);
    const data = dataOf(added);
    return (doc) =>
      node.isList ? doc.insert(path, index, data) : doc.set([...path, added.key], data);
  },
  delete(context) {
    remove(context);
    return (doc) => doc.delete(context.path);
  },
  deleteByUpdate(context) {
    // In a list, `update` has to guess which item went.
    if (context.path.some((key) => typeof key === "number")) return undefined;
    remove(context);
    const data = dataOf(context.root);
    return (doc) => doc.update(data);
  },
  rename(context) {
    const to = readdress(context);
    return to && ((doc) => doc.rename(context.path, to));
  },
  wrap({ node, parent, path, model }) {
    if (parent.isList) return undefined;
    const wrapper = { key: model.word("k"), children: [node] };
    parent.children[parent.children.indexOf(node)] = wrapper;
    return (doc) => doc.rename(path, [...path.slice(0, -1), wrapper.key, node.key]);
  },
  carry(context) {
    const to = readdress(context);
    return (
      to &&
      ((doc) => {
        doc.set(to, parseDocument(String(doc)).toBlocks(context.path));
        doc.delete(context.path);
      })
    );
  },
  move(context) {
    const { node, parent, path, random } = context;
    const index = random.below(parent.children.length);
    const sibling = parent.children[index];
    if (sibling === node) return undefined;
    remove(context);
    parent.children.splice(parent.children.indexOf(sibling), 0, node);
    return (doc) => doc.move(path, { before: parent.isList ? index : sibling.key });
  },
  sort: ({ host }) => !host.node.isList && ((doc) => doc.sort(host.path)),
  setHeading({ host: { node, path, parent }, model, random }) {
    if (parent?.isList) return undefined;
    const heading = (node.heading = random.below(3) ? model.word("h") : undefined);
    return (doc) => doc.setHeading(path, heading);
  },
};
