import { type Path, StacheError } from "@stache-backwards/core";
import {
  checkDepth,
  type Container,
  quote,
  setOwn,
  type Source,
} from "@stache-backwards/core/internal";
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parseDocument,
  type Scalar,
} from "yaml";
import {
  type Comment,
  type Dataset,
  isMapping,
  PORTABLE_DATE,
  readDate,
  rememberSpelling,
  toInteger,
  type Warner,
  warnIfRounded,
} from "./dataset.js";
import { repeatedKey, syntaxError } from "./syntax-error.js";

/** How much aliases may add to a file. */
const ALIAS_LIMIT = { values: 1_000_000, characters: 100_000_000 };

interface Size {
  values: number;
  characters: number;
}

export function readYaml(source: Source, warner: Warner): Dataset {
  // The library's own check for repeated keys is quadratic.
  const document = parseDocument(source.text, {
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    resolveKnownTags: false,
  });
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION")
    checkDepth(Infinity, "The YAML", (limit) => source.place(limit, error.pos[0]));
  if (error?.code === "MULTIPLE_DOCS") {
    throw source.error(
      "BAD_VALUE",
      "A second YAML document starts here. Give each its own file.",
      error.pos[0],
    );
  }
  if (error) throw syntaxError(source, "YAML", error.message, error.pos[0]);
  for (const { message, pos } of document.warnings)
    warner.warn(`${message.slice(0, 200)}.`, pos[0]);

  const reader = new YamlReader(source, warner);
  const { contents } = document;
  const header = commentText(
    [document.commentBefore, takeHeader(contents)].filter(Boolean).join("\n\n"),
  );
  const data = reader.read(contents, []);
  if (typeof data === "string" && data.includes(":\u00a0"))
    throw syntaxError(source, "YAML", "there are no keys", source.text.indexOf(":\u00a0"));
  const isEmpty = !contents || (isScalar(contents) && contents.source === "" && data === null);
  return {
    data: isEmpty ? {} : data,
    comments: reader.comments,
    header,
    footer: commentText(document.comment),
  };
}

/** The library gives the first key all that stands above it, even a licence that a blank line sets apart. */
function takeHeader(contents: ParsedNode | null): string {
  const first = isMap(contents) ? contents.items[0]?.key : undefined;
  const comment = first?.commentBefore ?? "";
  const end = comment.lastIndexOf("\n\n");
  if (!first || end < 0) return "";
  first.commentBefore = comment.slice(end + 2);
  return comment.slice(0, end);
}

function commentText(comment: string | null | undefined): string | undefined {
  return comment?.replace(/^ /gm, "").trimEnd();
}

class YamlReader {
  readonly comments: Comment[] = [];
  private readonly anchors = new Map<string, Size & { value: unknown }>();
  private readonly total: Size = { values: 0, characters: 0 };
  private readonly aliased: Size = { values: 0, characters: 0 };

  constructor(
    private readonly source: Source,
    private readonly warner: Warner,
  ) {}

  read(node: ParsedNode | null, path: Path): unknown {
    if (!node) return null;
    checkDepth(path.length, "The YAML", (error) => this.source.place(error, node.range[0]));
    const { values, characters } = this.total;
    if (!isAlias(node)) this.total.values++;
    // An alias inside its own anchor must not find an older one of that name.
    if (node.anchor) this.anchors.delete(node.anchor);
    this.comment(node.commentBefore, path);
    let value: unknown;
    if (isAlias(node)) value = this.alias(node.source, node.range[0]);
    else if (isMap(node)) value = this.map(node.items, path);
    else if (isSeq(node))
      value = node.items.map((item, index) => this.read(item, [...path, index]));
    else value = this.scalar(node);
    this.comment(node.comment, path);
    if (node.anchor) {
      this.anchors.set(node.anchor, {
        value,
        values: this.total.values - values,
        characters: this.total.characters - characters,
      });
    }
    return value;
  }

  private comment(comment: string | null | undefined, path: Path): void {
    const text = commentText(comment);
    if (text) this.comments.push({ path, text });
  }

  private alias(name: string, offset: number): unknown {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw this.source.error(
        "BAD_VALUE",
        `The alias ${quote(name)} has no finished anchor above it. Add one, or quote the text.`,
        offset,
      );
    for (const measure of ["values", "characters"] as const) {
      this.total[measure] += anchor[measure];
      if ((this.aliased[measure] += anchor[measure]) > ALIAS_LIMIT[measure]) {
        throw this.source.error(
          "LIMIT",
          `Aliases add more than ${ALIAS_LIMIT[measure]} ${measure}. Use fewer of them.`,
          offset,
        );
      }
    }
    return anchor.value;
  }

  private map(pairs: Pair<ParsedNode, ParsedNode | null>[], path: Path): Container {
    const object: Container = {};
    const ownKeys = new Set<string>();
    for (const { key: keyNode, value: valueNode } of pairs) {
      const offset = keyNode.range[0];
      if (!isScalar(keyNode))
        throw this.source.error(
          "BAD_VALUE",
          "A key has to be text. Quote it, or the {{ }} around it.",
          offset,
        );
      // As written, so that `1.10` and `null` stay the keys that they look like.
      const key = keyNode.source;
      if (keyNode.type === "PLAIN" && key.startsWith("\u00a0")) {
        throw this.source.error(
          "BAD_VALUE",
          "A no-break space does not indent. Change it to a space, or quote the key.",
          offset,
        );
      }
      const isMerge = key === "<<" && keyNode.type === "PLAIN";
      const childPath = isMerge ? path : [...path, key];
      this.total.characters += key.length;
      if (keyNode.anchor)
        this.anchors.set(keyNode.anchor, { value: key, values: 1, characters: key.length });
      this.comment(keyNode.commentBefore, childPath);
      this.comment(keyNode.comment, childPath);
      const value = this.read(valueNode, childPath);
      if (isMerge) {
        this.merge(object, value, offset);
      } else {
        if (ownKeys.has(key)) throw repeatedKey(this.source, key, offset);
        ownKeys.add(key);
        setOwn(object, key, value);
      }
    }
    return object;
  }

  private merge(object: Container, value: unknown, offset: number): void {
    for (const defaults of [value].flat()) {
      if (!isMapping(defaults)) {
        throw this.source.error(
          "BAD_VALUE",
          "<< merges mappings only. Quote it if it is a key.",
          offset,
        );
      }
      for (const [key, child] of Object.entries(defaults))
        if (!Object.hasOwn(object, key)) setOwn(object, key, child);
    }
  }

  private scalar({ value, source: written, type, tag, range: [offset] }: Scalar.Parsed): unknown {
    this.total.characters += written.length;
    // Postcodes and versions look like numbers.
    if (
      (typeof value === "bigint" || typeof value === "number") &&
      /^0\d|^\d+\.\d+0$/.test(written)
    ) {
      this.warner.warn(
        `${quote(written)} is read as the number ${value}. Quote it to keep its zeros.`,
        offset,
      );
    }
    if (typeof value === "bigint") return written === "-0" ? -0 : toInteger(value);
    if (typeof value === "number") warnIfRounded(written, offset, this.warner);
    if (typeof value !== "string" || type !== "PLAIN" || tag || !PORTABLE_DATE.test(value))
      return value;
    // YAML 1.2 has no dates, but front matter does.
    try {
      return rememberSpelling(readDate(value), value);
    } catch (error) {
      if (!(error instanceof StacheError)) throw error;
      this.warner.warn(`${quote(value)} is no real date, and stays text.`, offset);
      return value;
    }
  }
}
