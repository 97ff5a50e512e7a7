// Renders the README's example with Shiki, as docs/highlighting.png.
import { readFileSync } from "node:fs";
import stache from "@stache-backwards/grammar";
import { createHighlighter } from "shiki";
import { launchChromium } from "./chromium.js";

const example = /^```stache.*\n([^]*?)\n```/m.exec(readFileSync("README.md", "utf8"))![1]!;
const highlighter = await createHighlighter({
  langs: [stache, "html", "markdown", "css"],
  themes: ["github-dark"],
});
const style =
  "pre { display: inline-block; margin: 0; padding: 20px 24px } code { font: 14px/1.5 'DejaVu Sans Mono', monospace }";

const browser = await launchChromium();
const page = await browser.newPage({ deviceScaleFactor: 2 });
await page.setContent(
  `<style>${style}</style>${highlighter.codeToHtml(example, { lang: "stache", theme: "github-dark" })}`,
);
await page.locator("pre").screenshot({ path: "docs/highlighting.png" });
await browser.close();
