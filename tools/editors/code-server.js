// A real VS Code, as code-server from the npm registry, to be driven through a browser.
import { spawn } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { vi } from "vitest";
import { writeFiles } from "../../test-fixtures/helpers.js";
import { env, fetchNode, run } from "../installing.js";

const VERSION = "4.139.1";
/** It takes two minutes and 1 GB to install, so it is kept between runs. */
const HOME = join(tmpdir(), `stache-code-server-${VERSION}`);
const ENTRY = join(HOME, "node_modules/code-server/out/node/entry.js");

const pathWith = (node) => dirname(node) + delimiter + env.PATH;

function install(node) {
  if (existsSync(join(HOME, "installed"))) return;
  writeFiles(HOME, { "package.json": "{}" });
  const prefix = dirname(dirname(node));
  const building = [
    `PATH=${pathWith(node)}`,
    `npm_config_nodedir=${prefix}`,
    // conda-forge keeps the headers of libuv beside Node's folder of headers, and not in it.
    `CPATH=${join(prefix, "include")}`,
  ];
  const npm = (cwd, ...words) => run(cwd, "env", ...building, "npm", ...words);
  npm(HOME, "install", "--ignore-scripts", `code-server@${VERSION}`);
  const vscode = join(HOME, "node_modules/code-server/lib/vscode");
  for (const folder of [vscode, join(vscode, "extensions")])
    npm(folder, "install", "--omit=dev", "--ignore-scripts");
  npm(vscode, "rebuild", "@vscode/spdlog", "@vscode/native-watchdog");
  writeFileSync(join(HOME, "installed"), "");
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts it on the loopback address, with an extension and no gallery. Its data goes in `folder`. */
export async function startCodeServer(folder, vsix) {
  const node = fetchNode(HOME, 24);
  install(node);
  const settings = {
    // As on the desktop. In a browser, VS Code saves after each pause and marks no tab as unsaved,
    // so a test could read the file before its last key is in it.
    "files.autoSave": "off",
    "workbench.startupEditor": "none",
    "chat.disableAIFeatures": true,
    "workbench.secondarySideBar.defaultVisibility": "hidden",
  };
  writeFiles(folder, {
    "data/User/settings.json": JSON.stringify(settings),
    "config.yaml": "auth: none\n",
  });
  const own = [
    ENTRY,
    "--config",
    join(folder, "config.yaml"),
    "--user-data-dir",
    join(folder, "data"),
    "--extensions-dir",
    join(folder, "extensions"),
  ];
  run(folder, "env", "EXTENSIONS_GALLERY={}", node, ...own, "--install-extension", vsix);

  const address = `127.0.0.1:${await freePort()}`;
  const quiet = ["telemetry", "update-check", "proxy", "workspace-trust"].map(
    (name) => `--disable-${name}`,
  );
  const server = spawn(node, [...own, "--bind-addr", address, ...quiet], {
    env: { ...env, PATH: pathWith(node), EXTENSIONS_GALLERY: "{}" },
    stdio: "ignore",
    detached: true,
  });
  const url = `http://${address}`;
  const stop = () => process.kill(-server.pid);
  try {
    await vi.waitFor(() => fetch(`${url}/healthz`), { timeout: 60_000 });
  } catch (error) {
    stop();
    throw error;
  }
  return { url, stop };
}
