import type { Path, Segment } from "@stache-backwards/core";
import {
  type Container,
  describePath,
  isContainer,
  printable,
  quote,
  setOwn,
} from "@stache-backwards/core/internal";
import type { StacheDocument } from "@stache-backwards/stringify";
import { isBlockValue } from "@stache-backwards/stringify/internal";
import { idOf } from "../../checks/expected-keys.js";
import { inform, report } from "../../io/terminal.js";
import { isInList, type Translation } from "../catalog.js";
import { type Fate, findFates } from "../following.js";
import { fillerFor, KeyOrder } from "../placing.js";
import { editProject, type ProjectFlags } from "../project.js";

export async function sync(pattern: string, flags: ProjectFlags): Promise<void> {
  const tell = (file: string, verb: string, rest: string): void =>
    inform(
      printable(`${file}: ${flags.dryRun ? `would ${verb}` : verb.replace(/e?$/, "ed")} ${rest}`),
    );

  await editProject(pattern, flags, (project) => {
    for (const locale of project.pattern.locales(flags.locale)) {
      const translations = project.edit(locale);
      const fates = findFates(translations);
      // A whole file without a source is more likely a slip than a removal.
      const stranded = new Set(
        fates
          .filter(({ from, to }) => !to && !from.translation.source)
          .map(({ from }) => from.translation),
      );
      for (const fate of fates) if (stranded.has(fate.from.translation)) fate.to ??= fate.from;

      for (const { from, to, block } of fates.filter((fate) => !stays(fate))) {
        const { file } = from.translation;
        const elsewhere = to?.translation === from.translation ? "" : ` in ${to?.translation.file}`;
        if (to)
          tell(file, "move", `${describePath(from.path)} to ${describePath(to.path)}${elsewhere}`);
        else
          tell(
            file,
            "remove",
            `${describePath(from.path)}, ${quote(block.text.replaceAll("\n", " "))}`,
          );
      }
      for (const translation of translations) {
        const { file, source } = translation;
        if (stranded.has(translation))
          report(
            "warning",
            printable(`${file}: The source has no such file. Delete this one, or rename it.`),
          );
        if (!source && !stranded.has(translation)) project.workspace.remove(file);
        else
          rearrange(
            translation,
            fates.filter(
              ({ from, to }) => from.translation === translation || to?.translation === translation,
            ),
          );
        if (!source || !translation.document) continue;
        sortKeys(translation.document, new KeyOrder(translation), (path) =>
          tell(
            file,
            "reorder",
            path.length ? `the keys of ${describePath(path)}` : "the top-level keys",
          ),
        );
      }
    }
  });
}

function stays({ from, to }: Fate): boolean {
  return to?.translation === from.translation && idOf(to.path) === idOf(from.path);
}

function rearrange(translation: Translation, fates: Fate[]): void {
  if (fates.every(stays)) return;
  const document = translation.open();
  const leaving: Path[] = [];
  for (const fate of fates.filter(
    (other) => other.from.translation === translation && !stays(other),
  )) {
    const { from, to } = fate;
    const inside = to?.translation === translation ? to.path : undefined;
    // `update` moves items, and `rename` keys, with every byte.
    if (inside && isInList(from.path) && isInList(inside)) continue;
    if (inside && canRename(document, from.path, inside)) document.rename(from.path, inside);
    else leaving.push(from.path);
  }
  // From the end, since a list closes up. What goes first cannot leave its comments to another block.
  for (const path of leaving.sort(comparePaths).reverse()) document.delete(path);

  const data: Container = {};
  for (const { to, block } of fates)
    if (to?.translation === translation)
      put(data, to.path, { ...block, comment: block.comment ?? "" });
  document.update(withoutHoles(data, [], translation) as object);
}

function canRename(document: StacheDocument, from: Path, to: Path): boolean {
  if (isInList(from) || isInList(to) || document.has(to)) return false;
  return to.every(
    (_, depth) => !document.getBlock(to.slice(0, depth)) || idOf(to.slice(0, depth)) === idOf(from),
  );
}

function comparePaths(a: Path, b: Path): number {
  const at = a.findIndex((key, depth) => key !== b[depth]);
  return at < 0 ? 0 : a[at]! < b[at]! ? -1 : 1;
}

function put(container: Container, [key, ...rest]: Path, value: unknown): void {
  if (!rest.length) return setOwn(container, key!, value);
  if (!Object.hasOwn(container, key!))
    setOwn(container, key!, typeof rest[0] === "number" ? [] : {});
  put(container[key!] as Container, rest, value);
}

function withoutHoles(value: unknown, path: Path, translation: Translation): unknown {
  if (value === undefined) return fillerFor(translation.source!.document, path);
  if (!isContainer(value) || isBlockValue(value)) return value;
  const fill = (child: unknown, key: Segment): unknown =>
    withoutHoles(child, [...path, key], translation);
  return Array.isArray(value)
    ? Array.from(value, fill)
    : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, fill(child, key)]));
}

function sortKeys(
  document: StacheDocument,
  order: KeyOrder,
  onChange: (object: Path) => void,
): void {
  const objects = new Map<string, { path: Path; keys: Set<string> }>();
  for (const path of document.paths()) {
    path.forEach((key, depth) => {
      const parent = path.slice(0, depth);
      if (typeof key === "string" && !objects.get(idOf(parent))?.keys.add(key))
        objects.set(idOf(parent), { path: parent, keys: new Set([key]) });
    });
  }
  for (const { path, keys } of objects.values()) {
    const ranks = order.ranksIn(path);
    const rankOf = (key: string): number => ranks?.get(key) ?? ranks?.size ?? 0;
    if ([...keys].every((key, at, all) => !at || rankOf(all[at - 1]!) <= rankOf(key))) continue;
    document.sort(path, (a, b) => rankOf(a) - rankOf(b));
    onChange(path);
  }
}
