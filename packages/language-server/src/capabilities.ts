// What the server offers a client, and what it leaves out. A capability that the client does not name is absent.
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Command,
  type Diagnostic,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";

/** For a client that takes an action only as a command. Its argument is the edit. */
export const APPLY_EDIT = "stache.applyEdit";

const takesActions = ({ textDocument }: ClientCapabilities): boolean =>
  Boolean(textDocument?.codeAction?.codeActionLiteralSupport);

export function offerTo(client: ClientCapabilities): ServerCapabilities {
  const takesCommands = !takesActions(client) && client.workspace?.applyEdit === true;
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    codeActionProvider: takesActions(client)
      ? { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] }
      : takesCommands,
    executeCommandProvider: takesCommands ? { commands: [APPLY_EDIT] } : undefined,
    completionProvider: { triggerCharacters: ["{", '"', "'", ".", "[", " "] },
    documentFormattingProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    hoverProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
}

export function fitDiagnostic(
  diagnostic: Diagnostic,
  { textDocument }: ClientCapabilities,
): Diagnostic {
  return textDocument?.publishDiagnostics?.relatedInformation
    ? diagnostic
    : { ...diagnostic, relatedInformation: undefined };
}

export function fitActions(
  actions: CodeAction[],
  client: ClientCapabilities,
): (CodeAction | Command)[] {
  if (takesActions(client))
    return actions.map((action) => ({
      ...action,
      diagnostics: action.diagnostics?.map((diagnostic) => fitDiagnostic(diagnostic, client)),
    }));
  return client.workspace?.applyEdit
    ? actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }))
    : [];
}
