// Renders a body as Astro's `glob` loader renders a Markdown file.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isContainer } from "@stache-backwards/core/internal";
import type { Data, LoaderContext, OwnContext, Page, Rendered } from "./context.js";

/** How Astro marks an image in a schema's output, and in rendered HTML. */
const IMAGE_MARK = "__ASTRO_IMAGE_";

export type Render = (page: Page) => Promise<Rendered | undefined>;

/** The public `renderMarkdown` passes no fields to plugins, and before Astro 7 loses images. So this takes the renderer of `.md` files. */
export async function loadRenderer(context: LoaderContext): Promise<Render> {
  const {
    config,
    collectionMetadata: collection,
    entryTypes,
    logger,
  } = context as LoaderContext & OwnContext;
  const render = await entryTypes?.get(".md")?.getRenderFunction?.(config);
  if (render) {
    return async (page) => {
      const rendered = await render({ ...page, body: keepingRule(page.body) }, { collection });
      return withRelativeImages(rendered, page.filePath);
    };
  }
  logger.warn(
    "This Astro does not lend its Markdown renderer, so images in a body may not work, and remark plugins see no fields. Astro 5.18 to 7 do.",
  );
  return ({ body, filePath }) =>
    context.renderMarkdown(keepingRule(body), { fileURL: pathToFileURL(filePath) });
}

/** Astro would take a rule at the top for front matter. An unused link definition renders as nothing. */
function keepingRule(body: string): string {
  return /^(?:---|\+\+\+)/.test(body) ? `[//]: #\n\n${body}` : body;
}

/** Astro looks for `graph.png` beside a `.md` file, and for any other file among the packages. */
function asRelative(image: string, file: string): string {
  const isBare = !/^(?:\.{0,2}\/|[a-z][\w+.-]*:)/i.test(image);
  return isBare && existsSync(join(dirname(file), image)) ? `./${image}` : image;
}

function withRelativeImages(rendered: Rendered, file: string): Rendered {
  const paths = rendered.metadata?.imagePaths ?? [];
  const bare = new Set(paths.filter((image) => asRelative(image, file) !== image));
  if (!bare.size) return rendered;
  const sources = new RegExp(`(${IMAGE_MARK}="[^"]*?(&#x22;|&quot;)src\\2:\\2)(.*?)(?=\\2)`, "g");
  const html = rendered.html.replace(sources, (whole, start: string, _, source: string) =>
    bare.has(
      source.replace(/&#x(\w+);|&amp;/g, (__, code?: string) =>
        code ? String.fromCodePoint(parseInt(code, 16)) : "&",
      ),
    )
      ? `${start}./${source}`
      : whole,
  );
  const imagePaths = paths.map((image) => (bare.has(image) ? `./${image}` : image));
  return { html, metadata: { ...rendered.metadata, imagePaths } };
}

/** The same for the `image()` fields of a schema's output, in place. */
export function makeImagesRelative(data: Data, file: string): void {
  for (const [key, value] of Object.entries(data)) {
    if (isContainer(value)) makeImagesRelative(value, file);
    else if (typeof value === "string" && value.startsWith(IMAGE_MARK))
      data[key] = IMAGE_MARK + asRelative(value.slice(IMAGE_MARK.length), file);
  }
}
