import type { ReadOptions } from "@stache-backwards/core";

/** Passed to `extract` for every file. */
export type Options = Omit<ReadOptions, "file">;
