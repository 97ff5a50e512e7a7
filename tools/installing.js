// For the tests that install the packed product, as a user would. They need the npm registry.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { inRepo, writeFiles } from "../test-fixtures/helpers.js";

// What pnpm and Vitest tell their scripts would confuse npm and the hosts.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(?:npm_(?!config_registry)|NODE_PATH|NODE_ENV|VITEST|TEST$|BASE_URL|MODE$|DEV$|PROD$|SSR$)/.test(
      name,
    ),
);
export const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
  FORCE_COLOR: "0",
};

export const attempt = (cwd, command, ...words) =>
  spawnSync(command, words, { cwd, env, encoding: "utf8" });

export function run(cwd, command, ...words) {
  const { status, stdout, stderr } = attempt(cwd, command, ...words);
  expect(status, `${command} ${words.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function install(folder, ...specifiers) {
  writeFiles(folder, { "package.json": "{}" });
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...specifiers);
  return folder;
}

export function packRoot(base) {
  const tarball = join(base, "root.tgz");
  run(inRepo(""), "pnpm", "pack", "--out", tarball);
  return tarball;
}

/** The path of that major version of Node. */
export function fetchNode(base, major) {
  const folder = join(base, `node-${major}`);
  mkdirSync(folder);
  const path = run(
    folder,
    "npx",
    "--yes",
    `--package=node@${major}`,
    "node",
    "-p",
    "process.execPath",
  ).trim();
  expect(run(base, path, "--version")).toMatch(`v${major}.`);
  return path;
}

/** The named code fences of a page, so that a test uses just the lines that the docs give. */
export function fencesOf(page, ...names) {
  const fences = [...readFileSync(inRepo(page), "utf8").matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)];
  return Object.fromEntries(
    names.map((name) => [name, fences.find((fence) => fence[1] === name)[2]]),
  );
}
