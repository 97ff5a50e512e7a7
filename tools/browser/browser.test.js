import stache from "unplugin-stache/vite";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { scratchProject, tag, writeFiles } from "../../test-fixtures/helpers.js";
import { valid } from "../../test-fixtures/index.js";
import { launchChromium } from "../chromium.ts";

async function open(files) {
  const root = scratchProject({
    "index.html": '<main></main><script type="module" src="/main.js"></script>',
    ...files,
  });
  // Handlebars is CommonJS. Vite finds it alone in an installed package, but this one is linked.
  const optimizeDeps = {
    include: [
      "stache-backwards",
      "stache-backwards/convert",
      "stache-backwards/prettier",
      "prettier/standalone",
    ],
  };
  const server = await createServer({
    root,
    logLevel: "silent",
    plugins: [stache()],
    optimizeDeps,
    server: { host: "127.0.0.1" },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  return { root, page };
}

test("a Vite dev page shows the content, follows saves, and shows a fault", async () => {
  const { root, page } = await open({
    "main.js":
      'import page from "./page.stache"; document.querySelector("main").textContent = page.title;',
    "page.stache": tag('key="title"', "First </script>"),
  });
  const shown = (selector) =>
    expect.poll(() => page.locator(selector).textContent(), { timeout: 20_000 });
  await shown("main").toBe("First </script>");
  writeFiles(root, { "page.stache": tag('key="title"', "Second") });
  await shown("main").toBe("Second");
  writeFiles(root, { "page.stache": "\n{{x}}" });
  await shown("vite-error-overlay .message-body").toContain("page.stache:2:1");
  writeFiles(root, { "page.stache": tag('key="title"', "Mended") });
  await shown("main").toBe("Mended");
});

test("core, stringify and the Prettier plugin run in the page", async () => {
  const { page } = await open({
    "main.js": `
      import * as prettier from "prettier/standalone";
      import { extract, format, parseDocument, readBlocks, stringify } from "stache-backwards";
      import plugin from "stache-backwards/prettier";

      globalThis.run = async (numbers) => {
        const bytes = new Uint8Array(numbers);
        const text = parseDocument(bytes).toString();
        const lines = [];
        for await (const { line } of readBlocks(new Blob([bytes]).stream())) lines.push(line);
        const formatted = await prettier.format(text, { parser: "stache", plugins: [plugin] });
        return { written: stringify(extract(bytes)), formatted: formatted.replace("\\ufeff", ""), canonical: format(bytes), lines };
      };`,
  });
  await page.waitForFunction("globalThis.run");
  const { format, stringify } = await import("@stache-backwards/stringify");
  const run = (bytes) => page.evaluate((numbers) => globalThis.run(numbers), [...bytes]);
  for (const { bytes, data } of valid) {
    const result = await run(bytes);
    expect(result).toMatchObject({
      written: stringify(data),
      formatted: format(bytes),
      canonical: format(bytes),
    });
    expect(result.lines.length).toBeGreaterThanOrEqual(Object.keys(data).length);
  }
  await expect(run(Buffer.from(tag('key="a"', `${"x".repeat(999)}\0`)))).rejects.toThrow(
    "1:1023: A raw NUL",
  );
});

test("convert runs in the page", async () => {
  const { page } = await open({
    "main.js": `
      import { convert } from "stache-backwards/convert";

      globalThis.run = (source, from) => convert(new TextEncoder().encode(source), { from, to: "stache" });`,
  });
  await page.waitForFunction("globalThis.run");
  const sources = { yaml: "# c\na: é", toml: '# c\na = "é"', jsonc: '{\n// c\n"a": "é"}' };
  for (const [from, source] of Object.entries(sources))
    expect(await page.evaluate((words) => globalThis.run(...words), [source, from])).toEqual({
      text: `{{! c }}\n${tag('key="a"', "é")}\n`,
      warnings: [],
    });
});
