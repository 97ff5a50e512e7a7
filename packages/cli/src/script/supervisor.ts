// A script's work can outlast its call. This waits for such work, and keeps it from doing harm in silence.
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { describeThrown, Failure } from "../failure.js";
import { report } from "../io/terminal.js";

const GRACE_SECONDS = 4;
/** A timer that is set for this many milliseconds or more is a watchdog, and no step of the work. */
const FAR_OFF = 60_000;
const ADVICE = "Await all that the script starts: forEach does not wait for an async function.";

/** Node has no public way to ask these of a timer. */
type Timer = NodeJS.Timeout & { _destroyed: boolean; _repeat: unknown; _idleTimeout: number };

export class Supervisor {
  /** The file that the script is being called for, or else the script. */
  place: string;
  readonly #script: string;
  readonly #failure = new AbortController();
  #stage: "running" | "writing" | "ended" = "running";
  readonly #inScript = new AsyncLocalStorage<true>();
  readonly #promises = new Set<number>();
  readonly #timers: Timer[] = [];
  readonly #hook = createHook({
    init: (id, type, _, resource) => {
      if (!this.#inScript.getStore()) return;
      if (type === "PROMISE") this.#promises.add(id);
      if (type === "Timeout") this.#timers.push(resource as Timer);
    },
    promiseResolve: (id) => this.#promises.delete(id),
  });

  constructor(script: string) {
    this.#script = script;
    this.place = script;
    process.on("exit", this.#onEarlyExit);
    process.on("uncaughtException", this.#onLateError);
    process.on("unhandledRejection", this.#onLateError);
    this.#hook.enable();
  }

  /** Aborts when the script fails outside any call. */
  get signal(): AbortSignal {
    return this.#failure.signal;
  }

  call<Result>(work: () => Result): Result {
    return this.#inScript.run(true, work);
  }

  /** Waits for what the script has left running. From then on, an edit is too late. */
  async settle(): Promise<void> {
    this.place = this.#script;
    const isIdle = await this.#waitUntilIdle();
    this.#stage = "writing";
    if (isIdle || this.signal.aborted) return;
    if (this.#promises.size || this.#timers.some(isDueSoon))
      return this.#fail(
        `The script's work was not done ${GRACE_SECONDS} seconds after its last call, and may hold more edits. ${ADVICE} If a timer is not needed, clear it or unref it.`,
      );
    report(
      "warning",
      `${this.#script}: The script left a timer or a connection open. The command does not wait for it any longer.`,
    );
  }

  /** Comes before each edit. The run fails even if the script catches the error. */
  checkInTime(file: string): void {
    if (this.#stage === "running") return;
    this.#fail(`An edit of ${file} came too late, and is in no file. ${ADVICE}`);
    throw this.signal.reason;
  }

  end(): void {
    this.#stage = "ended";
    this.#hook.disable();
    this.#inScript.disable();
    process.off("exit", this.#onEarlyExit);
  }

  #waitUntilIdle(): Promise<boolean> {
    return new Promise((resolve) => {
      if (this.signal.aborted) resolve(false);
      this.signal.addEventListener("abort", () => resolve(false));
      setTimeout(resolve, GRACE_SECONDS * 1000, false).unref();
      // Node only stays for another turn if this gives it something to do.
      process.once("beforeExit", () => setImmediate(resolve, true));
    });
  }

  #fail(reason: string): void {
    if (this.signal.aborted) return;
    const failure = new Failure(`${this.#script}: ${reason}`);
    this.#failure.abort(failure);
    if (this.#stage !== "ended") return;
    report("error", failure.message);
    process.exitCode = 1;
  }

  readonly #onLateError = (error: unknown): void =>
    this.#fail(
      `Work that the script did not await failed: ${describeThrown(error, this.#script)}.`,
    );

  // Node would quit without a word over a promise that never settles, or a call of process.exit.
  readonly #onEarlyExit = (): void => {
    const { message } = this.signal.aborted
      ? (this.signal.reason as Failure)
      : new Failure(`${this.place}: The script stopped without finishing.`);
    report("error", `${message} Nothing was written.`);
    process.exitCode = 1;
  };
}

function isDueSoon(timer: Timer): boolean {
  return timer.hasRef() && !timer._destroyed && !timer._repeat && timer._idleTimeout < FAR_OFF;
}
