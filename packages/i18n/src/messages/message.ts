// What a parser makes of a text, in any syntax, and how a translation's differs from its source's.

/** A value that is shown, such as `{name}`, or a choice between several runs of parts. */
export type Part = string | Choice;

export interface Choice {
  /** What it chooses by, such as `{count}` or `{{#if paid}}`. */
  by: string;
  /** `other` is the case for whatever no other case names. */
  cases: Map<string, Part[]>;
  /** Of a plural: whether it counts or ranks. */
  plural?: Intl.PluralRuleType;
}

export interface Message {
  parts: Part[];
  /** What else it asks of the program, such as a date or a helper. A translation may leave these out, but not add any. */
  asks: string[];
  /** The text between its placeholders. */
  rest: string;
  /** What would be a placeholder or a tag, if ICU's apostrophes did not make it text. */
  hidden?: string[];
}

export interface Problem {
  code: "PLACEHOLDER" | "MARKUP" | "MISSING_KEY";
  /** It goes on from "The translation". */
  phrase: string;
}

/** The placeholders that stand for the number of a plural. */
export const COUNT =
  /^(?:%?[{(<]+\.?(?:count|smart_count|n|num|number)[})>]+[a-z]?|%d as value \d+)$/i;

/** The runtime would throw, or show a tag as text. */
export class Unparsable extends Error {
  constructor(
    cause: string,
    /** The line of the text, counted from 1. */
    readonly line?: number,
  ) {
    super(cause);
  }
}

interface Leeway {
  mayLack(name: string): boolean;
  mayAdd(name: string): boolean;
}

/** A plural form may leave out or add the count, and what only some of the source's `forms` have. */
export function leewayAmong(forms: Message[] | undefined): Leeway {
  const names = forms?.map(namesIn);
  return {
    mayLack: (name) =>
      names !== undefined && (COUNT.test(name) || names.some((form) => !form.has(name))),
    mayAdd: (name) =>
      names !== undefined && (name.includes("{count}") || names.some((form) => form.has(name))),
  };
}

export function choicesIn(parts: Part[]): Choice[] {
  return parts.flatMap((part) =>
    typeof part === "string" ? [] : [part, ...choicesIn([...part.cases.values()].flat())],
  );
}

/** Everything that the program has to supply. */
export function namesIn({ parts, asks }: Message): Set<string> {
  const choices = choicesIn(parts);
  const all = [...parts, ...choices.flatMap(({ cases }) => [...cases.values()].flat())];
  return new Set([...all.map((part) => (typeof part === "string" ? part : part.by)), ...asks]);
}

/** Phrases that go on from "The translation", such as "lacks {name}". */
export function compare(source: Message, translation: Message, leeway: Leeway): string[] {
  const [allowed, found] = [namesIn(source), namesIn(translation)];
  const lacking = [...new Set(findLost(source.parts, translation.parts, []))]
    .filter((name) => !leeway.mayLack(name))
    .map((name) => (found.has(name) ? `${name} in some cases` : name));
  const added = [...found].filter((name) => !allowed.has(name) && !leeway.mayAdd(name));
  const hidden = added.filter((name) => source.hidden?.includes(name));
  const why = hidden.length
    ? `: the source's apostrophes hide ${hidden.join(", ")}. To show an apostrophe there, write two`
    : "";
  return [
    ...(lacking.length ? [`lacks ${lacking.join(", ")}`] : []),
    ...(added.length ? [`has ${added.join(", ")}, which the source lacks${why}`] : []),
    ...findRenamedCases(source, translation),
  ];
}

/** A choice of the source, and the case that it took. */
type Condition = [Choice, string];

/** The values that the source shows under some conditions, and the translation then does not. */
function findLost(source: Part[], translation: Part[], conditions: Condition[]): string[] {
  return source.flatMap((part) => {
    if (typeof part !== "string")
      return [...part.cases].flatMap(([name, parts]) =>
        findLost(parts, translation, [...conditions, [part, name]]),
      );
    // "One file" needs no number.
    const isSpeltOut = conditions.some(
      ([{ by, plural }, name]) => plural && by === part && name !== "other",
    );
    return isSpeltOut || shows(translation, part, conditions) ? [] : [part];
  });
}

function shows(parts: Part[], value: string, conditions: Condition[]): boolean {
  return parts.some((part) =>
    typeof part === "string"
      ? part === value
      : possibleCases(part, value, conditions).every((own) => shows(own, value, conditions)),
  );
}

function possibleCases(
  { by, cases, plural }: Choice,
  value: string,
  conditions: Condition[],
): Part[][] {
  const other = cases.get("other")!;
  if (plural && by === value) return [other];
  const [choice, taken] = conditions.findLast(([source]) => source.by === by) ?? [];
  if (taken !== undefined && taken !== "other") return [cases.get(taken) ?? other];
  return [...cases].flatMap(([name, parts]) =>
    name !== "other" && choice?.cases.has(name) ? [] : [parts],
  );
}

/** A `select` that has lost one case and gained another was probably translated, and would never take it. */
function findRenamedCases(source: Message, translation: Message): string[] {
  const casesOf = (message: Message, by: string): string[] =>
    choicesIn(message.parts).flatMap((choice) =>
      choice.by === by && !choice.plural ? [...choice.cases.keys()] : [],
    );
  return [...new Set(choicesIn(translation.parts).map(({ by }) => by))].flatMap((by) => {
    const [known, found] = [casesOf(source, by), casesOf(translation, by)];
    const unknown = found.filter((name) => !known.includes(name));
    const gone = known.filter((name) => !found.includes(name));
    return unknown.length && gone.length
      ? `has the case ${unknown.join(", ")} of ${by} where the source has ${gone.join(", ")}`
      : [];
  });
}
