import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

// Workspace packages are tested from source. The all-in-one is tested as built.
const alias = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name !== "stache-backwards")
  .map(([name, [path = ""]]) => ({
    find: new RegExp(`^${name.replace("*", "(.*)")}$`),
    replacement: fileURLToPath(new URL(path, import.meta.url)).replace("*", "$1"),
  }));

const FROM_SOURCE = ["packages/*/test/*.test.js", "tools/test/*.test.js"];

const SUITES: Record<string, string[]> = {
  test: FROM_SOURCE,
  thorough: FROM_SOURCE,
  browser: ["tools/browser/*.test.js"],
  editors: ["tools/editors/*.test.js"],
  hosts: ["tools/hosts/*.test.js"],
  readers: ["tools/readers/*.test.js"],
  release: ["tools/release/*.test.js"],
};

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    // Loading the sources afresh for each file would add a quarter to the time.
    isolate: false,
    include: SUITES[mode],
    // By default, one core is left idle. The other suites pack the product: one at a time.
    maxWorkers: SUITES[mode] === FROM_SOURCE ? "100%" : 1,
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
}));
