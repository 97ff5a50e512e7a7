// Importing this lets Node and Bun import and require .stache files.
import nodeModule, { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import type { StacheError } from "@stache-backwards/core";
import { compile, readData } from "./compile.js";
import { type Answer, isContentImport, type Question, STATE_NAME } from "./import-hooks.js";
import type { Options } from "./options.js";

interface BunPlugins {
  plugin(plugin: {
    name: string;
    setup(build: {
      onLoad(filter: { filter: RegExp }, load: (file: { path: string }) => object): void;
    }): void;
  }): void;
}

/** `module.registerHooks`, from Node 22.15. */
type RegisterHooks = (hooks: {
  load(
    url: string,
    context: LoadContext,
    next: (url: string, context: LoadContext) => unknown,
  ): unknown;
}) => void;

interface LoadContext {
  conditions: Iterable<string>;
  importAttributes?: { type?: string };
}

// Shared between the ES and the CommonJS build, either of which may have been loaded first.
const STATE: unique symbol = Symbol.for(STATE_NAME);
const shared = globalThis as {
  [STATE]?: { options?: Options; read(file: string): unknown };
  Bun?: BunPlugins;
};

/**
 * Sets the options of `extract` for the `.stache` files that are imported or required from now on.
 *
 * @example
 * register({ escapers: { shout: (text) => text.toUpperCase() } });
 */
export function register(options?: Options): void {
  const isFirst = !shared[STATE];
  shared[STATE] = { options, read: (file) => readData(file, options) };
  if (!isFirst) return;
  if (shared.Bun) return registerInBun(shared.Bun);
  registerRequire();
  const { registerHooks } = nodeModule as { registerHooks?: RegisterHooks };
  if (registerHooks) registerInThisThread(registerHooks);
  // With `node -r`, the hooks' own thread loads this file too. It is the one thread without a parent.
  else if (isMainThread || parentPort) registerInHooksThread();
}

const currentOptions = (): Options | undefined => shared[STATE]!.options;

function registerInBun(bun: BunPlugins): void {
  bun.plugin({
    name: "stache",
    setup: (build) =>
      // Bun leaves a query in the path, and serves `?raw` itself.
      build.onLoad({ filter: /\.stache(?:\?(?!raw$)[^/]*)?$/ }, ({ path }) => {
        const file = path.replace(/(?<=\.stache)\?[^/]*$/, "");
        // `--watch` sees only the files that Bun has read.
        const watched = `import ${JSON.stringify(`${file}?raw`)} with { type: "text" };\n`;
        return { contents: watched + compile(file, currentOptions()), loader: "js" };
      }),
  });
}

function registerRequire(): void {
  createRequire(import.meta.url).extensions[".stache"] = (module, file) => {
    module.exports = readData(file, currentOptions());
  };
}

function registerInThisThread(registerHooks: RegisterHooks): void {
  registerHooks({
    load(url, context, next) {
      if (!isContentImport(url, context) || [...context.conditions].includes("require"))
        return next(url, context);
      return {
        format: "module",
        source: compile(fileURLToPath(url), currentOptions()),
        shortCircuit: true,
      };
    },
  });
}

/** Older versions run hooks in a thread of their own. Functions cannot be sent there, so it asks this one for each module. */
function registerInHooksThread(): void {
  const { port1: ours, port2: theirs } = new MessageChannel();
  ours.on("message", ({ url, reply }: Question) => {
    let answer: Answer;
    try {
      answer = { source: compile(fileURLToPath(url), currentOptions()) };
    } catch (error) {
      const { name, message, code, reason, file, line, column, path, issues } = Object(
        error,
      ) as StacheError;
      answer = {
        error: {
          name,
          message: message ?? String(error),
          code,
          reason,
          file,
          line,
          column,
          path,
          issues,
        },
      };
    }
    reply.postMessage(answer);
  });
  ours.unref();
  nodeModule.register(new URL("import-hooks.js", import.meta.url), {
    data: theirs,
    transferList: [theirs],
  });
}

register(shared[STATE]?.options);
