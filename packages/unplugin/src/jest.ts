import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { version } from "../package.json";
import { compile } from "./compile.js";
import type { Options } from "./options.js";

interface TransformOptions {
  supportsStaticESM?: boolean;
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
      code: compile(file, options, supportsStaticESM ? "module" : "commonjs"),
    }),
    getCacheKey: (_text, file, { supportsStaticESM }) =>
      createHash("sha256")
        .update(JSON.stringify([version, settings, file, supportsStaticESM]))
        .update(readFileSync(file))
        .digest("hex"),
  };
}

export default { createTransformer };
