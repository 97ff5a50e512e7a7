// A forge's merge button runs no driver. This tells beforehand whether git alone would get a file wrong.
import { StacheError } from "@stache-backwards/core";
import { describePath, printable } from "@stache-backwards/core/internal";
import { holdSameData, mergeInDetail } from "@stache-backwards/merge/internal";
import { Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { count, inform, output } from "../io/terminal.js";
import { type TextFile, toTextFile } from "../io/text-file.js";
import { changedFiles, mergeAsGit, mergeBasesOf, readBlob, resolveCommit } from "./repository.js";
import { findFaultIn } from "./versions.js";

export async function audit(revisions: [string, string], settings: Settings): Promise<void> {
  const [ours, theirs] = revisions.map(resolveCommit) as [string, string];
  const bases = mergeBasesOf(ours, theirs);
  if (!bases.length)
    throw new Failure(
      `${revisions.join(" and ")} have no commit in common. If this is a shallow clone, fetch the whole history.`,
    );
  const audited = new Set<string>();
  const findings = new Map<string, string>();
  // After merges back and forth there are several, and a finding against any of them counts.
  for (const base of bases) {
    const theirFiles = changedFiles(base, theirs);
    for (const [oldPath, our] of changedFiles(base, ours)) {
      const their = theirFiles.get(oldPath);
      const name = their && [our.path, their.path].find((path) => path !== oldPath);
      if (!their || !/\.stache$/i.test(name ?? oldPath)) continue;
      audited.add(oldPath);
      if (new Set([our.before, our.after, their.after]).size < 3) continue;
      const contents = [our.before, our.after, their.after].map(readBlob);
      const finding = auditFile(name ?? oldPath, contents, ["base", ...revisions], settings);
      if (finding) findings.set(name ?? oldPath, finding);
    }
  }
  for (const [name, finding] of findings) await output(`${printable(`${name}: ${finding}`)}\n`);
  const advice = findings.size
    ? " Merge on your own machine, with the driver, and push the result."
    : "";
  inform(
    `Audited ${count(audited.size, "file")} that both sides changed: ${count(findings.size, "finding")}.${advice}`,
  );
  if (findings.size) process.exitCode = 1;
}

function auditFile(
  name: string,
  contents: Buffer[],
  versions: string[],
  { codePage, blockName }: Settings,
): string | undefined {
  const gits = mergeAsGit(...(contents as [Buffer, Buffer, Buffer]));
  if (!gits) return undefined;
  let files: TextFile[] = [];
  try {
    files = contents.map((bytes, index) =>
      toTextFile(`${name} (${versions[index]})`, bytes, codePage),
    );
    const { text, conflicts } = mergeInDetail(files[0]!.text, files[1]!.text, files[2]!.text, {
      blockName,
    });
    const [first] = conflicts;
    if (first)
      return `Git would merge it over a conflict. ${describePath(first.path)}: ${first.reason}`;
    const isSame = holdSameData(text, toTextFile(name, gits, codePage).text, { blockName });
    return isSame
      ? undefined
      : "Git would merge it without a conflict, but to other data than a merge by address gives.";
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    const { message } = findFaultIn(files, blockName) ?? error;
    return `Git would merge it, but that cannot be checked, because a version does not read. ${message.split("\n")[0]}`;
  }
}
