// The files that go to a translator and come back.
import { extname } from "node:path";
import { detectEncoding } from "@stache-backwards/core/internal";
import {
  type ExchangeFormat,
  formatOf,
  type ReturnedRow,
  UnreadableFile,
} from "@stache-backwards/i18n/internal";
import { Failure, UsageError } from "../failure.js";
import { loadCodePage, toTextFile } from "../io/text-file.js";

export async function loadFormat(file: string): Promise<ExchangeFormat> {
  const extension = extname(file).toLowerCase();
  const format = await formatOf(extension);
  if (format) return format;
  const why =
    extension === ".csv" ? " There is no CSV, because spreadsheets retype and re-encode it." : "";
  throw new UsageError(`${file}: Use a workbook, .xlsx, or XLIFF, .xlf.${why}`);
}

export async function readRows(
  format: ExchangeFormat,
  bytes: Buffer,
  name: string,
): Promise<ReturnedRow[]> {
  try {
    return await format.read({ name, bytes, text: () => decodeXml(bytes, name) });
  } catch (error) {
    throw error instanceof UnreadableFile ? new Failure(error.message) : error;
  }
}

async function decodeXml(bytes: Buffer, name: string): Promise<string> {
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(
    bytes.subarray(0, 200).toString("latin1"),
  )?.[1];
  const codePage =
    declared && !detectEncoding(bytes)?.startsWith("utf-16")
      ? await loadCodePage(declared)
      : undefined;
  return toTextFile(name, bytes, codePage).source.text;
}
