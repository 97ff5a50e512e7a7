import type { ExchangeFormat } from "./rows.js";

/** Each loads its libraries only when it is used. */
export async function formatOf(extension: string): Promise<ExchangeFormat | undefined> {
  if (extension === ".xlsx") return (await import("./workbook/index.js")).workbook;
  if (extension === ".xlf" || extension === ".xliff") return (await import("./xliff.js")).xliff;
  return undefined;
}
