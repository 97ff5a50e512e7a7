import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { version } from "../package.json";
import { project } from "./stache.js";

const page = `{{! Title }}\r\n${tag("key='title'", "Old")}\r\n${tag('path="n[0]" type="bigint"', "12345678901234567890")}\r\n`;

test("--help has examples, and --version the version", async () => {
  const { run } = project();
  for (const command of [[], ["convert"], ["migrate"], ["check"], ["get"], ["set"]]) {
    expect(await run(...command, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:\n  stache "),
    });
  }
  expect((await run("--version")).stdout).toBe(`${version}\n`);
});

test.for([
  [[], "Usage:"],
  [["chekc"], "Did you mean check?"],
  [["get", "none.stache"], "no such file"],
  [["get", "."], "is a folder"],
  [["get", "a.stache", "a["], "malformed"],
  [["get", "a.stache", "--encoding", "klingon"], "is unknown"],
  [["check", "*.none"], "No .stache file"],
  [["set", "-", "a", "-"], "not both"],
  [["set", "a.stache", "a", "{", "--json"], "not JSON"],
  [["migrate", "none.mjs", "a.stache"], "no such module"],
  [["migrate", "empty.mjs", "a.stache"], "default export"],
  [["convert", "a.stache", "--to", "xml"], "Allowed choices"],
  [["convert", "a.stache", "empty.mjs", "--to", "json"], "--out-dir"],
])("%j is a usage error", async ([words, cause]) => {
  const { status, stdout, stderr } = await project({ "a.stache": page, "empty.mjs": "" }).run(
    ...words,
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain("    at ");
});

test("get prints text as it is, and anything else as JSON", async () => {
  const { run, pipe } = project({ "a.stache": page });
  expect((await run("get", "a.stache", "title")).stdout).toBe("Old");
  expect((await pipe(page, "get", "-", "n")).stdout).toBe("[\n  12345678901234567890\n]\n");
  expect(await run("get", "a.stache", "toString")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("does not exist"),
  });
});

test("set edits in place, or through pipes", async () => {
  const { run, pipe, read } = project({ "a.stache": page });
  expect(await run("set", "a.stache", "title", "New")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(read("a.stache")).toBe(page.replace("Old", "New"));
  await pipe("two\nlines\n", "set", "a.stache", "title", "-");
  await run("set", "a.stache", "n", "[98765432109876543210]", "--json");
  expect(read("a.stache")).toBe(
    page.replace("Old", "\r\ntwo\r\nlines\r\n").replace(/\d{20}/, "98765432109876543210"),
  );
  expect((await pipe(page, "set", "-", "title", "New")).stdout).toBe(page.replace("Old", "New"));
  expect(await run("set", "a.stache", "title.x", "")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.stache: title is a value"),
  });
});

test("set warns when it turns a typed value into text", async () => {
  const { run } = project({ "a.stache": page });
  expect(await run("set", "a.stache", "n[0]", "7")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("add --json"),
  });
});

test("takes the shell's pipes as files", () => {
  expect(project({ "a.stache": page }).shell("$STACHE check <(cat a.stache)").status).toBe(0);
});

test("--block-name and --escapers", async () => {
  const { run } = project({
    "a.stache": '{{{{t key="a" escape="up"}}}}x{{{{/t}}}}',
    "e.mjs": "export default { up: (text) => text.toUpperCase() };",
  });
  expect(
    (await run("get", "a.stache", "a", "--block-name", "t", "--escapers", "e.mjs")).stdout,
  ).toBe("X");
});

test("a closed pipe is no error", () => {
  const { shell } = project({ "a.stache": tag('key="a"', "x".repeat(1 << 22)) });
  expect(shell("set -o pipefail; $STACHE get a.stache a | head -c 1")).toMatchObject({
    status: 0,
    stdout: "x",
    stderr: "",
  });
});

const hasScript = process.platform === "linux" && !spawnSync("script", ["--version"]).error;
test.runIf(hasScript)("a terminal gets colour, and no commands from a file", async () => {
  const { shell, run } = project({ "a.stache": tag('key="a"', "\x1b[2J"), "b.stache": "{{x}}" });
  const onTerminal = (words) => shell(`script -qec "$STACHE ${words}" /dev/null`).stdout;
  expect(onTerminal("get a.stache a")).toBe("\\u001b[2J\r\n");
  expect(onTerminal("check b.stache")).toContain("\x1b[31merror");
  expect((await run("get", "a.stache", "a")).stdout).toBe("\x1b[2J");
  expect((await run("check", "b.stache")).stdout).not.toContain("\x1b");
});

describe("encodings", () => {
  const source = (text) => `{{! é }}\r\n${tag('key="a"', text)}`;
  const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

  test.for([
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE without one", (text) => Buffer.from(text, "utf16le").swap16()],
    ["UTF-8, in spite of the flag", (text) => Buffer.from(text)],
    ["Windows-1252", windows1252],
  ])("%s is read, and written back", async ([, encode]) => {
    const { run, bytes } = project({ "a.stache": encode(source("€")) });
    expect((await run("get", "a.stache", "a", "--encoding", "windows-1252")).stdout).toBe("€");
    expect((await run("set", "a.stache", "a", "€ü", "--encoding", "windows-1252")).status).toBe(0);
    expect(bytes("a.stache")).toEqual(encode(source("€ü")));
  });

  test("a code page has to be named, and the new text has to fit it", async () => {
    const { run, bytes } = project({ "a.stache": windows1252(source("€")) });
    expect(await run("get", "a.stache")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a.stache:1:5: .*--encoding windows-1252.\n {2}1 \| /),
    });
    expect(await run("set", "a.stache", "a", "日", "--encoding", "windows-1252")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"日" does not fit'),
    });
    expect(bytes("a.stache")).toEqual(windows1252(source("€")));
  });
});
