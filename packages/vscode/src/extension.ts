import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = {
    module: context.asAbsolutePath("dist/server.cjs"),
    transport: TransportKind.stdio,
  };
  client = new LanguageClient("stache", "Stache", server, {
    documentSelector: [{ language: "stache" }],
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
