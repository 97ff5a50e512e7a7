// Benchmarks time what ships, not the source.
import { fileURLToPath } from "node:url";

export const distUrl = (file: string): string =>
  new URL(`../../dist/${file}`, import.meta.url).href;
export const bin = fileURLToPath(distUrl("stache.cjs"));
export const stache = (await import(distUrl("index.js"))) as typeof import("stache-backwards");
export const plugin = (await import(
  distUrl("prettier.js")
)) as typeof import("prettier-plugin-stache");
export const merging = (await import(
  distUrl("merge.js")
)) as typeof import("@stache-backwards/merge");
