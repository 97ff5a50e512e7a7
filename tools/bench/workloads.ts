import { readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { parse } from "yaml";
import { type Random, seeded } from "../random.js";

export type Data = Record<string, unknown>;

export interface Workload {
  name: string;
  data: Data;
}

const WORDS =
  "the a of and to in your account page order message could not be saved please try again later welcome thanks for reading question answer user email password title button error".split(
    " ",
  );
const FOREIGN = [
  "保存できませんでした",
  "パスワード",
  "пожалуйста",
  "сообщение",
  "größer",
  "déjà",
  "رمز عبور",
];

const repeat = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));
const phrase = (random: Random, most: number, words = WORDS): string =>
  repeat(1 + random.below(most), () => random.pick(words)).join(" ");

function html(random: Random): string {
  const cell = (): string =>
    `${" ".repeat(2 + 2 * random.below(6))}<td class="${phrase(random, 2)}" style="padding: ${random.below(30)}px;">${phrase(random, 8)}${random.below(6) ? "" : " {{name}}"}</td>\n`;
  return `<style>\n  td { color: #333; }\n</style>\n<table>\n${repeat(40 + random.below(120), cell).join("")}</table>\n`;
}

function prose(random: Random): string {
  // One curly quote makes V8 keep the whole file at two bytes a character, as real prose does.
  const line = (): string =>
    `${phrase(random, 20)}${random.pick([".", ",", ".", ' "quoted"', "’s"])}\n`;
  return repeat(4 + random.below(16), () => repeat(1 + random.below(6), line).join("")).join("\n");
}

function messages(random: Random, words: string[], depth: number): Data {
  const group: Data = {};
  for (let count = depth === 3 ? 32 : 1 + random.below(6); count > 0; count--) {
    const key = phrase(random, 2).replaceAll(" ", "_");
    group[key] =
      depth && (depth === 3 || random.below(2))
        ? messages(random, words, depth - 1)
        : phrase(random, 7, words);
  }
  return group;
}

const collect = (count: number, name: string, make: (index: number) => unknown): Data =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${name}-${index}`, make(index)]),
  );

export const GENERATORS = {
  html: (scale: number, random = seeded(1)): Data =>
    collect(40 * scale, "page", () => html(random)),
  prose: (scale: number, random = seeded(2)): Data =>
    collect(60 * scale, "post", () => prose(random)),
  // Languages share their keys, so each starts from the same seed.
  translations: (scale: number): Data =>
    collect(5 * scale, "language", (index) =>
      collect(8, "area", (area) =>
        messages(seeded(3 + area), index % 5 ? [...WORDS, ...FOREIGN] : WORDS, 3),
      ),
    ),
};

/** Folders joined by commas. JSON and YAML files are parsed, and any other file is one text. */
export function readWorkload(folders: string): Workload {
  const data: Data = {};
  for (const folder of folders.split(",")) {
    for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
      const extension = extname(file);
      if (!extension) continue;
      const text = readFileSync(join(folder, file), "utf8").replace(/\r\n?/g, "\n");
      const isData = [".json", ".yaml", ".yml"].includes(extension);
      data[isData ? file.slice(0, -extension.length) : file] = isData ? parse(text) : text;
    }
  }
  return {
    name: folders
      .split(",")
      .map((folder) => basename(folder))
      .join(" + "),
    data,
  };
}
