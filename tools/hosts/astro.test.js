// A converted site must build as it did with Astro's own `glob` loader.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inRepo, writeFiles } from "../../test-fixtures/helpers.js";
import { fetchNode, install, packRoot, run } from "../installing.js";

const base = mkdtempSync(join(tmpdir(), "stache-astro-"));
let tarball, node;
beforeAll(() => {
  [tarball, node] = [packRoot(base), fetchNode(base, 24)];
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

const picture = readFileSync(inRepo("docs/highlighting.png"));
// Astro 5's own loader fails on a number as a slug. An & in an image's name is only compared on the newest.
const postsOf = (version) => ({
  "md/First Post.md": `---\ntitle: One\ncover: ./cover.png\n---\n\n# Heading\n\n![a](./graph.png) ![b](graph.png)${version === "latest" ? " ![c](a&b.png)" : ""}\n`,
  "md/deep/index.md":
    "---\ntitle: Two\ncover: cover.png\n---\n---\n\nA rule, and ![d](../graph.png)\n",
  "md/a²½ É.md": "---\ntitle: Three\n---\n    Indented\n",
  "md/number.md": `---\ntitle: Four\nslug: ${version === "5.18" ? "four" : 2024}\n---\n`,
});
const PICTURES = ["cover.png", "graph.png", "a&b.png", "deep/cover.png"];

const configOf = (imported, folder, pattern) => `import { defineCollection } from "astro:content";
import { z } from "astro/zod";
${imported}
const schema = ({ image }) => z.object({ title: z.string(), slug: z.any().optional(), cover: image().optional() }).strict();
const options = { base: "./${folder}", pattern: "${pattern}" };
export const collections = {
  posts: defineCollection({ loader: loader(options), schema }),
  named: defineCollection({ loader: loader({ ...options, generateId: ({ entry, data }) => data.title + entry.split(".")[0] }), schema }),
  none: defineCollection({ loader: loader({ ...options, base: "./nowhere" }) }),
};`;

const siteOf = (version) => ({
  "astro.config.mjs": `import { passthroughImageService } from "astro/config";
${version === "latest" ? 'import { unified } from "@astrojs/markdown-remark";' : ""}
const markdown = { remarkPlugins: [() => (_, { data }) => { data.astro.frontmatter.seen = Object.keys(data.astro.frontmatter).join(); }] };
export default { image: { service: passthroughImageService() }, markdown: ${version === "latest" ? "{ processor: unified(markdown) }" : "markdown"} };`,
  "src/pages/index.astro": `---
import { getCollection, render } from "astro:content";
const entries = [...(await getCollection("posts")), ...(await getCollection("named"))].sort((a, b) => (a.id < b.id ? -1 : 1));
const posts = await Promise.all(entries.map(async (post) => ({ ...post, ...(await render(post)) })));
---
{posts.map(({ id, data, body, headings, remarkPluginFrontmatter, Content }) => (
  <div><pre>{JSON.stringify([id, data, body, headings, remarkPluginFrontmatter])}</pre><Content /></div>
))}`,
});

test.for(["5.18", "6.0", "latest"])(
  "Astro %s builds a converted site as before, twice",
  { timeout: 400_000 },
  (version) => {
    const remark = version === "latest" ? ["@astrojs/markdown-remark"] : [];
    const folder = install(join(base, version), tarball, `astro@${version}`, ...remark);
    const pictures = Object.fromEntries(PICTURES.map((name) => [`md/${name}`, picture]));
    writeFiles(folder, { ...siteOf(version), ...postsOf(version), ...pictures });
    run(folder, "npx", "--no", "stache", "convert", "md", "--to", "stache", "--out-dir", "moved");
    for (const name of PICTURES) cpSync(join(folder, "md", name), join(folder, "moved", name));
    symlinkSync("nowhere", join(folder, "moved/dangling.stache"));

    const manifest = JSON.parse(
      readFileSync(join(folder, "node_modules/astro/package.json"), "utf8"),
    );
    const build = () => {
      run(folder, node, join("node_modules/astro", manifest.bin.astro), "build");
      return [
        readFileSync(join(folder, "dist/index.html"), "utf8"),
        readdirSync(join(folder, "dist/_astro")),
      ];
    };
    writeFiles(folder, {
      "src/content.config.mjs": configOf(
        'import { glob as loader } from "astro/loaders";',
        "md",
        "**/*.md",
      ),
    });
    const expected = build();
    expect(expected[0]).toMatch(/seen&quot;:&quot;title,cover[^]*<img[^>]* src="\/_astro\//);
    writeFiles(folder, {
      "src/content.config.mjs": configOf(
        'import { stacheLoader as loader } from "stache-backwards/astro";',
        "moved",
        "**/*.stache",
      ),
    });
    expect([build(), build()]).toEqual([expected, expected]);
  },
);
