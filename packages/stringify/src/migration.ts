import type { StacheDocument } from "./document/stache-document.js";

/** What a script for `stache migrate` gets besides its document. Paths count from the folder that the command runs in. */
export interface MigrationContext {
  /** The path of the document's file. */
  file: string;
  /** Another file, to read or to edit. Each file has one document for the whole run. */
  open: (file: string) => StacheDocument;
  /** A new file. It must not exist yet. Its lists follow `--lists`, or else those of `file`. */
  create: (file: string, data?: object) => StacheDocument;
  /** Removes a file, once all the others are written. */
  remove: (file: string) => void;
}

/** The default export of a script for `stache migrate`. It edits `doc`, and can be async. */
// With `unknown`, TypeScript would want a JavaScript function of this type to return something.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Migration = (doc: StacheDocument, context: MigrationContext) => any;
