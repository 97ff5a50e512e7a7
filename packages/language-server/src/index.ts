import type { ReadOptions } from "@stache-backwards/core";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  DidChangeConfigurationNotification,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node.js";
import { complete } from "./completion.js";
import { shownFaults, toDiagnostic } from "./diagnostics.js";
import { findFixes } from "./fixes.js";
import { formatFile } from "./formatting.js";
import { hover, prepareRename, rename } from "./keys.js";
import { OpenFile } from "./open-file.js";
import { findFolds, findSymbols, flattenSymbols } from "./outline.js";
import { toOptions } from "./settings.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite],
  },
  completionProvider: { triggerCharacters: ["{", '"', "'", ".", "[", " "] },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  renameProvider: { prepareProvider: true },
};

/** Serves one editor over standard input and output, until it says to exit. */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const files = new WeakMap<TextDocument, OpenFile>();
  const changed = new Set<string>();
  let client: ClientCapabilities = {};
  let options: ReadOptions = {};

  function fileAt(uri: string): OpenFile | undefined {
    const document = documents.get(uri);
    if (!document) return undefined;
    if (!files.has(document) || files.get(document)!.options !== options)
      files.set(document, new OpenFile(document, options));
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
    if (!changed.size) setTimeout(publish);
    changed.add(uri);
  }

  function publish(): void {
    const uris = [...changed];
    changed.clear();
    for (const uri of uris) {
      try {
        const file = fileAt(uri);
        const diagnostics = file ? shownFaults(file).map((fault) => toDiagnostic(file, fault)) : [];
        void connection.sendDiagnostics({ uri, version: file?.version, diagnostics });
      } catch (error) {
        connection.console.error(`${uri} could not be checked: ${String(error)}`);
      }
    }
  }

  function applySettings(settings: unknown): void {
    // A client without settings for us answers null, which must not undo its initialization options.
    if (!Object.keys(Object(settings) as object).length) return;
    options = toOptions(
      settings,
      (message) =>
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        }),
    );
    documents.keys().forEach(publishSoon);
  }

  function askForSettings(): void {
    if (client.workspace?.configuration)
      connection.workspace.getConfiguration("stache").then(applySettings, () => undefined);
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities;
    applySettings(initializationOptions);
    return { capabilities: CAPABILITIES, serverInfo: { name: "stache" } };
  });
  connection.onInitialized(() => {
    askForSettings();
    if (!client.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client
      .register(DidChangeConfigurationNotification.type, { section: "stache" })
      .catch(() => undefined);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    if ("stache" in Object(settings) || !client.workspace?.configuration) applySettings(settings);
    else askForSettings();
  });
  documents.onDidChangeContent(({ document }) => {
    files.delete(document);
    publishSoon(document.uri);
  });
  documents.onDidClose(({ document }) => publishSoon(document.uri));

  connection.onCodeAction(
    aboutFile((file, { range, context }) =>
      findFixes(file, range).filter(
        ({ kind }) => context?.only?.some((wanted) => kind!.startsWith(wanted)) ?? true,
      ),
    ),
  );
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
      return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === false
        ? flattenSymbols(symbols, file.document.uri)
        : symbols;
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
