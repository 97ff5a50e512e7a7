// For the tests that install the packed product, as a user would. They need the npm registry.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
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

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function packRoot(base) {
  const tarball = join(base, "root.tgz");
  run(inRepo(""), "pnpm", "pack", "--out", tarball);
  return tarball;
}

/** Makes a repository of the files as they are now, committed or not. */
export function copyRepo(folder) {
  const files = run(inRepo(""), "git", "ls-files", "-z", "-co", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(inRepo(name))))
    cpSync(inRepo(file), join(folder, file));
  const git = (...words) => run(folder, "git", ...words);
  git("init", "--initial-branch=main");
  git("config", "user.name", "test");
  git("config", "user.email", "test@example.invalid");
  git("add", ".");
  git("commit", "-m", "Copy");
  return folder;
}

function installNode(folder, major) {
  const path = join(folder, "bin/node");
  if (existsSync(path)) return path;
  if (attempt(tmpdir(), "micromamba", "--version").error)
    throw new Error(
      `This test needs Node ${major}. Set NODE_${major} to the path of its program, or install micromamba, which fetches it from conda-forge.`,
    );
  const source = ["--override-channels", "--channel", "conda-forge", `nodejs=${major}`];
  run(tmpdir(), "micromamba", "create", "--yes", "--prefix", folder, ...source);
  return path;
}

/** The path of that major version of Node: the one that the environment names, or conda-forge's. */
export function fetchNode(base, major) {
  const path = env[`NODE_${major}`] ?? installNode(join(base, `node-${major}`), major);
  expect(run(tmpdir(), path, "--version")).toMatch(`v${major}.`);
  return path;
}

/** The named code fences of a page, so that a test uses just the lines that the docs give. */
export function fencesOf(page, ...names) {
  const fences = [...readFileSync(inRepo(page), "utf8").matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)];
  return Object.fromEntries(
    names.map((name) => [name, fences.find((fence) => fence[1] === name)[2]]),
  );
}
