import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect as show } from "node:util";
import { findAttribute, inspect, type ParsedFile } from "@stache-backwards/core/internal";
import { readData } from "../compile.js";
import type { Options } from "../options.js";
import type { Data, LoaderContext, Rendered } from "./context.js";
import { placeSchemaError } from "./schema-error.js";

const EVERYTHING = { depth: null, maxArrayLength: null, maxStringLength: null };
export const toSlashes = (path: string): string => path.replaceAll(sep, "/");

/** As Astro's own `glob` loader makes them, so that a site keeps its URLs. */
function idOf(name: string, { slug }: Data): string {
  if (typeof slug === "string" && slug) return slug;
  const path = name.replace(/\.[^./]*$/, "").toLowerCase();
  return path
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} /-]/gu, "")
    .replaceAll(" ", "-")
    .replace(/\/index$/, "");
}

/** Keeps Astro's store in step with the files of one folder. */
export class Collection {
  readonly #idsByName = new Map<string, string>();
  readonly #namesById = new Map<string, string>();
  readonly #context: LoaderContext;
  readonly #folder: string;
  readonly #options: Options;

  constructor(context: LoaderContext, folder: string, options: Options) {
    this.#context = context;
    this.#folder = folder;
    this.#options = options;
  }

  has(id: string): boolean {
    return this.#namesById.has(id);
  }

  async update(name: string): Promise<void> {
    const context = this.#context;
    const options = this.#options;
    const file = join(this.#folder, name);
    const bytes = readFileSync(file);
    const content = readData(file, options, bytes) as Data;
    const id = idOf(name, content);
    const twin = this.#namesById.get(id) ?? name;
    if (twin !== name)
      throw new Error(
        `${file}: Its id, "${id}", is also that of ${twin}. Rename one, or give it another slug.`,
      );

    const parsed = inspect(bytes, { ...options, file });
    const data = await context
      .parseData({ id, data: content, filePath: file })
      .catch((error: unknown) => {
        throw placeSchemaError(error, parsed);
      });
    const body = typeof content.body === "string" ? content.body : undefined;
    const rendered =
      body === undefined ? undefined : await this.#render(body, langOfBody(parsed), file);
    if (this.#idsByName.get(name) !== id) this.remove(name);
    this.#idsByName.set(name, id);
    this.#namesById.set(id, name);
    // Options and schemas can change the entry of a file that is the same.
    const digest = context.generateDigest(
      parsed.source.text + show(data, EVERYTHING) + (rendered?.html ?? ""),
    );
    const filePath = toSlashes(relative(fileURLToPath(context.config.root), file));
    context.store.set({
      id,
      data,
      body,
      filePath,
      digest,
      rendered,
      assetImports: rendered?.metadata?.imagePaths,
    });
  }

  remove(name: string): void {
    const id = this.#idsByName.get(name);
    if (id === undefined) return;
    this.#context.store.delete(id);
    this.#idsByName.delete(name);
    this.#namesById.delete(id);
  }

  async #render(body: string, lang: unknown, file: string): Promise<Rendered | undefined> {
    if (lang === "html") return { html: body };
    if (lang !== "markdown" && lang !== "md") return undefined;
    // Astro would take a rule at the top for front matter. An unused link definition renders as nothing.
    const markdown = /^\s*(?:---|\+\+\+)/.test(body) ? `[//]: #\n\n${body}` : body;
    return this.#context.renderMarkdown(markdown, { fileURL: pathToFileURL(file) });
  }
}

function langOfBody({ blocks }: ParsedFile): unknown {
  const body = blocks.find(({ path }) => path?.length === 1 && path[0] === "body");
  return body && findAttribute(body.tag.attributes, "lang")?.value;
}
