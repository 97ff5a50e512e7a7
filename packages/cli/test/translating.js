import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "@stache-backwards/core";
import { stringify } from "@stache-backwards/stringify";
import { readSheet } from "read-excel-file/node";
import writeWorkbook from "write-excel-file/node";
import { writeFiles } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

const toFiles = (locales) =>
  Object.fromEntries(
    Object.entries(locales).map(([name, data]) => [
      `${name}.stache`,
      typeof data === "string" ? data : stringify(data),
    ]),
  );

/** A project with these locales, each given as data or as text. */
export function translated(locales, pattern = "{locale}.stache") {
  const site = project(toFiles(locales));
  const i18n = (command, ...words) => site.run("i18n", command, pattern, ...words);
  return {
    ...site,
    i18n,
    write: (changed) => writeFiles(site.cwd, toFiles(changed)),
    data: (name) => extract(site.read(`${name}.stache`)),
    findings: async (...words) =>
      JSON.parse((await i18n("status", "--json", ...words)).stdout).map(
        ({ code, path }) => `${code} ${path.join(".")}`,
      ),

    /** Fills a workbook with translations by path. `rearrange` can then change its rows. */
    async fill(name, translations, rearrange = (rows) => rows) {
      const [header, ...rows] = await readSheet(site.bytes(name), { trim: false });
      const [path, translation] = ["path", "translation"].map((title) => header.indexOf(title));
      const filled = rows.map((row) =>
        row.with(translation, translations[row[path]] ?? row[translation]),
      );
      const cells = rearrange([header, ...filled]);
      writeFileSync(
        join(site.cwd, name),
        await writeWorkbook(cells, { dateFormat: "dd/mm/yyyy" }).toBuffer(),
      );
    },
  };
}
