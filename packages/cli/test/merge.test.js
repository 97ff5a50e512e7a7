import { readdirSync } from "node:fs";
import { extract } from "@stache-backwards/core";
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { slowTest, tag } from "../../../test-fixtures/helpers.js";
import { gitProject } from "./git.js";
import { project } from "./stache.js";

const [ann, bob] = ["Ann", "Bob"].map((name) => ({ name, role: "dev" }));
const [BASE, SWAPPED, ADMIN, MERGED] = [
  [ann, bob],
  [bob, ann],
  [ann, { ...bob, admin: "yes" }],
  [{ ...bob, admin: "yes" }, ann],
].map((team) => stringify({ team }));
const WORDS = ["merge", "base", "ours", "theirs"];

/** A repository whose branches `ours` and `theirs` have each changed one file. */
function repository(name, [base, ours, theirs]) {
  const site = gitProject({ [name]: base, ".gitattributes": "*.stache merge=stache\n" });
  site.git('git config merge.stache.driver "$STACHE merge %O %A %B --name %P --marker-size %L"');
  site.commit("theirs", { [name]: theirs }, "main");
  site.commit("ours", { [name]: ours }, "main");
  return site;
}

test.for([
  ["merge --no-edit", "my team.stache", (text) => Buffer.from(text)],
  ["rebase", "crlf.stache", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["cherry-pick", "wide.stache", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("git %s of %s keeps the change on its item", ([command, name, save]) => {
  const { git, bytes, cwd } = repository(name, [BASE, SWAPPED, ADMIN].map(save));
  git(`git ${command} theirs`);
  expect(bytes(name)).toEqual(save(MERGED));
  expect(readdirSync(cwd).sort()).toEqual([".git", ".gitattributes", name]);
});

test("git stops at a conflict, which is named", () => {
  const { shell, read } = repository(
    "a b.stache",
    ["x", "y", "z"].map((title) => stringify({ title })),
  );
  expect(shell("git merge theirs")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a b.stache: title: Each side"),
  });
  expect(read("a b.stache")).toMatch(/^<{7} ours\n.*\}y\{.*\n={7}\n.*\}z\{.*\n>{7} theirs\n$/);
});

test("--audit fails where git alone would be wrong, and writes nothing", async () => {
  const { run, git } = repository("a.stache", [BASE, SWAPPED, ADMIN]);
  const state = () => git("find . -type f | sort | xargs cksum").stdout;
  const before = state();
  expect(await run("merge", "--audit", "ours", "theirs")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.stache: .*other data/),
  });
  expect(state()).toBe(before);
  git("git config --remove-section merge.stache; git merge --no-edit theirs");
  expect(extract(git("cat a.stache").stdout).team[1]).toMatchObject({ name: "Ann", admin: "yes" });
  expect(await run("merge", "--audit", "ours", "nowhere")).toMatchObject({ status: 2 });
});

slowTest.for([
  [
    "a conflict that git misses",
    { a: "1", b: "2" },
    { x: "A", a: "1", b: "2" },
    { a: "1", b: "2", x: "B" },
    1,
  ],
  ["a merge that git gets right", { a: "1", b: "2" }, { a: "A", b: "2" }, { a: "1", b: "B" }, 0],
  ["a conflict that git stops at", { a: "1" }, { a: "A" }, { a: "B" }, 0],
])("--audit of %s", async ([, base, ours, theirs, status]) => {
  const { run } = repository(
    "a.stache",
    [base, ours, theirs].map((data) => stringify(data)),
  );
  expect(await run("merge", "--audit", "ours", "theirs")).toMatchObject({
    status,
    stderr: expect.stringContaining("Audited 1 file"),
  });
});

test("it names a rename, and --stdout writes nothing", async () => {
  const files = {
    base: stringify({ nav: { a: "A" } }),
    ours: stringify({ menu: { a: "A" } }),
    theirs: stringify({ nav: { a: "A", b: "B" } }),
  };
  const { run, read } = project(files);
  expect(await run(...WORDS, "--stdout", "--name", "n.stache")).toEqual({
    status: 0,
    stdout: stringify({ menu: { a: "A", b: "B" } }),
    stderr: "n.stache: Followed the rename of nav to menu.\n",
  });
  expect(read("ours")).toBe(files.ours);
});

test("a side that does not read is merged by lines, and that fails", async () => {
  const text = (a, b) => `${tag('key="a"', a)}\n\n${b}\n`;
  const { run, read } = project({
    base: text("1", ""),
    ours: text("2", ""),
    theirs: text("1", "{{broken}}"),
  });
  expect(await run(...WORDS)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/ours \(theirs\):3:1[^]*by lines/),
  });
  expect(read("ours")).toBe(text("2", "{{broken}}"));

  const latin = project({
    base: text("1", ""),
    ours: Buffer.from(text("é", ""), "latin1"),
    theirs: text("3", ""),
  });
  expect(await latin.run(...WORDS, "--marker-size", "9")).toMatchObject({ status: 1 });
  expect(latin.bytes("ours").toString("latin1")).toMatch(/^<{9} ours\n.*é/);
});

test("diff shows the changed lines of a long text, also under git difftool", async () => {
  const [old, now] = [
    { t: "a\nb\nc", n: 1 },
    { t: "a\nB\nc", n: 2 },
  ].map((data) => stringify(data));
  const { run } = project({ old, now });
  const shown = "changed t\n- b\n+ B\nchanged n: 1 → 2\n";
  expect(await run("diff", "old", "now")).toMatchObject({ status: 0, stdout: shown });
  expect(await run("diff", "old", "old", "--exit-code")).toMatchObject({ status: 0, stdout: "" });
  const { status, stdout } = await run("diff", "old", "now", "--json", "--exit-code");
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    ["t", "n"].map((key) => ({ kind: "changed", path: [key] })),
  ]);
  const { git } = repository("a.stache", [old, now, BASE]);
  expect(git('git difftool -y -x "$STACHE diff" HEAD~ HEAD').stdout).toBe(`a.stache:\n${shown}`);
});

test.for(["NUL", "nul", "/dev/null"])("diff takes %s for an empty file", async (device) => {
  const { run } = project({ a: stringify({ t: "x" }) });
  expect((await run("diff", device, "a")).stdout).toBe('added t: "x"\n');
  expect((await run("diff", "a", device)).stdout).toBe('removed t: "x"\n');
});

test("diff reads a file that is really named NUL", async () => {
  const text = stringify({ t: "x" });
  expect((await project({ NUL: text, a: text }).run("diff", "NUL", "a")).stdout).toBe("");
});
