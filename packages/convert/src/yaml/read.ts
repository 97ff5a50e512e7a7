import { type Path, StacheError } from "@stache-backwards/core";
import {
  checkDepth,
  type Container,
  quote,
  setOwn,
  type Source,
} from "@stache-backwards/core/internal";
import { withKeyOrder } from "@stache-backwards/stringify/internal";
import {
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLSeq,
} from "yaml";
import { attachComments, type Member } from "../shared/attach-comments.js";
import { type Context, type Dataset, toInteger } from "../shared/dataset.js";
import { PORTABLE_DATE, readDate } from "../shared/dates.js";
import { repeatedKey, syntaxError } from "../shared/syntax-error.js";
import type { Warnings } from "../shared/warnings.js";
import { MergeKeys } from "./merge-keys.js";
import { findYamlComments, parseYaml } from "./parse.js";
import { octalInYaml11, readingInYaml11, toPortableDate } from "./version-1.1.js";

/** How much aliases may add to a file. */
const ALIAS_LIMIT = { values: 1_000_000, characters: 100_000_000 };

interface Size {
  values: number;
  characters: number;
}

export function readYaml(source: Source, { warnings }: Context): Dataset {
  const { contents, directives } = parseYaml(source, warnings);
  const reader = new YamlReader(source, warnings, directives.yaml.version === "1.1");
  const data = reader.read(contents, []);
  if (typeof data === "string" && data.includes(":\u00a0"))
    throw syntaxError(source, "YAML", "there are no keys", source.text.indexOf(":\u00a0"));
  const isEmpty = !contents || (isScalar(contents) && contents.source === "" && data === null);
  return {
    data: isEmpty ? {} : data,
    comments: attachComments(source.text, reader.members, findYamlComments(source.text)),
  };
}

class YamlReader {
  readonly members: Member[] = [];
  /** Where the last value that was read ends. The nodes' own ranges take in the comments after them. */
  #end = 0;
  readonly #anchors = new Map<string, Size & { value: unknown }>();
  readonly #total: Size = { values: 0, characters: 0 };
  readonly #aliased: Size = { values: 0, characters: 0 };
  readonly #source: Source;
  readonly #warnings: Warnings;
  readonly #isYaml11: boolean;

  constructor(source: Source, warnings: Warnings, isYaml11: boolean) {
    this.#source = source;
    this.#warnings = warnings;
    this.#isYaml11 = isYaml11;
  }

