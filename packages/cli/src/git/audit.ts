// A forge's merge button runs no driver. This has git merge twice, without the driver and with it, and compares.
import { StacheError } from "@stache-backwards/core";
import { printable } from "@stache-backwards/core/internal";
import { merge } from "@stache-backwards/merge";
import { holdSameData } from "@stache-backwards/merge/internal";
import { Failure } from "../failure.js";
import type { ReadFlags, Settings } from "../flags.js";
import { toSlashes } from "../io/paths.js";
import { count, inform, output } from "../io/terminal.js";
import { toTextFile } from "../io/text-file.js";
import { driverCommand, quoteForDriver } from "./driver.js";
import { Rehearsal } from "./rehearsal.js";
import {
  changedFiles,
  describeStore,
  isAncestor,
  isByGitHub,
  isCutOff,
  mergeBasesOf,
  mergesBetween,
  parentsOf,
  resolveCommit,
} from "./repository.js";

interface Merge {
  ours: string;
  theirs: string;
  /** The merge commit, if it has been made already. */
  commit?: string;
  /** Whether a person made that commit, and so may have settled its conflicts. */
  isByHand?: boolean;
  /** The newest commit of the branch, where a wrong result may have been mended since. */
  tip?: string;
}

const WHOLE_HISTORY = "If this is a shallow clone, fetch the whole history.";

export async function audit(
  revisions: [string, string],
  flags: ReadFlags,
  settings: Settings,
): Promise<void> {
  const merges = findMerges(...(revisions.map(resolveCommit) as [string, string]));
  for (const { ours, theirs } of merges)
    if (isCutOff(ours, theirs) || !mergeBasesOf(ours, theirs).length)
      throw new Failure(
        `The audit cannot tell where the branches of ${revisions.join(" and ")} parted. ${WHOLE_HISTORY}`,
      );

  const audited = new Set<string>();
  const findings = new Map<string, string>();
  const { objectFormat, objects, shallow } = describeStore();
  const rehearsal = new Rehearsal(objectFormat);
  try {
    rehearsal.write("objects/info/alternates", `${toSlashes(objects)}\n`);
    if (shallow.length) rehearsal.write("shallow", `${shallow.join("\n")}\n`);
    for (const each of merges) {
      for (const name of changedByBoth(each)) audited.add(name);
      for (const [name, finding] of auditMerge(each, rehearsal, flags, settings)) {
        audited.add(name);
        findings.set(name, finding);
      }
    }
  } finally {
    rehearsal.remove();
  }

  for (const [name, finding] of findings) await output(`${printable(`${name}: ${finding}`)}\n`);
  const advice = findings.size
    ? " Merge on your own machine, with the driver, and push the result. If the branch has the wrong merge already, make that one again, or mend the file."
    : "";
  inform(
    `Audited ${count(audited.size, "file")} that both sides changed: ${count(findings.size, "finding")}.${advice}`,
  );
  if (findings.size) process.exitCode = 1;
}

/**
 * The merge of the two, and every merge commit that the branch brings. For a pull request, a forge
 * checks out such a commit, with the target branch as its first parent.
 */
function findMerges(first: string, second: string): Merge[] {
  const [target, branch] = isAncestor(second, first) ? [second, first] : [first, second];
  const made = [...new Set([branch, ...mergesBetween(target, branch)])].flatMap((commit) => {
    const [ours, theirs, ...more] = parentsOf(commit);
    if (!ours || !theirs) return [];
    if (more.length)
      throw new Failure(
        `${commit} merges more than two branches, which the audit cannot check. Audit them in pairs.`,
      );
    const isForPullRequest = commit === branch && isAncestor(ours, target);
    const isByHand = commit === target || !(isForPullRequest || isByGitHub(commit));
    return { ours, theirs, commit, isByHand, tip: branch };
  });
  return [{ ours: first, theirs: second }, ...made];
}

