import type { StacheError } from "../errors/error.js";
import type { Source, Span } from "../text/source.js";
import { exampleBlock } from "./typos.js";

/** The original's manual writes its comments as `{!-- … --}`, which is loose text. */
const LEADING_NOTES = /\s*\{!--[^]*?--\}\s*/gy;
const NOTE_OPENING = "{!--";

export function isOnlyNotes(text: string): boolean {
  return text.replace(LEADING_NOTES, "") === "";
}

/** Tells a content file with nothing in it, which may hold notes, from another kind of file. */
export class NoBlocksCheck {
  sawBlock = false;
  /** The start of what is not a note, or of a note that later text may still end. */
  #unexplained = "";
  #blamed?: { source: Source; span: Span };
  readonly #blockName: string;

  constructor(blockName: string) {
    this.#blockName = blockName;
  }

  addText(source: Source, { start, end }: Span): void {
    if (this.sawBlock) return;
    // A comment or the end of a chunk follows. The space keeps the text before it from joining the text after.
    const text = `${source.text.slice(start, end)} `;
    const rest = (this.#unexplained + text).replace(LEADING_NOTES, "");
    const startsInThisText = rest.length <= text.length;
    if (startsInThisText) this.#blamed = { source, span: { start: end + 1 - rest.length, end } };
    this.#unexplained = rest.slice(0, NOTE_OPENING.length);
  }

  /** The error that is due, if the file ends here. */
  finish(): StacheError | undefined {
    if (this.sawBlock || !this.#unexplained) return undefined;
    const { source, span } = this.#blamed!;
    const reason = `There is text here but no block, so this may be another kind of file. Convert it with stache convert, or put the text in a block: ${exampleBlock(this.#blockName)}.`;
    return source.error("NO_BLOCKS", reason, span);
  }
}