  read(node: ParsedNode | null, path: Path): unknown {
    if (!node) return null;
    checkDepth(path.length, "The YAML", (error) => this.#source.place(error, node.range[0]));
    const { values, characters } = this.#total;
    if (!isAlias(node)) this.#total.values++;
    // An alias inside its own anchor must not find an older one of that name.
    if (node.anchor) this.#anchors.delete(node.anchor);

    let value: unknown;
    if (isAlias(node)) value = this.#alias(node.source, node.range[0]);
    else if (isMap(node)) value = this.#map(node.items, path);
    else if (isSeq(node)) value = this.#list(node, path);
    else value = this.#scalar(node);
    const hasOwnEnd = isCollection(node) ? node.flow : node.range[1] > node.range[0];
    if (hasOwnEnd) this.#end = node.range[1];
    if (node.anchor) {
      this.#anchors.set(node.anchor, {
        value,
        values: this.#total.values - values,
        characters: this.#total.characters - characters,
      });
    }
    return value;
  }

  #member(node: ParsedNode | null, path: Path, start: number, keyEnd: number): unknown {
    const member = { path, start, end: keyEnd };
    this.members.push(member);
    this.#end = keyEnd;
    const value = this.read(node, path);
    member.end = this.#end;
    return value;
  }

  #list({ items, srcToken }: YAMLSeq.Parsed, path: Path): unknown[] {
    const tokens =
      srcToken?.type === "block-seq" ? srcToken.items.flatMap(({ start }) => start) : [];
    const dashes = tokens.filter(({ type }) => type === "seq-item-ind");
    return items.map((item, index) => {
      const start = dashes[index]?.offset ?? item.range[0];
      return this.#member(item, [...path, index], start, start + 1);
    });
  }

  #alias(name: string, offset: number): unknown {
    const anchor = this.#anchors.get(name);
    if (!anchor)
      throw this.#source.error(
        "BAD_VALUE",
        `The alias ${quote(name)} has no finished anchor above it. Add one, or quote the text.`,
        offset,
      );
    for (const measure of ["values", "characters"] as const) {
      this.#total[measure] += anchor[measure];
      if ((this.#aliased[measure] += anchor[measure]) > ALIAS_LIMIT[measure]) {
        throw this.#source.error(
          "LIMIT",
          `Aliases add more than ${ALIAS_LIMIT[measure]} ${measure}. Use fewer of them.`,
          offset,
        );
      }
    }
    return anchor.value;
  }

  #map(pairs: Pair<ParsedNode, ParsedNode | null>[], path: Path): Container {
    const object: Container = {};
    const ownKeys = new Set<string>();
    const order = new Set<string>();
    let merges: MergeKeys | undefined;
    for (const { key: keyNode, value: valueNode } of pairs) {
      const offset = keyNode.range[0];
      if (!isScalar(keyNode))
        throw this.#source.error(
          "BAD_VALUE",
          "A key has to be text. Quote it, or the {{ }} around it.",
          offset,
        );
      // As written, so that `1.10` and `null` stay the keys that they look like.
      const key = keyNode.source;
      if (keyNode.type === "PLAIN" && key.startsWith("\u00a0")) {
        throw this.#source.error(
          "BAD_VALUE",
          "A no-break space does not indent. Change it to a space, or quote the key.",
          offset,
        );
      }
      if (keyNode.type === "PLAIN" && !keyNode.tag) this.#checkKey(keyNode);
      const isMerge = key === "<<" && keyNode.type === "PLAIN";
      const childPath = isMerge ? path : [...path, key];
      this.#total.characters += key.length;
      if (keyNode.anchor)
        this.#anchors.set(keyNode.anchor, { value: key, values: 1, characters: key.length });
      const firstMember = this.members.length;
      const value = this.#member(valueNode, childPath, offset, keyNode.range[1] + ":".length);
      if (isMerge) {
        merges ??= new MergeKeys(this.#source, object);
        const merged = merges.add(value, valueNode, offset);
        for (const name of merged) order.add(name);
        // A comment above `<<: *defaults` goes to the keys that this brings in.
        for (const member of this.members.slice(firstMember))
          member.path = [...path, ...merged.slice(0, 1)];
      } else {
        if (ownKeys.has(key)) throw repeatedKey(this.#source, key, offset);
        ownKeys.add(key);
        setOwn(object, key, value);
        order.add(key);
      }
    }
    merges?.refuseClash(ownKeys);
    return withKeyOrder(object, [...order]);
  }

  /** Our keys are all text, so `404:` is written back as `"404":`. */
  #checkKey({ value, source: key, range: [offset] }: Scalar.Parsed): void {
    const isText = typeof value === "string" && !PORTABLE_DATE.test(key) && !readingInYaml11(key);
    if (isText || key === "<<") return;
    const reason = `The key ${quote(key)} becomes text, and is written back in quotes. Readers such as Ruby's and Python's then take it for another key. Look it up as text there.`;
    this.#warnings.warnOncePerFile("key", reason, offset);
  }

  #scalar({ value, source: written, type, tag, range: [offset] }: Scalar.Parsed): unknown {
    this.#total.characters += written.length;
    if (typeof value === "bigint" || typeof value === "number") {
      const exact = typeof value === "number" ? value : toInteger(value);
      const number = written === "-0" ? -0 : exact;
      this.#checkNumber(written, number, offset);
      return number;
    }
    const isTimestamp = this.#isYaml11 && tag === "tag:yaml.org,2002:timestamp";
    if (typeof value !== "string" || (!isTimestamp && (type !== "PLAIN" || tag))) return value;

    // YAML 1.2 has no dates, but front matter does.
    const date = PORTABLE_DATE.test(value) ? value : this.#isYaml11 && toPortableDate(value);
    if (date) return this.#date(date, value, offset);
    const reading = readingInYaml11(value);
    if (reading) {
      const reason = `${quote(value)} is text here, but ${reading} to readers of YAML 1.1, such as Jekyll. If it is meant as text, quote it; if not, write it as YAML 1.2 does.`;
      this.#warnings.warnOncePerRun(reading, reason, offset);
    }
    return value;
  }

  #checkNumber(written: string, number: number | bigint, offset: number): void {
    const octal = octalInYaml11(written);
    if (octal === undefined || octal === BigInt(number))
      return this.#warnings.checkNumber(written, number, offset);
    const reason = `${quote(written)} is ${number} here, but ${octal} to readers of YAML 1.1, such as Ruby and PyYAML, which take it for octal. Write the number that you mean, or quote it to keep it as text.`;
    this.#warnings.warnOncePerRun("octal", reason, offset);
  }

  #date(portable: string, written: string, offset: number): Date | string {
    try {
      return readDate(portable);
    } catch (error) {
      if (!(error instanceof StacheError)) throw error;
      this.#warnings.warn(`${quote(written)} is no real date, and stays text.`, offset);
      return written;
    }
  }
}
