import type { Fault, Range as FaultRange, ReadOptions } from "@stache-backwards/core";
import {
  findBadTemplates,
  findOddItems,
  inspect,
  type ParsedFile,
  type Span,
  type Splice,
} from "@stache-backwards/core/internal";
import type { Runtime } from "@stache-backwards/i18n/internal";
import type { Position, Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

/** One version of a document, read once, with the way between our offsets and the protocol's positions. */
export class OpenFile {
  readonly parsed: ParsedFile;
  readonly faults: Fault[];
  readonly version: number;

  constructor(
    readonly document: TextDocument,
    readonly options: ReadOptions,
    runtime: Runtime,
  ) {
    this.version = document.version;
    this.parsed = inspect(document.getText(), options);
    findOddItems(this.parsed);
    findBadTemplates(this.parsed, runtime.checkFor);
    this.faults = this.parsed.faults.inFileOrder();
  }

  /** Our offsets start after a byte-order mark. */
  get #shift(): number {
    return this.parsed.source.bom.length;
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.document.offsetAt(position) - this.#shift);
  }

  rangeOf({ start, end }: Span): Range {
    return {
      start: this.document.positionAt(start + this.#shift),
      end: this.document.positionAt(end + this.#shift),
    };
  }

  rangeOfFault({ start, end }: FaultRange): Range {
    return {
      start: this.document.positionAt(start.offset),
      end: this.document.positionAt(end.offset),
    };
  }

  editOf(splice: Splice): TextEdit {
    return { range: this.rangeOf(splice), newText: splice.text };
  }
}
