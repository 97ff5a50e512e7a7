// A source whose texts have identities and repeat often, and a locale that the commands work on in any order.
// Each translation names its text's identity, so that anyone can tell where it belongs.
import { deepStrictEqual, ok } from "node:assert";
import type { Path } from "@stache-backwards/core";
import { spellPath, STAMP } from "@stache-backwards/core/internal";
import * as i18n from "@stache-backwards/i18n/internal";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import type { Random } from "../random.js";

const WORDS = ["OK", "Cancel", "Open", "Yes", "No", "Next"];
const KEYS = ["title", "ok", "cancel", "state", "action", "hint"];

interface Part {
  id: number;
  key: string;
  /** Of a text. */
  text?: string;
  isList?: boolean;
  children: Part[];
}

interface Text {
  id: number;
  parentId?: number;
  text: string;
  path: Path;
}

/** What a translation says: for which text it was made, and what that said then. */
const translate = ({ id, text }: Text): string => `${id}=${text}`;

export class Session {
  readonly log: string[] = [];
  /** How often a finished translation was on its own text, and how often on one that no file can tell from it. */
  readonly counts = { own: 0, lookAlike: 0 };
  readonly #random: Random;
  readonly #root: Part;
  readonly #lists: "numbered" | "unnumbered";
  /** Every key name that each text has had. */
  readonly #names = new Map<number, Set<string>>();
  /** The translations that a person has accepted on another text. */
  readonly #accepted = new Set<string>();
  readonly #atTranslator: i18n.ReturnedRow[][] = [];
  #count = 0;
  #german: string;

