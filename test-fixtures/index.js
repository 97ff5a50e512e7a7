import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const TAGS = { $date: (text) => new Date(text), $bigint: BigInt, $number: Number };

function revive(_key, value) {
  const tag = Object.keys(TAGS).find((name) => value?.[name] !== undefined);
  return tag ? TAGS[tag](value[tag]) : value;
}

function list(folder) {
  const base = fileURLToPath(new URL(`${folder}/`, import.meta.url));
  const names = readdirSync(base).filter((file) => file.endsWith(".json"));
  return names.map((json) => {
    const stem = base + json.slice(0, -".json".length);
    const bytes = readFileSync(`${stem}.stache`);
    const source = bytes.toString();
    const canonicalFile = folder === "written" ? `${stem}.stache` : `${stem}.canonical.stache`;
    return {
      name: `${folder}/${json.slice(0, -".json".length)}`,
      file: `${stem}.stache`,
      bytes,
      // Only where the file is UTF-8 text.
      source: /[\0\ufffd]/.test(source) ? undefined : source,
      canonical: existsSync(canonicalFile) ? readFileSync(canonicalFile, "utf8") : undefined,
      ...JSON.parse(readFileSync(base + json, "utf8"), revive),
    };
  });
}

export const written = list("written");
export const valid = [...list("valid"), ...written];
export const invalid = list("invalid");
