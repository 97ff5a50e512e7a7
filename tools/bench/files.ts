// The work on one file at a time: reading a post, and changing one translation.
import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import matter from "gray-matter";
import { applyEdits, modify } from "jsonc-parser";
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";
import { type Data, GENERATORS, readWorkload } from "./workloads.js";

function readPosts(folders: string | undefined): Buffer[] {
  if (folders === undefined) {
    return Object.entries(GENERATORS.prose(1)).map(([title, body]) =>
      Buffer.from(matter.stringify(body as string, { title, date: new Date(0), tags: ["a", "b"] })),
    );
  }
  return folders.split(",").flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(?:md|markdown)$/.test(name))
      .map((name) => readFileSync(join(folder, name))),
  );
}

async function measurePosts(folders: string | undefined): Promise<string[][]> {
  const readPost = (bytes: Buffer): Data => {
    // Any options turn gray-matter's cache off.
    const { data, content } = matter(bytes.toString(), {});
    return { ...data, body: content };
  };
  const posts = readPosts(folders);
  const data = posts.map(readPost);
  const ours = data.map((post) => Buffer.from(stache.stringify(post)));
  const json = data.map((post) => Buffer.from(JSON.stringify(post)));
  deepStrictEqual(
    ours.map((bytes) => stache.extract(bytes)),
    data,
  );
  const times = await medians({
    stache: () => ours.map((bytes) => stache.extract(bytes)),
    "gray-matter": () => posts.map((bytes) => matter(bytes.toString(), {})),
    "decoding and `JSON.parse`": () => json.map((bytes): unknown => JSON.parse(bytes.toString())),
  });
  return toRows(`\`extract\` of ${posts.length} posts, from bytes`, times);
}

async function measureEdit(folders: string | undefined): Promise<string[][]> {
  const languages = folders === undefined ? GENERATORS.translations(1) : readWorkload(folders).data;
  const files = Object.values(languages).map((language) => {
    const data = language as Data;
    return {
      path: middlePath(data),
      ours: asRead(stache.stringify(data)),
      json: asRead(JSON.stringify(data, null, 2)),
    };
  });
  const tasks = {
    stache: () =>
      files.map(({ ours, path }) => {
        const document = stache.parseDocument(ours);
        document.set(path, "Changed");
        return Buffer.from(document.toString());
      }),
    "jsonc-parser's `modify`": () =>
      files.map(({ json, path }) =>
        Buffer.from(applyEdits(json, modify(json, path, "Changed", {}))),
      ),
  };
  const [ourResults = [], peerResults = []] = Object.values(tasks).map((task) => task());
  deepStrictEqual(
    ourResults.map((bytes) => stache.extract(bytes)),
    peerResults.map((bytes): unknown => JSON.parse(bytes.toString())),
  );
  return toRows(
    `open, set one key and print, ${files.length} translation files`,
    await medians(tasks),
  );
}

function middlePath(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  const entries = Object.entries(value as Data);
  const [key, child] = entries[entries.length >> 1]!;
  return [key, ...middlePath(child)];
}

function toRows(job: string, { stache: ours = NaN, ...peers }: Record<string, number>): string[][] {
  return Object.entries(peers).map(([peer, time]) => [
    job,
    `${round(ours)} ms`,
    peer,
    `${round(time / ours)}×`,
  ]);
}

export async function measureFiles(posts?: string, translations?: string): Promise<void> {
  printTable(
    ["", "ours", "against", "ratio"],
    [...(await measurePosts(posts)), ...(await measureEdit(translations))],
  );
}
