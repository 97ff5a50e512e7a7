// The packed product in headless Neovim, with the lines that docs/editors.md gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inRepo, scratch, tag, writeFiles } from "../../test-fixtures/helpers.js";
import { fencesOf, install, packRoot, run } from "../installing.js";

test("Neovim shows faults, mends them, renames, completes and formats", () => {
  const base = scratch();
  const folder = install(join(base, "project"), packRoot(base));
  const lines = [
    tag("key='😀' escpe=\"html\"", "Q&A"),
    tag('path="faq[0].q"', "One"),
    tag('path="faq[2].q"', "Two"),
  ];
  writeFiles(folder, {
    ...fencesOf("docs/editors.md", "init.lua"),
    "faq.stache": `${lines.join("\n")}\n`,
  });
  const printed = run(
    folder,
    "nvim",
    "--headless",
    "-n",
    "-i",
    "NONE",
    "-u",
    "init.lua",
    "-c",
    `luafile ${inRepo("tools/editors/session.lua")}`,
  );
  expect(JSON.parse(printed)).toEqual({
    // Neovim counts columns in bytes.
    diagnostics: [
      ["BAD_ATTRIBUTE", 0, Buffer.from(lines[0]).indexOf("escpe")],
      ["GAP", 2, 0],
    ],
    hover: "faq[1].q",
    outline: ["😀", "faq"],
  });
  const blocks = [
    tag('key="😀" escape="html"', "Q&A"),
    ...["One", "Two", ""].map((text) => tag('path="help[+].q"', text)),
  ];
  expect(readFileSync(join(folder, "faq.stache"), "utf8")).toBe(`${blocks.join("\n\n")}\n`);
});
