import type { StacheDocument } from "@stache-backwards/stringify";
import { describeFailure } from "../failure.js";
import type { Settings } from "../flags.js";
import { isChange } from "../io/edit.js";
import { foldersOf, refuseInterruptedRuns } from "../io/other-runs.js";
import { output, report } from "../io/terminal.js";
import { nameOf, readTextFile, STDIN } from "../io/text-file.js";
import { writeAll } from "../io/write.js";
import { warnOfDrops } from "./drops.js";
import { OpenFile } from "./open-file.js";

/** Edits one file in place, or from standard input to standard output. */
export async function editFile(
  path: string,
  settings: Settings,
  change: (document: StacheDocument) => void,
): Promise<void> {
  try {
    await refuseInterruptedRuns(foldersOf([path]));
    const file = await readTextFile(path, settings.codePage);
    const opened = new OpenFile({ path, file, settings });
    change(opened.document);
    const edit = opened.toEdit();
    warnOfDrops([opened.balance]);
    if (path === STDIN) await output(edit.bytes!);
    else if (isChange(edit)) await writeAll([edit]);
  } catch (error) {
    report("error", describeFailure(error, nameOf(path)));
    process.exitCode = 1;
  }
}
