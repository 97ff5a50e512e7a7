// The packed product in headless Neovim, with the lines that docs/editors.md gives.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "@stache-backwards/stringify";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { inRepo, tag, writeFiles } from "../../test-fixtures/helpers.js";
import { fencesOf, install, packRoot, run } from "../installing.js";

const base = mkdtempSync(join(tmpdir(), "stache-editors-"));
const folder = join(base, "project");
beforeAll(() => {
  install(folder, packRoot(base));
  writeFiles(folder, fencesOf("docs/editors.md", "init.lua", ".vimrc"));
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

test("Neovim shows faults, mends them, renames, completes and formats", () => {
  const lines = [
    tag("key='😀' escpe=\"html\"", "Q&A"),
    tag('path="faq[0].q"', "One"),
    tag('path="faq[2].q"', "Two"),
  ];
  writeFiles(folder, {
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

test.for([
  ["nvim", "--headless", "-u", "init.lua"],
  ["vim", "-Nes", "-u", ".vimrc"],
])("%s highlights each body as its language, and folds by item", (editor) => {
  const lines = [
    "{{! Note }}",
    tag('path="l[+].a" lang="js"', '\nconst open = "string\n/* and comment\n'),
    tag('path="l[=].b"', "plain"),
    "",
    tag('lang="html" path="l[+].a"', '<a href="open'),
    tag('path="l[=].b" type="json"', "[true]"),
    tag('key="nested"', tag('key="inner"', "in") + " still"),
  ];
  const groupAt = (text) => `synIDattr(synID(search('\\V${text}', 'cw'), col('.'), 1), 'name')`;
  const asked = [
    ...["Note", "l[+]", "lang", "const", "plain", "href", "true", "still", "nested"].map(
      (text) => `cursor(1, 1) ? 0 : ${groupAt(text)}`,
    ),
    "&commentstring",
    `execute('normal! 6Gzc') . foldclosed(6) . '-' . foldclosedend(6)`,
    `execute('normal! 8Gzc') . foldclosed(8) . '-' . foldclosedend(8)`,
  ];
  writeFiles(folder, {
    "look.stache": lines.join("\n"),
    "look.vim": `call writefile([${asked.join(", ")}], "seen")\nqall!`,
  });
  run(folder, ...editor, "-n", "-i", "NONE", "look.stache", "-S", "look.vim");
  expect(readFileSync(join(folder, "seen"), "utf8").split("\n")).toEqual([
    "stacheComment",
    "stacheAddress",
    "stacheTag_js",
    expect.stringMatching(/^javaScript/),
    "stacheBody_text",
    "htmlArg",
    expect.stringMatching(/^json/),
    "stacheBody_text",
    "stacheAddress",
    "{{! %s }}",
    "1-6",
    "8-9",
    "",
  ]);
});

function evaluate(editor, before, ...expressions) {
  writeFiles(folder, {
    "keys.stache": `${tag('path="a.b"', "x")}\n${tag('path="a.c"', "y")}\n`,
    "keys.vim": [
      before,
      "edit keys.stache",
      `call writefile([${expressions.join(", ")}], "seen")`,
      "qall!",
    ].join("\n"),
  });
  run(folder, ...editor, "-n", "-i", "NONE", "-S", "keys.vim");
  return readFileSync(join(folder, "seen"), "utf8").split("\n").slice(0, -1);
}

test.for([
  ["", "<Plug>(stache-next-place)", ""],
  ["inoremap <C-l> mine", "mine", "mine"],
  ["imap <C-j> <Plug>(stache-next-place)", "", ""],
  ["let g:no_plugin_maps = 1", "", ""],
])("after %j, <C-l> is %j, and in another file type %j", ([before, ...expected]) => {
  const key = "maparg('<C-l>', 'i')";
  const nvim = ["nvim", "--headless", "-u", "init.lua"];
  expect(evaluate(nvim, before, key, `execute('set filetype=text') . ${key}`)).toEqual(expected);
});

test("the files load under the user's cpo, and leave it as it was", () => {
  const asked = [
    "stridx(&cpo, 'C') >= 0",
    "b:current_syntax",
    "foldlevel(2)",
    "b:undo_ftplugin =~ 'foldexpr'",
  ];
  expect(evaluate(["vim", "-Nes", "-u", ".vimrc"], "set cpo+=C", ...asked)).toEqual([
    "1",
    "stache",
    "1",
    "1",
  ]);
});

test("a FAQ of twelve items is typed in a terminal", async () => {
  const tmux = (...words) => run(folder, "tmux", "-S", join(base, "tmux"), ...words);
  const type = (...keys) => tmux("send-keys", ...keys);
  const see = (text) =>
    expect.poll(() => tmux("capture-pane", "-p"), { timeout: 30_000 }).toContain(text);
  tmux("new-session", "-d", "-x", "120", "-y", "70", "nvim -n -i NONE -u init.lua typed.stache");
  onTestFinished(() => void tmux("kill-server"));
  await see("The file is empty");

  type("i", "{{{{", "C-x", "C-o");
  await see("content path");
  type("C-n", "C-y", "faq[+].q", "C-l", "Q0", "C-l", "Enter", "Enter", "C-x", "C-o");
  await see("Next item of faq");
  type("C-n", "C-n", "C-y", "faq[=].a", "C-l", "A0", "C-l");
  for (let item = 1; item < 12; item++) {
    type("Enter", "Enter", "C-x", "C-o");
    await see("Next item of faq");
    type("C-y", `Q${item}`, "C-l", `A${item}`, "C-l");
    await see(`A${item}{`);
  }
  type("Escape");
  type(":write", "Enter");
  await see("written");
  const faq = Array.from({ length: 12 }, (_, item) => ({ q: `Q${item}`, a: `A${item}` }));
  expect(readFileSync(join(folder, "typed.stache"), "utf8")).toBe(
    stringify({ faq }, { lists: "unnumbered" }),
  );
});
