// Names the way in which two outcomes differ, so that thousands of differences make a short list.
import { isDeepStrictEqual } from "node:util";
import { extract, StacheError } from "@stache-backwards/core";
import {
  type Block,
  EMPTY_COMMENT,
  findAttribute,
  isAddress,
  KEEP_STORED_TEXT,
  openSource,
  parseFile,
} from "@stache-backwards/core/internal";
import type { Outcome } from "./trials.js";

/** What a text is compared by, the gravest first. */
type Aspects = Record<string, unknown[]>;

/** Each says what this checkout does, against the other. There are none if the two are the same. */
export function kindsOfDifference(ours: Outcome, theirs: Outcome): string[] {
  if (isDeepStrictEqual(ours, theirs)) return [];
  if (ours.error ?? theirs.error) {
    const [now, was] = [ours, theirs].map(({ error }) => error?.code ?? "a result");
    return [now === was ? `${now} at another place` : `${now}, where it was ${was}`];
  }
  if (!isDeepStrictEqual(ours.data, theirs.data)) return ["another result"];
  const [now, was] = [topicsOf(ours), topicsOf(theirs)];
  const topics = [
    ...[...now].filter((topic) => !was.has(topic)).map((topic) => `now says "${topic}"`),
    ...[...was]
      .filter((topic) => !now.has(topic))
      .map((topic) => `no longer says "${topic}"${now.size ? "" : ", or anything"}`),
  ];
  if (topics.length) return topics;
  if (ours.text === theirs.text) return ["the same messages, in other words or for other places"];
  const aspectsOf = ours.isStache && theirs.isStache ? aspectsOfStache : aspectsOfLines;
  return [compareAspects(aspectsOf(ours.text!), aspectsOf(theirs.text!))];
}

/** Messages without the names and numbers in them: what is lost, or else how the last sentence starts. */
function topicsOf({ messages = [] }: Outcome): Set<string> {
  const topics = messages.flatMap((message) => {
    const losses = message.split("; ").flatMap((place) => {
      const loss = /loses (?:the \w+|escape=\S*(?: so its text)?)/
        .exec(place)?.[0]
        .replace(/=".*"\.?/, "");
      return loss ? loss + (/^\S+:\d+:\d+: /.test(place) ? "" : ", without a line") : [];
    });
    const bare = message.replace(/ (?:There \w+ \d+ of this kind|Both have ).*/, "");
    const lastSentence = bare.split(/[.:] (?=[A-Z])/).at(-1)!;
    return losses.length
      ? losses
      : lastSentence
          .replace(/".*"|\d+/g, "…")
          .split(" ", 8)
          .join(" ");
  });
  return new Set(topics);
}

function compareAspects(ours: Aspects, theirs: Aspects): string {
  for (const [name, now] of Object.entries(ours)) {
    const was = theirs[name] ?? [];
    if (isDeepStrictEqual(now, was)) continue;
    const change = now.length === was.length ? "other" : now.length > was.length ? "more" : "fewer";
    return `${change} ${name}`;
  }
  return "other whitespace";
}

function aspectsOfStache(text: string): Aspects {
  try {
    const source = openSource(text);
    const data = extract(text, { escapers: KEEP_STORED_TEXT, strict: false });
    const { nodes, blocks } = parseFile(source, {}, "syntax");
    const slice = ({ start, end }: Pick<Block, "start" | "end">): string =>
      source.slice(start, end);
    const remarks = nodes.filter(({ kind }) => kind !== "block").map(slice);
    const bodies = (isDate: boolean): string[] =>
      blocks
        .filter(({ tag }) => (findAttribute(tag.attributes, "type")?.value === "date") === isDate)
        .map(({ textStart, textEnd }) => source.slice(textStart, textEnd))
        .sort();
    return {
      data: [data],
      "dates that are bare days": bodies(true).filter((body) => !body.includes(":")),
      "spellings of dates": bodies(true),
      "texts of blocks": bodies(false),
      attributes: blocks
        .flatMap(({ tag }) => tag.attributes.filter((one) => !isAddress(one)).map(slice))
        .sort(),
      "words in comments":
        remarks
          .join(" ")
          .match(/[^\s{}!-]+/g)
          ?.sort() ?? [],
      "order of blocks": blocks.map(({ path }) => path),
      "places of comments": [
        nodes.flatMap((node): unknown[] =>
          node.kind === "block" ? [node.path] : (slice(node).match(/[^\s{}!-]+/g) ?? []),
        ),
      ],
      placeholders: remarks.filter((remark) => remark === EMPTY_COMMENT),
      "breaks between comments": remarks,
      "spellings of tags": blocks.map(({ tag }) => slice(tag)),
    };
  } catch (error) {
    if (error instanceof StacheError) return { "faults in the result": [error.code] };
    throw error;
  }
}

/** For YAML, TOML and JSON, and for a text with conflicts. */
function aspectsOfLines(text: string): Aspects {
  const comments = /(?:^|\s)(?:#|\/\/|\{\{!).*/gm;
  const words = (part: string): string[] => part.match(/\S+/g) ?? [];
  return {
    values: [words(text.replace(comments, " "))],
    "words in comments": words(text.match(comments)?.join(" ") ?? "").sort(),
    "places of comments": [words(text)],
  };
}
