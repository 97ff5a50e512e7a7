// Results go to standard output, and messages to standard error.
import { once } from "node:events";
import { printable, replaceEach } from "@stache-backwards/core/internal";

export { count } from "@stache-backwards/core/internal";

const COLOURS = { error: 31, warning: 33, removed: 31, added: 32 };
const PROGRESS_DELAY = 1000;
const PROGRESS_INTERVAL = { terminal: 100, log: 5000 };

let isProgressShown = false;

/** A reader that has seen enough, such as `head`, is no reason to stop work or to complain. */
export function ignoreClosedPipes(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    report("error", `Cannot write to standard output: ${error.message}`);
    process.exitCode = 1;
  });
}

export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve) => stream.write("", resolve));
  // A failed write is reported in the turn after it.
  await new Promise((resolve) => setImmediate(resolve));
}

export function paint(
  text: string,
  role: keyof typeof COLOURS,
  stream: NodeJS.WriteStream,
): string {
  const wantsColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wantsColour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text;
}

/** Spells out the characters that a terminal would obey, but for tabs and line ends. */
export function showControls(text: string): string {
  return replaceEach(text, /[^\P{Cc}\t\n\r]|\r(?!\n)/gu, printable);
}

/** Prints a result exactly, unless a terminal would take it for commands. */
export async function output(
  result: string | Uint8Array,
  decorate?: (text: string) => string,
): Promise<void> {
  const { stdout } = process;
  if (stdout.isTTY) {
    clearProgress();
    const text = showControls(
      typeof result === "string" ? result : new TextDecoder().decode(result),
    );
    result = (decorate?.(text) ?? text) + (text.endsWith("\n") || !text ? "" : "\n");
  }
  if (!stdout.write(result) && !stdout.destroyed)
    await once(stdout, "drain").catch(() => undefined);
}

export function inform(message: string): void {
  clearProgress();
  process.stderr.write(`${showControls(message)}\n`);
}

export function report(severity: "error" | "warning", message: string): void {
  clearProgress();
  process.stderr.write(`${paint(severity, severity, process.stderr)}: ${showControls(message)}\n`);
}

/** Yields the items, and shows how far it is once that has taken a while. */
export function* withProgress<Item>(verb: string, items: Item[]): Generator<Item> {
  const { stderr } = process;
  let due = Date.now() + PROGRESS_DELAY;
  for (const [index, item] of items.entries()) {
    if (Date.now() >= due) {
      const line = `${verb} ${index + 1} of ${items.length} files`;
      isProgressShown = stderr.isTTY;
      stderr.write(isProgressShown ? `\r${line}` : `${line}\n`);
      due = Date.now() + PROGRESS_INTERVAL[isProgressShown ? "terminal" : "log"];
    }
    yield item;
  }
  clearProgress();
}

function clearProgress(): void {
  if (isProgressShown) process.stderr.write("\r\x1b[K");
  isProgressShown = false;
}
