import type { Fault } from "@stache-backwards/core";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { OpenFile } from "./open-file.js";

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** A CanJS view shares our extension. One fault says so, where one for each expression would bury it. */
export function shownFaults({ faults, parsed }: OpenFile): Fault[] {
  const isView =
    !parsed.nodes.some(({ kind }) => kind === "block") && faults[0]?.code === "TEMPLATE_SYNTAX";
  return isView ? faults.slice(0, 1) : faults;
}

export function toDiagnostic(
  file: OpenFile,
  { severity, code, reason, range, twin }: Fault,
): Diagnostic {
  const location = twin && { uri: file.document.uri, range: file.rangeOfFault(twin) };
  return {
    source: "stache",
    code,
    severity: code === "ODD_ITEM" ? DiagnosticSeverity.Hint : SEVERITIES[severity],
    message: reason,
    range: file.rangeOfFault(range),
    relatedInformation: location && [{ location, message: "The first one is here." }],
  };
}
