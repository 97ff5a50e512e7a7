import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { editFile } from "../io/edit.js";
import { nameOf, requireFile } from "../io/text-file.js";
import { noSuchValue } from "../look-alike.js";

export async function deleteValue(file: string, path: string, flags: ReadFlags): Promise<void> {
  requireFile(file);
  checkPath(path);
  await editFile(file, await loadSettings(flags), (document) => {
    if (!document.delete(path))
      throw noSuchValue((other) => document.has(other), path, nameOf(file));
  });
}
