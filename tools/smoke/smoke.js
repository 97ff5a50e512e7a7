// The main jobs of the installed product, with nothing but Node. run.js copies this into a project, and starts it there.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import { extract, stringify } from "stache-backwards";

const require = createRequire(import.meta.url);
const inPackage = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);
const STACHE = inPackage("stache-backwards", "dist/stache.cjs");
const PROJECT = process.cwd();
const isWindows = process.platform === "win32";
const ignoresCase = fs.existsSync("PACKAGE.JSON");
const hasGit = !spawnSync("git", ["--version"]).error;

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, typeof content === "string" ? content : stringify(content));
  }
}
const read = (path) => extract(fs.readFileSync(path));
const script = (body) => ({ "s.mjs": `export default (doc, { file, remove }) => { ${body} };` });

function attempt(program, words, options) {
  const { status, stdout, stderr } = spawnSync(program, words, { encoding: "utf8", ...options });
  return { status, output: stdout + stderr };
}
function succeed(program, words, options) {
  const { status, output } = attempt(program, words, options);
  assert.equal(status, 0, `${words.join(" ")}\n${output}`);
  return output;
}
const stache = (...words) => succeed(process.execPath, [STACHE, ...words]);
function refusal(...words) {
  const { status, output } = attempt(process.execPath, [STACHE, ...words]);
  assert.notEqual(status, 0, output);
  return output;
}

/** Starts a migration of two files, and kills it once it has replaced the first. Returns its journal. */
function interruptMigration() {
  write({
    ...script('doc.set("runs[+]", "x")'),
    "content/a/1.stache": {},
    "content/b/2.stache": {},
    "kill.cjs": `const fs = require("fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => { renameSync(from, to); if (to.endsWith(".stache")) process.kill(process.pid, "SIGKILL"); };`,
  });
  attempt(process.execPath, ["-r", "./kill.cjs", STACHE, "migrate", "s.mjs", "content"]);
  assert.deepEqual([read("content/a/1.stache"), read("content/b/2.stache")], [{ runs: ["x"] }, {}]);
  return `content/${fs.readdirSync("content").find((name) => name.endsWith(".journal"))}`;
}

