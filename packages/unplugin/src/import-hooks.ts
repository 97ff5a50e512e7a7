// The hooks that `register` gives to a Node without `module.registerHooks`. They run in another thread.
import { once } from "node:events";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { StacheError } from "@stache-backwards/core";

export interface Question {
  url: string;
  reply: MessagePort;
}

export type Answer = { source: string } | { error: Partial<StacheError> };

/** The key under which `register` keeps its state on `globalThis`. */
export const STATE_NAME = "stache-backwards.register";
const REQUIRED = "?stache-required";

let mainThread: MessagePort;
const commonJsModules = new Set<string | undefined>();

/** An import with a `type` asks for something other than the data. */
export function isContentImport(
  url: string,
  { importAttributes }: { importAttributes?: { type?: string } },
): boolean {
  return /^file:[^?#]*\.stache(?:[?#]|$)/.test(url) && !importAttributes?.type;
}

export const initialize: InitializeHook<MessagePort> = (port) => {
  mainThread = port;
};

/**
 * In a CommonJS module that a loader such as tsx has compiled, `require` comes through these hooks
 * too, with a whole URL. The main thread is blocked meanwhile, and must not be asked.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const isRequired =
    commonJsModules.has(context.parentURL) && /^file:[^?#]*\.stache$/.test(specifier);
  return isRequired ? { url: specifier + REQUIRED, shortCircuit: true } : next(specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  if (url.endsWith(REQUIRED)) {
    const source = `module.exports = globalThis[Symbol.for("${STATE_NAME}")].read(${JSON.stringify(fileURLToPath(url))});`;
    return { format: "commonjs", source, shortCircuit: true };
  }
  if (!isContentImport(url, context)) {
    const loaded = await next(url, context);
    const isCompiled = Boolean(loaded.source) || !/\.c?js$/.test(url);
    if (loaded.format === "commonjs" && isCompiled) commonJsModules.add(url);
    return loaded;
  }
  const { port1: answers, port2: reply } = new MessageChannel();
  mainThread.postMessage({ url, reply } satisfies Question, [reply]);
  const [answer] = (await once(answers, "message")) as [Answer];
  answers.close();
  if ("error" in answer) throw Object.assign(new Error(answer.error.message), answer.error);
  return { format: "module", source: answer.source, shortCircuit: true };
};
