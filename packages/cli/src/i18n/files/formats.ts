import { extname } from "node:path";
import { UsageError } from "../../failure.js";
import type { ExchangeFormat } from "./rows.js";

/** Each loads its libraries only when it is used. */
export async function formatOf(file: string): Promise<ExchangeFormat> {
  const extension = extname(file).toLowerCase();
  if (extension === ".xlsx") return (await import("./workbook.js")).workbook;
  if (extension === ".xlf" || extension === ".xliff") return (await import("./xliff.js")).xliff;
  const why =
    extension === ".csv" ? " There is no CSV, because spreadsheets retype and re-encode it." : "";
  throw new UsageError(`${file}: Use a workbook, .xlsx, or XLIFF, .xlf.${why}`);
}
