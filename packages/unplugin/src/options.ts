import type { ExtractOptions } from "@stache-backwards/core";

/** Passed to `extract` for every file. With a `schema`, the module holds its output. */
export type Options = Omit<ExtractOptions, "file" | "target">;