  constructor(random: Random) {
    this.#random = random;
    this.#lists = random.pick(["numbered", "unnumbered"] as const);
    this.#root = this.#parent("", [
      this.#object("a"),
      this.#object("b"),
      this.#list("faq", () => this.#object("")),
      this.#list("tags", () => this.#text("")),
    ]);
    this.#german = stringify(this.#dataOf(this.#root, [], translate) as object, {
      lists: this.#lists,
    });
    this.#run((translations) => i18n.accept(translations, {}));
    this.log.push(this.#german);
  }

  /** Someone spells a key of the German file with a dot, as `"a.title"`. Only `sync` may then change that, and loses nothing. */
  checkDottedTwin(): void {
    const document = parseDocument(this.#german);
    const paths = this.#texts()
      .map(({ path }) => path)
      .filter((path) => path.length > 1 && path.slice(-2).every((key) => typeof key === "string"))
      .filter((path) => document.getBlock(path));
    if (!paths.length) return;
    const before = this.#german;
    const describe = (): unknown => [
      this.#held()
        .map(({ text, stamp }) => `${text} ${String(stamp)}`)
        .sort(),
      i18n
        .statusOf(this.#open())
        .findings.filter(({ code }) => code !== "EXTRA_KEY")
        .map(({ code, path }) => code + spellPath(path)),
    ];
    const expected = describe();
    const path = this.#random.pick(paths);
    document.rename(path, [...path.slice(0, -2), path.slice(-2).join(".")]);
    this.#german = String(document);
    this.log.push("dotted twin", this.#german);
    deepStrictEqual(describe(), expected);
    this.sync();
    deepStrictEqual(parseDocument(this.#german).toJS(), parseDocument(before).toJS());
  }

  /**
   * A project that was just converted has no stamps, or only some, and its "OK" equals the source's.
   * If `sync` takes a text without a stamp to another parent than its own, that is not done.
   * Returns how many it took to their own.
   */
  checkWithoutStamps(): number {
    const document = parseDocument(this.#german);
    const keepsSome = this.#random.below(2);
    const parents = new Map(this.#texts().map(({ id, parentId }) => [id, parentId]));
    for (const { path, text } of this.#texts()) {
      if (text === "OK") document.set(path, text);
      if (!keepsSome || this.#random.below(2)) document.setAttributes(path, { [STAMP]: undefined });
    }
    this.#german = String(document);
    const before = this.#held().filter(({ stamp }) => stamp === undefined);
    this.#changeSource();
    this.#run((translations) => i18n.applyPlan(new i18n.Plan(translations), translations));
    this.log.push(
      String(document),
      JSON.stringify(this.#dataOf(this.#root, [], translate)),
      this.#german,
    );

    const notDone = new Set(
      i18n.statusOf(this.#open()).findings.map(({ path }) => spellPath(path)),
    );
    const texts = new Map(this.#texts().map((text) => [spellPath(text.path), text]));
    const movedAndDone = this.#held().filter(({ text, path }) => {
      const old = before.find((held) => held.text === text);
      return old && spellPath(old.path) !== spellPath(path) && !notDone.has(spellPath(path));
    });
    for (const { id, text, path } of movedAndDone) {
      const isWithItsParent = texts.get(spellPath(path))?.parentId === parents.get(id);
      ok(isWithItsParent, `${text} has no stamp, and counts as done at ${spellPath(path)}.`);
    }
    return movedAndDone.length;
  }

  async step(): Promise<void> {
    const steps = { change: 4, sync: 2, accept: 1, export: 1, import: 2 };
    const name = this.#random.pick(
      Object.entries(steps).flatMap(([step, weight]) => Array<string>(weight).fill(step)),
    );
    const before = this.#held();
    if (name === "change") this.#changeSource();
    else if (name === "sync") this.sync();
    else if (name === "accept") this.#accept();
    else if (name === "export") await this.#export();
    else this.#import(before);
    this.log.push(name, JSON.stringify(this.#dataOf(this.#root, [], translate)), this.#german);
    if (name === "accept" || name === "export")
      deepStrictEqual(
        this.#held().map(({ text }) => text),
        before.map(({ text }) => text),
      );
  }

  /** After it, each translation is on its own text, or not done, or has gone with its source. */
  sync(): void {
    const before = this.#held();
    const run = (): string =>
      this.#run((translations) => i18n.applyPlan(new i18n.Plan(translations), translations));
    const once = run();
    ok(run() === once, `A second sync changes the file:\n${once}`);
    const { findings, needsSync } = i18n.statusOf(this.#open());
    ok(!needsSync, "The status still asks for a sync.");
    const notDone = new Set(findings.map(({ path }) => spellPath(path)));
    const texts = this.#texts();
    const after = this.#held();

    for (const held of after) {
      if (notDone.has(spellPath(held.path)) || this.#accepted.has(held.text)) continue;
      const here = texts.find(({ path }) => spellPath(path) === spellPath(held.path))!;
      const isOwn = held.text === translate(here);
      const names = this.#names.get(held.id)!;
      const isLookAlike =
        held.source === here.text && (names.has(nameOf(here.path)) || here.text.length >= 20);
      ok(isOwn || isLookAlike, `${held.text} counts as done at ${spellPath(held.path)}.`);
      this.counts[isOwn ? "own" : "lookAlike"]++;
    }
    for (const held of before) {
      const own = texts.find((text) => translate(text) === held.text);
      if (!own || this.#accepted.has(held.text) || this.#german.includes(held.text)) continue;
      // Of two equal texts of which one went, the files may not show which.
      const heir = after.find(({ path }) => spellPath(path) === spellPath(own.path));
      ok(
        heir?.source === own.text || this.#accepted.has(heir?.text ?? ""),
        `${held.text} is lost.`,
      );
      this.counts.lookAlike++;
    }
  }

  #accept(): void {
    const stamps = (): Map<string, unknown> =>
      new Map(this.#held().map(({ path, stamp }) => [spellPath(path), stamp]));
    const before = stamps();
    const texts = this.#texts();
    this.#run((translations) => i18n.accept(translations, {}));
    for (const held of this.#held()) {
      if (held.stamp === before.get(spellPath(held.path))) continue;
      const own = texts.find((text) => translate(text) === held.text);
      const wasGuess = String(before.get(spellPath(held.path))).startsWith("guess");
      // Where its own text has a translation from the same words, this one is spare.
      const isSpare = this.#held().some(
        (other) =>
          other.source === held.source &&
          spellPath(other.path) !== spellPath(held.path) &&
          (other.text === held.text || other.stamp === before.get(spellPath(other.path))),
      );
      ok(
        !own || isSpare || wasGuess || this.#accepted.has(held.text),
        `${held.text} is accepted on another text.`,
      );
      this.#accepted.add(held.text);
    }
  }

  async #export(): Promise<void> {
    const { rows } = i18n.toRows(this.#open(), (await i18n.formatOf(".xlf"))!, {});
    const texts = new Map(this.#texts().map((text) => [spellPath(text.path), text]));
    const filled = rows.filter(() => this.#random.below(4));
    this.#atTranslator.push(
      filled.map((row) => ({ ...row, place: row.path, text: translate(texts.get(row.path)!) })),
    );
  }

  #import(before: Held[]): void {
    const texts = this.#texts();
    const { findings } = i18n.statusOf(this.#open());
    const notDone = new Set(findings.map(({ path }) => spellPath(path)));
    this.#run((translations) => {
      const intake = new i18n.Intake(translations);
      for (const row of this.#atTranslator.shift() ?? []) intake.judge(row);
      intake.write();
    });
    for (const held of before) {
      const isCurrent = texts.some((text) => translate(text) === held.text);
      const mayBeReplaced = String(held.stamp).startsWith("guess") || this.#accepted.has(held.text);
      const hasHeir =
        this.#held().some(({ source }) => source === held.source) &&
        notDone.has(spellPath(held.path));
      ok(
        !isCurrent || mayBeReplaced || hasHeir || this.#german.includes(held.text),
        `${held.text} is overwritten.`,
      );
    }
  }

  #changeSource(): void {
    const random = this.#random;
    const placesIn = (parent: Part): [Part, Part][] =>
      parent.children.flatMap((part): [Part, Part][] => [[part, parent], ...placesIn(part)]);
    const [part, parent] = random.pick(placesIn(this.#root));
    const siblings = parent.children;
    const index = siblings.indexOf(part);
    const edits: (() => unknown)[] = [];
    if (siblings.length > 1) edits.push(() => siblings.splice(index, 1));
    if (part.text) edits.push(() => (part.text = this.#wording()));
    if (!part.text && !part.isList)
      edits.push(() => (siblings[index] = this.#successor(part, parent)));
    if (parent.isList) {
      edits.push(
        () => siblings.splice(index, 0, part.text ? this.#text("") : this.#object("")),
        () => siblings.splice(random.below(siblings.length), 0, ...siblings.splice(index, 1)),
      );
    } else {
      const objects = [this.#root, ...placesIn(this.#root).map(([other]) => other)].filter(
        ({ text, isList }) => !text && !isList,
      );
      const other = random.pick(objects);
      const sibling = random.pick(siblings);
      edits.push(
        () => (part.key = this.#freeKey(parent)),
        () => siblings.push(this.#text(this.#freeKey(parent))),
        () => ([part.key, sibling.key] = [sibling.key, part.key]),
      );
      if (part.text && siblings.length > 1 && !other.children.some(({ key }) => key === part.key))
        edits.push(() => other.children.push(...siblings.splice(index, 1)));
    }
    random.pick(edits)();
    this.#texts();
  }

  #open(): i18n.Translation[] {
    const english = stringify(this.#dataOf(this.#root, [], ({ text }) => text) as object, {
      lists: this.#lists,
    });
    const document = parseDocument(this.#german);
    const source = new i18n.SourceFile(parseDocument(english), "en");
    return [
      new i18n.Translation({
        name: "de.stache",
        locale: "de",
        source,
        document,
        checker: new i18n.Checker(),
        create: () => document,
      }),
    ];
  }

  #run(command: (translations: i18n.Translation[]) => unknown): string {
    const translations = this.#open();
    command(translations);
    return (this.#german = String(translations[0]!.texts!.document));
  }

  #held(): Held[] {
    const document = parseDocument(this.#german);
    return document.paths().flatMap((path) => {
      const { text, [STAMP]: stamp } = document.getBlock(path)!;
      const [id, source] = text.split("=");
      return source ? { path, text, stamp, id: Number(id), source } : [];
    });
  }

  #texts(): Text[] {
    const texts: Text[] = [];
    this.#dataOf(this.#root, [], (text) => texts.push(text));
    return texts;
  }

  #dataOf(part: Part, path: Path, valueOf: (text: Text) => unknown, parentId?: number): unknown {
    const { id, text, children } = part;
    if (text) {
      this.#names.set(id, (this.#names.get(id) ?? new Set<string>()).add(nameOf(path)));
      return valueOf({ id, parentId, text, path });
    }
    return part.isList
      ? children.map((child, index) => this.#dataOf(child, [...path, index], valueOf, id))
      : Object.fromEntries(
          children.map((child) => [
            child.key,
            this.#dataOf(child, [...path, child.key], valueOf, id),
          ]),
        );
  }

  #freeKey({ children }: Part): string {
    const key = this.#random.pick(KEYS);
    return children.some((child) => child.key === key) ? `key${this.#count++}` : key;
  }

  #wording(): string {
    const kind = this.#random.below(6);
    if (kind > 1) return this.#random.pick(WORDS);
    return kind ? `Text ${this.#count++}.` : `This is the long sentence ${this.#count++}.`;
  }

  #text(key: string): Part {
    return { ...this.#parent(key, []), text: this.#wording() };
  }

  #object(key: string): Part {
    const keys = KEYS.slice(0, 2 + this.#random.below(2));
    return this.#parent(
      key,
      keys.map((own) => this.#text(own)),
    );
  }

  /** Another dialog in the place of this one, with the same "OK" if that has one. */
  #successor(old: Part, parent: Part): Part {
    const texts = old.children.map(({ key, text }) => ({
      ...this.#text(key),
      text: text === "OK" ? text : `Text ${this.#count++}.`,
    }));
    return this.#parent(parent.isList ? "" : `key${this.#count++}`, texts);
  }

  #list(key: string, item: () => Part): Part {
    return {
      ...this.#parent(key, Array.from({ length: 2 + this.#random.below(3) }, item)),
      isList: true,
    };
  }

  #parent(key: string, children: Part[]): Part {
    return { id: 100 + this.#count++, key, children };
  }
}

/** A translation in the file. `id` and `source` are those of the text that it was made for. */
interface Held {
  path: Path;
  text: string;
  stamp: unknown;
  id: number;
  source: string;
}

const nameOf = (path: Path): string => String(path.findLast((key) => typeof key === "string"));

async function inSession<Result>(
  random: Random,
  work: (session: Session) => Result | Promise<Result>,
): Promise<Result> {
  const session = new Session(random);
  try {
    return await work(session);
  } catch (error) {
    throw new Error([(error as Error).message, ...session.log].join("\n"), { cause: error });
  }
}

export function checkRandomSession(random: Random): Promise<Session["counts"]> {
  return inSession(random, async (session) => {
    for (let left = 10; left > 0; left--) await session.step();
    session.sync();
    session.checkDottedTwin();
    return session.counts;
  });
}

export function checkConvertedProject(random: Random): Promise<number> {
  return inSession(random, (session) => session.checkWithoutStamps());
}
