import { setTimeout as sleep } from "node:timers/promises";
import { Runtime, SYNTAX_NAMES, type SyntaxName } from "@stache-backwards/i18n/internal";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type ClientCapabilities,
  createConnection,
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type WorkspaceEdit,
} from "vscode-languageserver/node.js";
import { APPLY_EDIT, fitActions, fitDiagnostic, offerTo } from "./capabilities.js";
import { complete } from "./completion.js";
import { shownFaults, toDiagnostic } from "./diagnostics.js";
import { findFixes } from "./fixes.js";
import { formatFile } from "./formatting.js";
import { hover, prepareRename, rename } from "./keys.js";
import { OpenFile } from "./open-file.js";
import { findFolds, findSymbols, flattenSymbols } from "./outline.js";
import { type Settings, toOptions } from "./settings.js";

/** How many milliseconds the first diagnostics wait for a client that does not answer with its settings. */
const SETTINGS_PATIENCE = 2000;

/** Serves one editor over standard input and output, until it says to exit. */
export function startServer(): void {
  // The settings can name another syntax at any time, and a file is read without waiting.
  const loading = [undefined, ...SYNTAX_NAMES].map(
    async (name) => [name, await Runtime.load(name)] as const,
  );
  void Promise.all(loading).then((runtimes) => serve(new Map(runtimes)));
}

function serve(runtimes: Map<SyntaxName | undefined, Runtime>): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const files = new WeakMap<TextDocument, OpenFile>();
  const changed = new Set<string>();
  let client: ClientCapabilities = {};
  let options: Settings = {};
  /** Until then, a file with another block name would flash with errors. */
  let settingsArrived: Promise<unknown> = Promise.resolve();

  function fileAt(uri: string): OpenFile | undefined {
    const document = documents.get(uri);
    if (!document) return undefined;
    if (!files.has(document) || files.get(document)!.options !== options)
      files.set(document, new OpenFile(document, options, runtimes.get(options.syntax)!));
    return files.get(document);
  }

  /** Makes a handler for the requests about one document. */
  const aboutFile =
    <Params extends { textDocument: { uri: string } }, Result>(
      answer: (file: OpenFile, params: Params) => Result,
    ) =>
    (params: Params): Result | null => {
      const file = fileAt(params.textDocument.uri);
      return file ? answer(file, params) : null;
    };

  function publishSoon(uri: string): void {
    // Changes that arrive together are read once.
    if (!changed.size) setTimeout(() => void settingsArrived.then(publish));
    changed.add(uri);
  }

  function publish(): void {
    const uris = [...changed];
    changed.clear();
    for (const uri of uris) {
      try {
        const file = fileAt(uri);
        const diagnostics = file
          ? shownFaults(file).map((fault) => fitDiagnostic(toDiagnostic(file, fault), client))
          : [];
        void connection.sendDiagnostics({ uri, version: file?.version, diagnostics });
      } catch (error) {
        connection.console.error(`${uri} could not be checked: ${String(error)}`);
      }
    }
  }

  function applySettings(settings: unknown): void {
    const given = toOptions(
      settings,
      (message) =>
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        }),
    );
    // An answer without any of ours must not undo those that came earlier.
    if (!given) return;
    options = given;
    documents.keys().forEach(publishSoon);
  }

  async function askForSettings(): Promise<void> {
    if (client.workspace?.configuration)
      await connection.workspace.getConfiguration("stache").then(applySettings, () => undefined);
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities;
    applySettings(initializationOptions);
    return { capabilities: offerTo(client), serverInfo: { name: "stache" } };
  });
  connection.onInitialized(() => {
    settingsArrived = Promise.race([
      askForSettings(),
      sleep(SETTINGS_PATIENCE, undefined, { ref: false }),
    ]);
    if (!client.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client
      .register(DidChangeConfigurationNotification.type, { section: "stache" })
      .catch(() => undefined);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    if ("stache" in Object(settings) || !client.workspace?.configuration) applySettings(settings);
    else void askForSettings();
  });
  documents.onDidChangeContent(({ document }) => {
    files.delete(document);
    publishSoon(document.uri);
  });
  documents.onDidClose(({ document }) => publishSoon(document.uri));

  connection.onCodeAction(
    aboutFile((file, { range, context }) => {
      const actions = findFixes(file, range).filter(
        ({ kind }) => context?.only?.some((wanted) => kind!.startsWith(wanted)) ?? true,
      );
      return fitActions(actions, client);
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_EDIT) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onCompletion(
    aboutFile((file, params) =>
      complete(
        file,
        params,
        client.textDocument?.completion?.completionItem?.snippetSupport ?? false,
      ),
    ),
  );
  connection.onDocumentSymbol(
    aboutFile((file) => {
      const symbols = findSymbols(file);
      return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols
        : flattenSymbols(symbols, file.document.uri);
    }),
  );
  connection.onFoldingRanges(aboutFile(findFolds));
  connection.onHover(aboutFile((file, { position }) => hover(file, position)));
  connection.onPrepareRename(aboutFile((file, { position }) => prepareRename(file, position)));
  connection.onRenameRequest(
    aboutFile((file, { position, newName }) => rename(file, position, newName)),
  );
  connection.onDocumentFormatting(aboutFile(formatFile));
  documents.listen(connection);
  connection.listen();
}
