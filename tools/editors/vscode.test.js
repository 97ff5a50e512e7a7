// The packed extension in a real VS Code, with its defaults. SCREENSHOTS can name a folder for pictures.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { block, stringify } from "@stache-backwards/stringify";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inRepo, tag, writeFiles } from "../../test-fixtures/helpers.js";
import { launchChromium } from "../chromium.ts";
import { run } from "../installing.js";
import { startCodeServer } from "./code-server.js";

const base = mkdtempSync(join(tmpdir(), "stache-vscode-"));
const folder = join(base, "project");
const PATIENCE = { timeout: 60_000 };
/** Longer than VS Code waits before it suggests a word. */
const TO_SUGGEST = 1500;
const faq = (count) =>
  Array.from({ length: count }, (_, item) => ({ q: `Question ${item}`, a: `Answer ${item}` }));
const FILES = {
  "words.stache": stringify({ a: "shopping", b: "\n\n" }),
  "strings.stache": stringify({ a: "shopping", b: block('<a title="">\n', { lang: "html" }) }),
  "items.stache": stringify({ faq: faq(1) }, { lists: "unnumbered" }),
  "comments.stache": stringify({
    text: "Plain\n",
    json: block("[\n1\n]\n", { type: "json" }),
    html: block("<b>x</b>\n", { lang: "html" }),
  }),
  "prose.stache": stringify(
    {
      faq: faq(40),
      text: "It’s – Привет, а с вами? ".repeat(12),
      mail: block("{{#if a}}\n", { lang: "handlebars" }),
    },
    { lists: "unnumbered" },
  ),
};
let server, browser, page;

beforeAll(async () => {
  const vsix = join(base, "stache.vsix");
  run(inRepo("packages/vscode"), "pnpm", "run", "package", "--out", vsix);
  writeFiles(folder, FILES);
  server = await startCodeServer(base, vsix);
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
  await page.route(
    (url) => url.protocol.startsWith("http") && url.origin !== server.url,
    (route) => route.abort(),
  );
  await page.goto(`${server.url}/?folder=${folder}`);
  // Its fault shows that the extension and its server have started.
  await open("prose.stache");
  await press("Control+End");
  await page.locator(".squiggly-warning").first().waitFor(PATIENCE);
});

afterAll(async () => {
  await browser?.close();
  server?.stop();
  rmSync(base, { recursive: true, force: true, maxRetries: 5 });
});

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key, { delay: 30 });
}

async function open(name) {
  await page.getByRole("treeitem", { name }).first().dblclick(PATIENCE);
  await page.locator(`.monaco-editor.focused[data-uri$="${name}"]`).waitFor(PATIENCE);
  await press("Control+Home");
  // Until the text is coloured, VS Code does not know the language of a body.
  await page
    .locator(".monaco-editor.focused .view-line span span:not(.mtk1)")
    .first()
    .waitFor(PATIENCE);
}

async function type(text) {
  await page.keyboard.type(text, { delay: 30 });
  await page.waitForTimeout(TO_SUGGEST);
}

async function look(name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

async function saved(name) {
  await look(name);
  await page.locator(".tab.active.dirty").waitFor(PATIENCE);
  await press("Control+s");
  await page.locator(".tab.active:not(.dirty)").waitFor(PATIENCE);
  return readFileSync(join(folder, name), "utf8");
}

const down = (lines) => Array(lines).fill("ArrowDown");

test("Enter after the start of a known word only breaks the line", async () => {
  await open("words.stache");
  await press(...down(3));
  await type("Come to our shop");
  await press("Enter");
  await type("Bye.");
  expect(await saved("words.stache")).toBe(
    stringify({ a: "shopping", b: "Come to our shop\nBye.\n\n" }),
  );
});

test("no word is suggested in a string of a body either", async () => {
  await open("strings.stache");
  await press(...down(3), "End", "ArrowLeft", "ArrowLeft");
  await type("our shop");
  await press("Enter");
  expect(await saved("strings.stache")).toMatch(/title="our shop\n/);
});

test("Tab goes through the places of a new item", async () => {
  await open("items.stache");
  await press("Control+End", "Enter", "Control+Space");
  await page.getByText("Next item of faq").waitFor(PATIENCE);
  await press("Enter");
  await type("Quest");
  await press("Tab");
  await type("Ans");
  const items = [...faq(1), { q: "Quest", a: "Ans" }];
  expect((await saved("items.stache")).trimEnd()).toBe(
    stringify({ faq: items }, { lists: "unnumbered" }).trimEnd(),
  );
});

test("a comment is toggled only where the body's language has comments", async () => {
  await open("comments.stache");
  await press(...down(1), "Control+/", ...down(5), "Control+/", ...down(5), "Control+/");
  const html = tag('key="html" lang="html"', "\n<!-- <b>x</b> -->\n");
  expect(await saved("comments.stache")).toBe(
    FILES["comments.stache"].replace(/.*"html" lang[^]*/, `${html}\n`),
  );
});

test("prose wraps without warning boxes, no question is pinned, and the first item folds alone", async () => {
  await open("prose.stache");
  const lines = page.locator(".monaco-editor.focused .view-line");
  await press("Control+End");
  await expect.poll(() => lines.filter({ hasText: "Привет" }).count(), PATIENCE).toBeGreaterThan(1);
  await page.waitForTimeout(TO_SUGGEST);
  await look("end");
  expect(await page.locator(".unicode-highlight, .sticky-line-content").count()).toBe(0);

  await press("Control+Home", "Control+Shift+BracketLeft");
  await expect.poll(() => lines.filter({ hasText: /Answer\s0/ }).count(), PATIENCE).toBe(0);
  await look("fold");
  expect(await lines.filter({ hasText: /Question\s1\{/ }).count()).toBe(1);
});
