export type Data = Record<string, unknown>;

export interface Rendered {
  html: string;
  metadata?: { imagePaths?: string[] };
}

export interface Page {
  id: string;
  data: Data;
  body: string;
  filePath: string;
}

interface EntryType {
  getRenderFunction?(
    config: unknown,
  ): Promise<(page: Page, options: { collection: unknown }) => Promise<Rendered>>;
}

/** What Astro gives its own `glob` loader too, and leaves out of its types. */
export interface OwnContext {
  entryTypes?: Map<string, EntryType>;
  collectionMetadata?: unknown;
}

/** The part of Astro's `LoaderContext` that we use. Astro's own types would make it a dependency. */
export interface LoaderContext {
  config: { root: URL };
  logger: { warn(message: string): void; error(message: string): void };
  store: {
    keys(): string[];
    delete(id: string): void;
    set(entry: {
      id: string;
      data: Data;
      body?: string;
      filePath: string;
      digest: string;
      rendered?: Rendered;
      assetImports?: string[];
    }): unknown;
  };
  parseData(entry: { id: string; data: Data; filePath: string }): Promise<Data>;
  renderMarkdown(markdown: string, options: { fileURL: URL }): Promise<Rendered>;
  generateDigest(text: string): string;
  watcher?: Watcher;
}

interface Watcher {
  add(path: string): unknown;
  on(event: "all", listener: (event: string, path: string) => void): unknown;
  off(event: "all", listener: (event: string, path: string) => void): unknown;
}
