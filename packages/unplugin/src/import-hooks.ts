// The hooks that `register` gives to a Node without `module.registerHooks`. They run in another thread.
import { once } from "node:events";
import type { InitializeHook, LoadHook } from "node:module";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { StacheError } from "@stache-backwards/core";

export interface Question {
  url: string;
  reply: MessagePort;
}

export type Answer = { source: string } | { error: Partial<StacheError> };

let mainThread: MessagePort;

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

export const load: LoadHook = async (url, context, next) => {
  if (!isContentImport(url, context)) return next(url, context);
  const { port1: answers, port2: reply } = new MessageChannel();
  mainThread.postMessage({ url, reply } satisfies Question, [reply]);
  const [answer] = (await once(answers, "message")) as [Answer];
  answers.close();
  if ("error" in answer) throw Object.assign(new Error(answer.error.message), answer.error);
  return { format: "module", source: answer.source, shortCircuit: true };
};