/** Each check runs in a folder of its own. One that cannot be made on this system is `false`. */
const CHECKS = {
  "stringify, under import and require"() {
    const data = { title: "é\r\n", list: [1n, new Date(0)] };
    assert.deepEqual(require("stache-backwards").extract(stringify(data)), data);
  },

  Prettier() {
    const setting = process.versions.pnp
      ? {
          ".prettierrc.cjs":
            'module.exports = { plugins: [require.resolve("stache-backwards/prettier")] };',
        }
      : { ".prettierrc": '{ "plugins": ["stache-backwards/prettier"] }' };
    write({ ...setting, "a.stache": "{{{{content  key='a'}}}}x{{{{/content}}}}" });
    succeed(process.execPath, [inPackage("prettier", "bin/prettier.cjs"), "--write", "*.stache"]);
    assert.equal(fs.readFileSync("a.stache", "utf8"), stringify({ a: "x" }));
  },

  convert() {
    write({ "posts/2024/a.md": "---\r\ntitle: Hi\r\n---\r\nText\r\n" });
    stache("convert", "posts", "--to", "stache", "--out-dir", "out");
    assert.deepEqual(read("out/2024/a.stache"), { title: "Hi", body: "Text\n" });
  },

  "a script gets paths with slashes"() {
    write({ ...script('doc.set("file", file)'), "content/blog/a.stache": {} });
    for (const given of ["content", "content/**/*.stache", join("content", "blog", "a.stache")]) {
      write({ "content/blog/a.stache": {} });
      assert.match(refusal("migrate", "s.mjs", given, "--check"), /^content\/blog\/a\.stache: /);
      stache("migrate", "s.mjs", given);
      assert.deepEqual(read("content/blog/a.stache"), { file: "content/blog/a.stache" });
    }
  },

  "a killed run is recovered, and its journal has slashes"() {
    assert.doesNotMatch(fs.readFileSync(interruptMigration(), "utf8"), /\\\\/);
    stache("recover", "content");
    assert.deepEqual(read("content/b/2.stache"), { runs: ["x"] });
  },

  "a journal that 1.0 wrote on Windows is finished"() {
    const journal = interruptMigration();
    const record = JSON.parse(fs.readFileSync(journal, "utf8"));
    const folder = isWindows ? process.cwd() : "C:\\site";
    record.command = JSON.stringify([folder, "migrate", "s.mjs", "content"]);
    for (const step of record.steps)
      for (const key of ["target", "staged"]) step[key] = step[key].replaceAll("/", "\\");
    fs.writeFileSync(journal, JSON.stringify(record));
    stache(...(isWindows ? ["migrate", "s.mjs", "content"] : ["recover", "content"]));
    for (const path of ["a/1", "b/2"])
      assert.deepEqual(read(`content/${path}.stache`), { runs: ["x"] });
  },

  "an exclusion means what it means to the file system"() {
    for (const exclusion of ["!content/Drafts/**", "!**/DRAFTS/**", "!content/Draft*/**"]) {
      write({
        ...script('doc.set("a", 1)'),
        "content/drafts/a.stache": {},
        "content/b.stache": {},
      });
      stache("migrate", "s.mjs", "content", exclusion);
      assert.deepEqual(read("content/drafts/a.stache"), ignoresCase ? {} : { a: 1 }, exclusion);
      assert.deepEqual(read("content/b.stache"), { a: 1 });
    }
  },

  "two spellings of a name are one file":
    ignoresCase &&
    (() => {
      const body = 'doc.set("a", 1); if (file.includes("pt")) remove("locales/PT-BR.stache")';
      write({ ...script(body), "locales/pt-br.stache": {}, "locales/en.stache": {} });
      stache("migrate", "s.mjs", "locales");
      assert.deepEqual(fs.readdirSync("locales"), ["en.stache"]);
    }),

  "i18n, with a name in NFD and its twin in NFC"() {
    const [source, translation] = ["en/caf\u00e9.stache", "de/cafe\u0301.stache"];
    const text = "Hello, and welcome to the café";
    write({ [source]: { hi: text }, [translation]: { hi: "Hallo" } });
    stache("i18n", "accept", "{locale}/*.stache");
    write({ [source]: { greeting: text } });
    stache("i18n", "sync", "{locale}/caf\u00e9.stache");
    assert.deepEqual(read(translation), { greeting: "Hallo" });
    stache("i18n", "status", "{locale}/*.stache", "--strict");
    assert.equal(fs.readdirSync("de").length, 1);
  },

  "single quotes get advice, and the help has none"() {
    write({ "locales/en.stache": { a: "x" } });
    assert.match(refusal("i18n", "status", "'locales/{locale}.stache'"), /Use double quotes/);
    assert.match(refusal("check", "locales", "'!locales/**'"), /Use double quotes/);
    assert.doesNotMatch(stache("i18n", "status", "--help"), /'\S*\{locale\}/);
  },

  "a file that is open in another program is named, with advice":
    isWindows &&
    (async () => {
      write({ "en.stache": { a: "x" }, "de.xlsx": "old" });
      const held = ["en.stache", "de.xlsx"].map((name) => fs.openSync(name, "r"));
      assert.match(refusal("set", "en.stache", "a", "y"), /^error: en\.stache: .*Close it/);
      const exporting = [
        "export",
        "{locale}.stache",
        "--locale",
        "de",
        "--out",
        "de.xlsx",
        "--force",
      ];
      assert.match(refusal("i18n", ...exporting), /^error: de\.xlsx: .*Close it/);

      // A file that is let go within the retries is written.
      const waiting = spawn(process.execPath, [STACHE, "set", "en.stache", "a", "y"]);
      const exit = once(waiting, "exit");
      const isStaged = () => fs.readdirSync(".").some((name) => name.endsWith("-0.tmp"));
      while (!isStaged() && waiting.exitCode === null) await new Promise(setImmediate);
      await new Promise((wake) => setTimeout(wake, 200));
      held.forEach(fs.closeSync);
      assert.deepEqual([(await exit)[0], read("en.stache")], [0, { a: "y" }]);
    }),

  "convert refuses inputs on two drives":
    parse(tmpdir()).root !== parse(PROJECT).root &&
    (() => {
      const other = fs.mkdtempSync(join(tmpdir(), "stache-smoke-"));
      write({ "a/a.json": "{}", [join(other, "b.json")]: "{}" });
      const output = refusal("convert", "a", other, "--to", "stache", "--out-dir", "out");
      fs.rmSync(other, { recursive: true });
      assert.match(output, /different drives/);
    }),

  "diff takes what git passes for an added file"() {
    write({ "a.stache": { a: "x" } });
    assert.equal(stache("diff", isWindows ? "nul" : "/dev/null", "a.stache"), 'added a: "x"\n');
  },

  "an error in a script names its line"() {
    write({ "my größe.mjs": "\nexport default () => null.x;", "a.stache": {} });
    assert.match(refusal("migrate", "my größe.mjs", "a.stache"), /\(at my größe\.mjs:2:/);
  },

  "git merges with the driver":
    hasGit &&
    (() => {
      // At the top of the project, and without what a package manager tells Node, as when git starts it.
      process.chdir(PROJECT);
      const env = { ...process.env, NODE_OPTIONS: "" };
      const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
      const git = (...words) => succeed("git", [...identity, ...words], { env });
      const commit = (list) => {
        write({ "list.stache": { list } });
        git("add", "list.stache", ".gitattributes");
        git("commit", "-m", "Edit");
      };
      git("init", "--initial-branch=main");
      stache("merge", "--install");
      commit(["a", "b"]);
      git("branch", "other");
      commit(["first", "a", "b"]);
      git("checkout", "other");
      commit(["a", "b", "last"]);
      git("merge", "main", "--no-edit");
      assert.deepEqual(read("list.stache"), { list: ["first", "a", "b", "last"] });
    }),
};

for (const [index, [name, check]] of Object.entries(CHECKS).entries()) {
  const folder = resolve(PROJECT, `check-${index}`);
  fs.mkdirSync(folder);
  process.chdir(folder);
  try {
    if (check) await check();
    console.log(`${check ? "ok     " : "skipped"} ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.stack}`);
    process.exitCode = 1;
  }
}
