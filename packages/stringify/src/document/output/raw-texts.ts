// The texts that edits have left without an `escape`, where the file had one for such a text:
//   in its place    title (escaped)       becomes  title.en and title.de
//   beside them     faq[0].a (escaped)    gets     faq[1].a, and so title.en gets title.fr
import type { Path } from "@stache-backwards/core";
import { addTo, textsIn, type WrittenPath } from "@stache-backwards/core/internal";
import { getAttribute } from "../../print/tag.js";
import { type BlockText, hasEscape } from "../model/block-text.js";
import type { EntryList } from "../model/entries.js";
import type { BlockEntry, Branch, TreeNode } from "../model/model.js";
import { childrenOf, isBranch } from "../model/tree.js";

export interface RawText {
  entry: BlockEntry;
  path: Path;
  text: string;
  /** The `escape` that it lacks. */
  escape: string;
}

/** One text of the document. A JSON block can have several. */
interface Text {
  entry: BlockEntry;
  path: Path;
  text: string;
  isEscaped: boolean;
  /** The path that it had when the file was read, unless it is new. */
  oldPath: WrittenPath | undefined;
  /** The escaped block that it, or a value around it, has replaced. */
  replaced: BlockText | undefined;
  /** Which segments of its path are an index or a language: 1 and 3 in `faq[2].answer.de`. */
  choices: number[];
}

const LANGUAGE = /^[a-z]{2}(?:[-_](?:[A-Za-z]{2}|[A-Za-z]{4}|\d{3}))*$/;
/** Keys that only look like languages, as in `{ to, cc }`. */
const WORD = /^(?:at|by|cc|id|no|ok|on|to)$/;

type Key = WrittenPath[number];
const isIndex = (key: Key): boolean => typeof key !== "string" || /^\d+$/.test(key);
const isChoice = (key: Key): boolean => isIndex(key) || LANGUAGE.test(key as string);

/** A path without its indexes: all the answers of a list of questions are one field. */
const fieldOf = (path: WrittenPath): string =>
  JSON.stringify(path.map((key) => (isIndex(key) ? 0 : key)));

/** `earlier` were found before the document was last saved and opened again. */
export function findRawTexts(
  root: Branch,
  entries: EntryList,
  earlier: Omit<RawText, "entry">[],
): RawText[] {
  if (!entries.mayHaveEscapes && !earlier.length) return [];
  const known = new Map(earlier.map(({ path, text, escape }) => [fieldOf(path) + text, escape]));
  const texts = listTexts(root, entries);
  // Those are as new as they were, and do not show that the field has raw texts too.
  for (const own of known.size ? texts : [])
    if (known.has(fieldOf(own.path) + own.text) && !own.isEscaped) own.oldPath = undefined;
  const [vacated, beside] = [findVacated(texts), findBesideEscaped(texts)];
  return texts.flatMap((own) => {
    const { entry, path, text, oldPath } = own;
    if (getAttribute(entry.block.tag, "escape") !== undefined || entries.meantRaw.has(entry))
      return [];
    const before = oldPath ? undefined : (own.replaced ?? vacated(path));
    const model = before ?? beside.get(own);
    const escape = model ? getAttribute(model.tag, "escape") : known.get(fieldOf(path) + text);
    return escape === undefined ? [] : { entry, path, text, escape: String(escape) };
  });
}

function listTexts(root: Branch, entries: EntryList): Text[] {
  const texts: Text[] = [];
  const visit = (node: TreeNode, path: Path, choices: number[], around?: BlockText): void => {
    const replaced = entries.escapedPlaces.get(node) ?? around;
    if (isBranch(node)) {
      const children = childrenOf(node);
      const keys = children.map(([key]) => key);
      const hasChoices = keys.every(isChoice) && !keys.every((key) => WORD.test(String(key)));
      const inner = hasChoices ? [...choices, path.length] : choices;
      for (const [key, child] of children) visit(child, [...path, key], inner, replaced);
      return;
    }
    const { entry } = node;
    const isEscaped = hasEscape(entry.block);
    const wasOther = entries.retyped.has(entry) || (!isEscaped && entries.unescaped.has(entry));
    const isOld = entry.origin !== undefined && !wasOther;
    for (const [inner, text] of textsIn(node.value, [])) {
      const oldPath = isOld ? [...entry.block.path, ...inner] : undefined;
      texts.push({
        entry,
        path: [...path, ...inner],
        text,
        isEscaped,
        oldPath,
        replaced,
        choices,
      });
    }
  };
  visit(root, [], []);
  return texts;
}

/** Gives the escaped block that has moved away from a path, or from a key above it. */
function findVacated(texts: Text[]): (path: Path) => BlockText | undefined {
  const vacated = new Map<string, BlockText>();
  for (const { isEscaped, oldPath, path, entry } of texts)
    if (isEscaped && oldPath && fieldOf(oldPath) !== fieldOf(path))
      vacated.set(fieldOf(oldPath), entry.block);
  if (!vacated.size) return () => undefined;
  return (path) =>
    path.map((_, depth) => vacated.get(fieldOf(path.slice(0, depth + 1)))).find(Boolean);
}

/** The raw texts that have come into a field which is escaped in every other item, each with one of those. */
function findBesideEscaped(texts: Text[]): Map<Text, BlockText> {
  const fields = new Map<string, Text[]>();
  for (const text of texts) {
    const { path, choices } = text;
    // Among the tags of one post, and among those of all posts.
    for (const from of choices) {
      const field = path.map((key, depth) =>
        depth >= from && choices.includes(depth) ? null : key,
      );
      addTo(fields, JSON.stringify(field), text);
    }
  }
  const found = new Map<Text, BlockText>();
  for (const members of fields.values()) {
    const escaped = members.filter(({ isEscaped, oldPath }) => isEscaped && oldPath);
    const raw = members.filter(({ isEscaped }) => !isEscaped);
    if (!escaped.length || !raw.length) continue;
    const homes = new Set(escaped.map(homeOf));
    if (raw.some((text) => text.oldPath && homes.has(homeOf(text)))) continue;
    for (const text of raw) found.set(text, escaped[0]!.entry.block);
  }
  return found;
}

/** The field that a text had when the file was read, with all languages as one: `faq[].answer.*`. */
function homeOf({ oldPath }: Text): string {
  return fieldOf(oldPath!.map((key) => (isChoice(key) ? 0 : key)));
}
