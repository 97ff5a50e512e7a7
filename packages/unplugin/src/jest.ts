import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { version } from "../package.json";
import { compile } from "./compile.js";
import type { Options } from "./options.js";

/** Data is no code to cover. */
const NO_COVERAGE = "/* istanbul ignore file */ ";

interface TransformOptions {
  supportsStaticESM?: boolean | undefined;
  /** Whether Jest measures coverage. It caches the result with its counters. */
  instrument?: boolean | undefined;
}

export interface Transformer {
  process(text: string, file: string, how: TransformOptions): { code: string };
  getCacheKey(text: string, file: string, how: TransformOptions): string;
}

function createTransformer(options: Options = {}): Transformer {
  // What a function or a schema does cannot be hashed, so results that depend on one last for one run.
  const { escapers, schema, onWarning, ...plain } = options;
  const settings = escapers || schema || onWarning ? randomUUID() : JSON.stringify(plain);
  return {
    process: (_text, file, { supportsStaticESM }) => ({
      code: NO_COVERAGE + compile(file, options, supportsStaticESM ? "module" : "commonjs"),
    }),
    getCacheKey: (_text, file, { supportsStaticESM, instrument }) =>
      createHash("sha256")
        .update(JSON.stringify([version, settings, file, supportsStaticESM, instrument]))
        .update(readFileSync(file))
        .digest("hex"),
  };
}

/** For the `transform` setting of Jest. Its options are those of `extract`. */
const transformer = { createTransformer };

export default transformer;
