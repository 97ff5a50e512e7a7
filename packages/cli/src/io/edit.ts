import { extract } from "@stache-backwards/core";
import { parseDocument, type StacheDocument } from "@stache-backwards/stringify";
import { isEqual } from "@stache-backwards/stringify/internal";
import { Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { encodeLike, readTextFile, type TextFile } from "./text-file.js";
import type { Write } from "./write.js";

export interface Edit extends Write {
  file: TextFile;
  text: string;
}

/** Works out a file's new bytes, and reads them back to be sure of them. It writes nothing. */
export async function computeEdit(
  path: string,
  { codePage, blockName, escapers }: Settings,
  change: (document: StacheDocument) => unknown,
): Promise<Edit> {
  const file = await readTextFile(path, codePage);
  const options = { file: file.name, blockName, escapers };
  const document = parseDocument(file.text, options);
  await change(document);
  const text = document.toString();
  if (text === file.text) return { path, bytes: file.bytes, file, text };
  if (!isEqual(extract(text, options), document.get([]))) {
    throw new Failure(
      `${file.name}: The result does not read back as it was edited. Do your escapers always give the same text?`,
    );
  }
  return { path, bytes: encodeLike(file, text), expected: file.bytes, file, text };
}
