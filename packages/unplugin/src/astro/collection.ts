import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect as show } from "node:util";
import { findAttribute, inspect, type ParsedFile } from "@stache-backwards/core/internal";
import { slug } from "github-slugger";
import { readData } from "../compile.js";
import type { Options } from "../options.js";
import type { Data, LoaderContext, Page, Rendered } from "./context.js";
import { loadRenderer, makeImagesRelative, type Render } from "./render.js";
import { placeSchemaError } from "./schema-error.js";

const EVERYTHING = { depth: null, maxArrayLength: null, maxStringLength: null };
export const toSlashes = (path: string): string => path.replaceAll(sep, "/");

/** `entry` is the file's path from `base`. */
export type GenerateId = (file: { entry: string; base: URL; data: Data }) => string;

/** As Astro's own `glob` loader makes them, so that a site keeps its URLs. */
const defaultId: GenerateId = ({ entry, data }) => {
  if (data.slug) return (data.slug as string | number).toString();
  const segments = entry.replace(/\.[^./]*$/, "").split("/");
  return segments
    .map((segment) => slug(segment))
    .join("/")
    .replace(/\/index$/, "");
};

/** Keeps Astro's store in step with the files of one folder. */
export class Collection {
  readonly #idsByName = new Map<string, string>();
  readonly #namesById = new Map<string, string>();
  /** By id, a file that was refused because another had that. */
  readonly #waiting = new Map<string, string>();
  readonly #context: LoaderContext;
  readonly #folder: string;
  readonly #options: Options;
  readonly #generateId: GenerateId;
  #renderer?: Promise<Render>;

  constructor(context: LoaderContext, folder: string, options: Options, generateId = defaultId) {
    this.#context = context;
    this.#folder = folder;
    this.#options = options;
    this.#generateId = generateId;
  }

  has(id: string): boolean {
    return this.#namesById.has(id);
  }

  async update(name: string): Promise<void> {
    const context = this.#context;
    const file = join(this.#folder, name);
    const bytes = readFileSync(file);
    const content = readData(file, this.#options, bytes) as Data;
    const { body: text, ...others } = content;
    const fields = typeof text === "string" ? others : content;
    const id = String(
      this.#generateId({ entry: name, base: pathToFileURL(this.#folder + sep), data: content }),
    );
    this.#claim(id, name);

    const parsed = inspect(bytes, { ...this.#options, file });
    const parse = (data: Data): Promise<Data> => context.parseData({ id, data, filePath: file });
    // A schema may name the body. A strict one, written for Markdown files, refuses it.
    const data = await parse(content).catch((error: unknown) =>
      parse(fields).catch(() => {
        throw placeSchemaError(error, parsed);
      }),
    );
    makeImagesRelative(data, file);
    const { body, rendered } =
      typeof text === "string"
        ? await this.#render({ id, data: fields, body: text, filePath: file }, parsed)
        : {};

    this.#forget(name);
    this.#idsByName.set(name, id);
    this.#namesById.set(id, name);
    // Options and schemas can change the entry of a file that is the same.
    const digest = context.generateDigest(
      parsed.source.text + show(data, EVERYTHING) + (rendered?.html ?? ""),
    );
    const filePath = toSlashes(relative(fileURLToPath(context.config.root), file));
    // The store passes over an entry whose digest it knows, and with that over its images.
    context.store.delete(id);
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

  async remove(name: string): Promise<void> {
    const id = this.#idsByName.get(name);
    this.#forget(name);
    const heir = this.#waiting.get(id!);
    this.#waiting.delete(id!);
    if (heir && existsSync(join(this.#folder, heir))) await this.update(heir);
  }

  #forget(name: string): void {
    const id = this.#idsByName.get(name);
    if (id === undefined) return;
    this.#context.store.delete(id);
    this.#idsByName.delete(name);
    this.#namesById.delete(id);
  }

  #claim(id: string, name: string): void {
    const twin = this.#namesById.get(id) ?? name;
    if (twin === name) return;
    // Of a rename, the new name can be heard of first.
    if (!existsSync(join(this.#folder, twin))) return this.#forget(twin);
    this.#waiting.set(id, name);
    throw new Error(
      `${join(this.#folder, name)}: Its id, "${id}", is also that of ${twin}. Rename one, or give it another slug.`,
    );
  }

  async #render(
    page: Page,
    { blocks, source }: ParsedFile,
  ): Promise<{ body?: string; rendered?: Rendered }> {
    const block = blocks.find(({ path }) => path?.length === 1 && path[0] === "body");
    const lang = block && findAttribute(block.tag.attributes, "lang");
    if (lang?.value === "mdx") {
      const reason =
        'This body is MDX, which Astro compiles only from an .mdx file. Keep the page as one, or if it has no imports or components, write lang="markdown".';
      throw source.error("UNSUPPORTED_VALUE", reason, lang);
    }
    if (lang?.value === "html") return { body: page.body, rendered: { html: page.body } };
    if (lang?.value !== "markdown" && lang?.value !== "md") return { body: page.body };
    const body = page.body.trim();
    const render = await (this.#renderer ??= loadRenderer(this.#context));
    return { body, rendered: await render({ ...page, body }) };
  }
}