const isContentFile = (path: string): boolean => /\.stache$/i.test(path);

function changedByBoth({ ours, theirs }: Merge): string[] {
  return mergeBasesOf(ours, theirs).flatMap((base) => {
    const theirFiles = changedFiles(base, theirs);
    return [...changedFiles(base, ours)].flatMap(([oldPath, path]) => {
      const theirPath = theirFiles.get(oldPath);
      return theirPath === undefined
        ? []
        : [path === oldPath ? theirPath : path].filter(isContentFile);
    });
  });
}

function* auditMerge(
  { ours, theirs, commit, isByHand, tip }: Merge,
  rehearsal: Rehearsal,
  flags: ReadFlags,
  settings: Settings,
): Generator<[name: string, finding: string]> {
  const program = [process.execPath, process.argv[1]!]
    .map((path) => quoteForDriver(toSlashes(path)))
    .join(" ");
  const byLines = rehearsal.merge(ours, theirs);
  const byAddress = rehearsal.merge(ours, theirs, driverCommand(program, flags));
  const differing = rehearsal.differences(byLines.tree, byAddress.tree);
  const suspects = new Set([...byAddress.conflicted, ...differing]);
  const verb = commit ? "merged" : "would merge";
  const place = commit === tip ? "" : ` That was in ${commit!.slice(0, 10)}.`;

  for (const name of [...suspects].filter(isContentFile)) {
    if (byLines.conflicted.has(name)) continue;
    const isAsByLines = (tree: string): boolean =>
      haveSameData(rehearsal.read(tree, name), rehearsal.read(byLines.tree, name), settings);
    if (commit && !isAsByLines(commit)) continue;
    if (byAddress.conflicted.has(name)) {
      // Whoever has changed the file since may have settled it.
      if (!isByHand && isAsByLines(tip ?? byLines.tree))
        yield [
          name,
          `Git ${verb} it over a conflict. ${reasonFor(name, byAddress.messages)}${place}`,
        ];
    } else if (!isAsByLines(byAddress.tree)) {
      const versions = [byLines.tree, tip, byAddress.tree].map((tree) =>
        tree === undefined ? undefined : rehearsal.read(tree, name),
      );
      if (isMended(versions, settings)) continue;
      yield [
        name,
        `Git ${verb} it without a conflict, but to other data than a merge by address gives.${place}`,
      ];
    }
  }
}

/** Whether the file as it is now has all that the right result has and the wrong one lacks. */
function isMended(versions: (Buffer | undefined)[], { codePage, blockName }: Settings): boolean {
  if (versions.includes(undefined)) return false;
  try {
    const [wrong, now, right] = versions.map((bytes) => toTextFile("", bytes!, codePage).text);
    const { text, conflicts } = merge(wrong!, now!, right!, { blockName });
    return !conflicts.length && holdSameData(text, now!, { blockName });
  } catch (error) {
    if (error instanceof StacheError) return false;
    throw error;
  }
}

function haveSameData(
  a: Buffer | undefined,
  b: Buffer | undefined,
  { codePage, blockName }: Settings,
): boolean {
  if (!a || !b || a.equals(b)) return Boolean(a) === Boolean(b);
  try {
    const [first, second] = [a, b].map((bytes) => toTextFile("", bytes, codePage).text);
    return holdSameData(first!, second!, { blockName });
  } catch (error) {
    if (error instanceof StacheError) return false;
    throw error;
  }
}

/** The driver's first error about a file. */
function reasonFor(name: string, messages: string): string {
  const start = `error: ${printable(name)}`;
  const lines = messages
    .split("\n")
    .map((line) => (line.startsWith(start) ? line.slice(start.length) : ""));
  const line = lines.find((rest) => /^(?::| \()/.test(rest));
  if (line?.startsWith(":")) return line.slice(2);
  return line ? `A version does not read: ${name}${line}` : "Merge it to see why.";
}
