// Installs the tarball in each place, and runs smoke.js there. It needs only Node and the npm registry.
// Usage: pnpm test:smoke [--tarball FILE] [npm|pnpm|yarn|yarn-pnp|bun|wine|wine-pnp …]
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tarball: { type: "string" } },
});
// On GitHub's Windows, this folder is on another drive than the system's temporary one.
const base = fs.mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "stache-smoke-"));
const tarball = join(base, "stache-backwards.tgz");

// What one package manager tells its scripts would confuse the next.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:npm_(?!config_registry)|NODE_PATH)/i.test(name),
);
const registry = new URL(String(execSync("npm config get registry")).trim());
const env = {
  ...Object.fromEntries(inherited),
  npm_config_registry: registry.href,
  YARN_REGISTRY: registry.href,
};
const shell = (cwd, command, own = env) =>
  execSync(command, { cwd, env: own, stdio: ["ignore", "inherit", "inherit"] });

const DEPENDENCIES = "stache-backwards@file:../stache-backwards.tgz prettier@3";

function withInstaller(add, node = "node", own = env) {
  return (folder) => {
    shell(folder, `${add} ${DEPENDENCIES}`, own);
    shell(folder, `${node} smoke.js`, own);
  };
}

const NPM = "npm install --silent --no-audit --no-fund";
const YARN_4 = "npx -y -p @yarnpkg/cli-dist@4 yarn";
const YARN_4_ENV = {
  ...env,
  YARN_REGISTRY: undefined,
  YARN_NPM_REGISTRY_SERVER: registry.href,
  YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
  YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
  YARN_ENABLE_TELEMETRY: "0",
};

/** What the docs tell users of Yarn 4 to type in place of each form of `npx`. */
function followYarnAdvice(folder) {
  const run = (line) => String(execSync(line, { cwd: folder, env: YARN_4_ENV, stdio: "pipe" }));
  const page = fs.readFileSync(new URL("../../docs/merging.md", import.meta.url), "utf8");
  const [difftool] = /(?<=^npx .* -- )git difftool .*/m.exec(page);
  // smoke.js leaves a clone here, on another branch than `main`.
  fs.rmSync(join(folder, ".git"), { recursive: true, force: true, maxRetries: 5 });
  fs.writeFileSync(join(folder, "a.stache"), '{{{{content key="a"}}}}old{{{{/content}}}}\n');
  run("git init --quiet --initial-branch=main && git add a.stache");
  run("git -c user.name=test -c user.email=test@example.invalid commit --quiet -m Start");
  run(`${YARN_4} stache set a.stache a new`);
  run(`${YARN_4} stache merge --audit main HEAD`);
  assert.match(run(`${YARN_4} exec ${difftool}`), /changed a: "old" .* "new"/);
}

const inWine = (path) => `Z:${path}`;

/** Windows' own Node, from conda-forge unless `WINDOWS_NODE` names its node.exe. */
function underWine(folder, nodeOptions = "") {
  const prefix = join(base, "windows-node");
  const source = "--platform win-64 --override-channels --channel conda-forge nodejs=22";
  if (!env.WINDOWS_NODE && !fs.existsSync(prefix))
    shell(base, `micromamba create --quiet --yes --prefix "${prefix}" ${source}`);
  const node = inWine(env.WINDOWS_NODE ?? join(prefix, "node.exe")).replaceAll("/", "\\");
  // Under Wine, Node's own input and output cannot be Unix pipes.
  fs.writeFileSync(
    join(folder, "smoke.cmd"),
    `@"${node}" smoke.js <NUL >smoke.log 2>&1\r\n@exit %errorlevel%\r\n`,
  );
  const wine = {
    WINEPREFIX: join(base, "wine-prefix"),
    ...env,
    NODE_OPTIONS: nodeOptions,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
    LANG: "C.UTF-8",
    LC_ALL: "C.UTF-8",
  };
  shell(base, "wineboot -i && wine reg add 'HKCU\\Software\\Wine' /v Version /d win10 /f", wine);
  try {
    shell(folder, "wine cmd /c smoke.cmd", wine);
  } finally {
    console.log(fs.readFileSync(join(folder, "smoke.log"), "utf8"));
    shell(base, "wineserver -w || true", wine);
  }
}

const PLACES = {
  npm: withInstaller(NPM),
  pnpm: withInstaller("npx -y pnpm@10 add --silent"),
  yarn: withInstaller("npx -y yarn@1 add --silent"),
  "yarn-pnp"(folder) {
    withInstaller(`${YARN_4} add`, `${YARN_4} node`, YARN_4_ENV)(folder);
    followYarnAdvice(folder);
  },
  bun: withInstaller("npx -y bun@1 add --silent"),
  wine(folder) {
    shell(folder, `${NPM} ${DEPENDENCIES}`);
    underWine(folder);
  },
  // Yarn replaces parts of `fs`, which shows where letter case does not count. These are the options of `yarn node`.
  "wine-pnp"(folder) {
    shell(folder, `${YARN_4} add ${DEPENDENCIES}`, YARN_4_ENV);
    const [hook, loader] = [".pnp.cjs", ".pnp.loader.mjs"].map((name) =>
      inWine(join(folder, name)),
    );
    underWine(
      folder,
      `--no-warnings --require "${hook}" --experimental-loader "file:///${loader}"`,
    );
  },
};

try {
  if (values.tarball) fs.copyFileSync(values.tarball, tarball);
  else
    shell(
      fileURLToPath(new URL("../..", import.meta.url)),
      `npx -y pnpm@10 --silent pack --out "${tarball}"`,
    );
  for (const name of positionals.length ? positionals : Object.keys(PLACES)) {
    if (!Object.hasOwn(PLACES, name))
      throw new Error(`Name any of ${Object.keys(PLACES).join(", ")}.`);
    console.log(`\n# ${name}`);
    const folder = join(base, name);
    fs.mkdirSync(folder);
    fs.writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    fs.copyFileSync(new URL("smoke.js", import.meta.url), join(folder, "smoke.js"));
    PLACES[name](folder);
  }
} finally {
  fs.rmSync(base, { recursive: true, force: true, maxRetries: 5 });
}
