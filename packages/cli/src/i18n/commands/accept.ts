import type { Path } from "@stache-backwards/core";
import { parsePath } from "@stache-backwards/core/internal";
import { startsWith } from "@stache-backwards/stringify/internal";
import { asUsage, Failure } from "../../failure.js";
import { count, inform } from "../../io/terminal.js";
import { isBlank, STAMP, stampIn, type Unit } from "../catalog.js";
import { editProject, type ProjectFlags } from "../project.js";

export interface AcceptFlags extends ProjectFlags {
  path?: string;
}

export async function accept(pattern: string, flags: AcceptFlags): Promise<void> {
  const { path: given } = flags;
  const under = given === undefined ? [] : (asUsage(() => parsePath(given)) as Path);
  const isChosen = ({ path, plural }: Unit): boolean =>
    startsWith(path, under) || (plural !== undefined && startsWith(plural.bare, under));
  await editProject(pattern, flags, (project) => {
    let [seen, stamped] = [0, 0];
    for (const translation of project.pattern
      .locales(flags.locale)
      .flatMap((locale) => project.edit(locale))) {
      for (const { path, block, original } of translation.units.filter(isChosen)) {
        if (!block || block.type || isBlank(block.text)) continue;
        // What only fills a hole in a list is no translation, unless it is named.
        if (stampIn(block) === "" && block.text === original.block.text && given === undefined)
          continue;
        seen++;
        if (stampIn(block) === original.stamp) continue;
        translation.open().setAttributes(path, { [STAMP]: original.stamp });
        stamped++;
      }
    }
    if (!seen)
      throw new Failure(
        `There is no translation to accept${given === undefined ? "" : ` under ${given}`}. Check the ${given === undefined ? "pattern" : "path"}.`,
      );
    inform(
      `${flags.dryRun ? "Would stamp" : "Stamped"} ${stamped} of ${count(seen, "translation")}.`,
    );
  });
}
