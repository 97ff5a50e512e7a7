// Makes what a release holds: the tarball and the extension for VS Code. Usage: pnpm release [FOLDER]
import { execSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folder = resolve(process.argv[2] ?? "release");
const tarball = join(folder, `${name}-${version}.tgz`);
const extension = join(folder, `stache-vscode-${version}.vsix`);

// Through a shell, because on Windows pnpm is a .cmd file.
const pnpm = (cwd, words) =>
  execSync(`pnpm ${words}`, { cwd, stdio: ["ignore", "pipe", "inherit"] });

mkdirSync(folder, { recursive: true });
pnpm(root, `pack --out "${tarball}"`);
pnpm(join(root, "packages/vscode"), `run package --out "${extension}"`);
console.log(`${tarball}\n${extension}`);
