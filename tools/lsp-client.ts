// An editor's end of a real connection to `stache lsp`, for tests and the benchmark.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  createMessageConnection,
  type Diagnostic,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node.js";

export const URI = "file:///page.stache";

export interface Client {
  connection: MessageConnection;
  /** What the server offers. */
  capabilities: object;
  /** Sends a notification, and waits for the diagnostics that follow it. */
  notify(method: string, params: object): Promise<Diagnostic[]>;
  /** Replaces the one document, which it opens at first. */
  show(text: string): Promise<Diagnostic[]>;
  stop(): void;
}

export async function startClient(
  initialize: object = {},
  settings?: () => Promise<unknown[]>,
): Promise<Client> {
  const bin = fileURLToPath(new URL("../dist/stache.cjs", import.meta.url));
  const server = spawn(process.execPath, [bin, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  let waiting: { resolve(diagnostics: Diagnostic[]): void; reject(error: Error): void } | undefined;
  connection.onNotification(
    "textDocument/publishDiagnostics",
    ({ diagnostics }: PublishDiagnosticsParams) => waiting?.resolve(diagnostics),
  );
  connection.onNotification("window/logMessage", ({ message }: { message: string }) =>
    waiting?.reject(new Error(message)),
  );
  if (settings) connection.onRequest("workspace/configuration", settings);
  connection.listen();
  const { capabilities } = await connection.sendRequest<{ capabilities: object }>("initialize", {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
    ...initialize,
  });
  await connection.sendNotification("initialized", {});

  const notify = (method: string, params: object): Promise<Diagnostic[]> =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
      void connection.sendNotification(method, params);
    });
  let version = 0;
  return {
    connection,
    capabilities,
    notify,
    show(text) {
      version++;
      const textDocument = { uri: URI, version };
      if (version === 1)
        return notify("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "stache", text },
        });
      return notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    },
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}
