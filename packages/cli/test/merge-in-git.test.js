import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { inRepo, slowTest, tag, writeFiles } from "../../../test-fixtures/helpers.js";
import { fencesOf } from "../../../tools/installing.js";
import { gitProject } from "./git.js";

const OLD_LINE = `git config merge.stache.driver "$STACHE merge %O %A %B --name %P --marker-size %L"`;
const ATTRIBUTES = { ".gitattributes": "*.stache merge=stache\n" };
const file = (data) => ({ "a.stache": stringify(data) });
const [ann, bob] = ["Ann", "Bob"].map((name) => ({ name, role: "dev" }));
const admin = { ...bob, admin: "yes" };

/** On the branch `ours`, with the branch `theirs` to merge. */
function branched(base, ours, theirs, others = ATTRIBUTES) {
  const site = gitProject({ ...base, ...others });
  site.commit("theirs", theirs, "main");
  site.commit("ours", ours, "main");
  return site;
}
const annAndBob = (others) =>
  branched(
    ...[
      [ann, bob],
      [bob, ann],
      [ann, admin],
    ].map((team) => file({ team })),
    others,
  );
const LINK = `mkdir -p "web 100%/node_modules"; ln -s ${inRepo("")} "web 100%/node_modules/stache-backwards"`;

test("--install can run twice, and its driver merges by address", () => {
  const { git, read } = annAndBob({ ".gitattributes": "*.png binary\r\n*.jpg binary" });
  git(
    `${LINK}; cd "web 100%"; $STACHE merge --install; cp ../.git/config once; $STACHE merge --install`,
  );
  expect(read(".gitattributes")).toBe("*.png binary\r\n*.jpg binary\r\n*.stache merge=stache\r\n");
  expect(read(".git/config")).toBe(read("web 100%/once"));
  expect(read(".git/config")).not.toContain("npx");
  git("git merge --no-edit theirs");
  expect(read("a.stache")).toBe(stringify({ team: [admin, ann] }));
  expect(git("ls -A").stdout).not.toContain("merge");
});

test.for([
  ["no git", "PATH=/none"],
  ["no clone", "rm -rf .git;"],
  ["a clone of another owner", "GIT_TEST_ASSUME_DIFFERENT_OWNER=1 GIT_CONFIG_GLOBAL=/dev/null"],
])("with %s, --install gives a notice, and lets an install go on", ([, setUp]) => {
  const { shell } = gitProject({ "a.stache": "" });
  expect(shell(`${setUp} $STACHE merge --install`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("driver is not installed"),
  });
  expect(shell("test -e .gitattributes").status).toBe(1);
});

test("--install from a hook of a linked worktree finds the top from a subfolder", () => {
  const { git, read, cwd } = gitProject({ "web 100%/a.stache": "" });
  const hook = `#!/bin/sh\n${LINK}; cd "web 100%"; test -n "$GIT_DIR" && $STACHE merge --install`;
  git("git worktree add -q linked");
  writeFiles(cwd, { ".git/hooks/pre-commit": hook });
  git("chmod +x .git/hooks/pre-commit; cd linked; git commit --allow-empty -qm x");
  expect(git("find . -name .gitattributes").stdout).toBe("./linked/.gitattributes\n");
  expect(read(".git/config")).toContain("./web 100%%/node_modules/");
});

test("--install uses a repository that only the environment names", () => {
  const { git, read } = gitProject({ "web/a.stache": "" });
  git('mv .git store; export GIT_DIR="$PWD/store"; $STACHE merge --install');
  git(
    'git init -q web; export GIT_DIR="$PWD/store" GIT_WORK_TREE="$PWD"; cd web; $STACHE merge --install',
  );
  expect(read("store/config")).toContain("driver");
  expect(read("web/.git/config")).not.toContain("driver");
});

test.for(["$PWD/.git", "../.git"])(
  "inside another clone, --audit follows a GIT_DIR of %s, as git does",
  (path) => {
    const { git, shell } = annAndBob();
    git("git clone -q . other; cd other; git branch theirs origin/main");
    const audit = "cd other; $STACHE merge --audit ours theirs";
    expect(shell(audit).status).toBe(0);
    expect(shell(`export GIT_DIR="${path}"; ${audit}`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.stache: Git would merge/),
    });
    expect(shell(`export GIT_DIR="${path}x"; ${audit}`).stderr).toContain("not a git repository");
  },
);

test("--audit takes a hook's relative GIT_DIR from the top of the clone", () => {
  const { stdout } = annAndBob().shell(
    "mkdir web; cd web; GIT_DIR=.git $STACHE merge --audit ours theirs",
  );
  expect(stdout).toMatch(/^a\.stache: Git would merge/);
});

test("--audit works where git uses only a bare repository that is named", () => {
  const { shell, cwd } = annAndBob();
  const realGit = shell("command -v git").stdout.trim();
  writeFiles(cwd, { "bin/git": `#!/bin/sh\nexec ${realGit} -c safe.bareRepository=explicit "$@"` });
  const { stdout, stderr } = shell(
    'chmod +x bin/git; PATH="$PWD/bin:$PATH" $STACHE merge --audit ours theirs',
  );
  expect(stdout + stderr).toMatch(/^(?:error: )?a\.stache/);
});

slowTest("the docs' line for git difftool works in a project in a subfolder", () => {
  const manifest = '{ "dependencies": { "stache-backwards": "*" } }';
  const { git, cwd } = gitProject({ "web 100%/package.json": manifest });
  writeFiles(cwd, { "web 100%/a.stache": stringify({ a: "x" }) });
  const { "review.sh": line } = fencesOf("docs/merging.md", "review.sh");
  const { stdout } = git(`git add .; ${LINK}; cd "web 100%"; mkdir node_modules/.bin
    ln -s ../stache-backwards/dist/stache.cjs node_modules/.bin/stache
    export npm_config_offline=true; unset npm_config_local_prefix; ${line}`);
  expect(stdout).toBe('web 100%/a.stache:\nadded a: "x"\n');
});

test("--install fails where another line overrides it", () => {
  const { shell } = gitProject({ ".gitattributes": "*.stache merge=stache\n* merge=union\n" });
  expect(shell("$STACHE merge --install")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("merge=union"),
  });
});

slowTest.for([
  ["the same line", { a: "O", b: "2" }, { a: "T", b: "2" }, "utf8", /<{7} ours\n.*O.*\n={7}\n.*T/],
  ["other lines", { a: "O", b: "2" }, { a: "1", b: "T" }, "utf8", /\}O\{[^]*\}T\{/],
  ["UTF-16", { a: "O", b: "2" }, { a: "1", b: "T" }, "utf16le", /<{7} ours\n[^]*O[^]*={7}[^]*T/],
])(
  "without node_modules, edits to %s are kept, and git stops",
  ([, ours, theirs, encoding, text]) => {
    const versions = [{ a: "1", b: "2" }, ours, theirs].map((data) => ({
      "a.stache": Buffer.from(stringify(data), encoding),
    }));
    const { git, shell, read } = branched(...versions);
    git(`${LINK}; (cd "web 100%"; $STACHE merge --install); git worktree add -q --detach tree`);
    const { status, stderr } = shell("cd tree; git merge theirs");
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.stache: stache did not run")]);
    expect(read("tree/a.stache")).toMatch(text);
    expect(git("ls -A tree").stdout).not.toContain("merge");
  },
);

slowTest.for([OLD_LINE, "$STACHE merge --install"])(
  "rerere replays a resolution after %s",
  (setUp) => {
    const version = (title, team = [ann, bob]) => file({ title, team });
    const { git, shell, read, commit, cwd } = branched(version("B"), version("O"), version("T"));
    git(`${setUp}; git config rerere.enabled true`);
    expect(shell("git merge theirs").status).toBe(1);
    writeFiles(cwd, version("Both", [ann, admin]));
    git("git commit -qam merged; git reset -q --hard HEAD~");
    commit("ours", version("O", [bob, ann]));
    expect(shell("git merge theirs").stderr).toContain("using previous resolution");
    expect(read("a.stache")).toBe(version("Both", [admin, ann])["a.stache"]);
  },
);

/** Each branch has merged the other's first commit, and then holds `ours` or `theirs`. */
function crissCross(base, first, second, ours, theirs) {
  const site = branched(file(base), file(first), file(second));
  site.git(`${OLD_LINE}; git tag first ours; git tag second theirs`);
  for (const [branch, other, data] of [
    ["theirs", "first", theirs],
    ["ours", "second", ours],
  ]) {
    site.git(`git checkout -q ${branch}; git merge -q --no-commit -s ours ${other}`);
    writeFiles(site.cwd, file(data));
    site.git("git commit -qam merged");
  }
  return site;
}

slowTest("a criss-cross whose ancestors conflict is clean if both sides settled that alike", () => {
  const titled = (title, team = [ann, bob]) => ({ title, team });
  const start = [titled("B"), titled("1"), titled("2")];
  const alike = crissCross(...start, titled("1", [bob, ann]), titled("1", [ann, admin]));
  alike.git("git merge --no-edit theirs");
  expect(alike.read("a.stache")).toBe(stringify(titled("1", [admin, ann])));

  const unlike = crissCross(...start, titled("1", [bob, ann]), titled("2", [ann, admin]));
  expect(unlike.shell("git merge theirs").status).toBe(1);
  const [one, two] = ["1", "2"].map((title) => tag('key="title"', title));
  expect(unlike.read("a.stache")).toBe(
    `<<<<<<< ours\n${one}\n=======\n${two}\n>>>>>>> theirs\n\n${stringify({ team: [admin, ann] })}`,
  );
});

slowTest(
  "a criss-cross in which one side kept a disputed key and the other deleted it has markers",
  () => {
    const { shell, read } = crissCross(
      { a: "B", z: "z" },
      { a: "1", z: "z" },
      { z: "z" },
      { a: "1", z: "z" },
      { z: "z" },
    );
    expect(shell("git merge theirs").status).toBe(1);
    expect(read("a.stache")).toMatch(/^<{7} ours\n.*\}1\{/);
  },
);

slowTest.for(["diff3", "zdiff3"])("%s shows the base", (style) => {
  const versions = ["B", "O", "T"].map((word) => file({ body: `a\n${word}\nc\n`, title: word }));
  const { shell, read } = branched(...versions);
  expect(shell(`${OLD_LINE}; git -c merge.conflictStyle=${style} merge theirs`).status).toBe(1);
  const marked = (line) =>
    `<<<<<<< ours\n${line("O")}\n||||||| base\n${line("B")}\n=======\n${line("T")}\n>>>>>>> theirs\n`;
  expect(read("a.stache")).toBe(
    `${tag('key="body"', `\na\n${marked(String)}c\n`)}\n\n${marked((word) => tag('key="title"', word))}`,
  );
});

test("check finds the longer markers that git leaves in a body", async () => {
  const versions = ["B", "O", "T"].map((word) => file({ body: `a\n${word}\nc\n` }));
  const { shell, run } = branched(...versions, { ".gitattributes": "* conflict-marker-size=12\n" });
  expect(shell("git merge theirs").status).toBe(1);
  expect((await run("check", "a.stache", "--json")).stdout).toContain("MERGE_CONFLICT");
});

slowTest("--audit follows git through a criss-cross", async () => {
  const version = (a, b, team = [ann, bob]) => ({ a, x: "x", y: "y", b, z: "z", team });
  const { run } = crissCross(
    version("0", "0"),
    version("1", "0"),
    version("0", "2"),
    version("3", "2", [bob, ann]),
    version("1", "4", [ann, admin]),
  );
  expect(await run("merge", "--audit", "ours", "theirs")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.stache: .*other data/),
  });
});

slowTest(
  "--audit checks the merge commit of a forge, and passes one made with the driver",
  async () => {
    const { run, git, commit } = annAndBob();
    git("git checkout -q --detach theirs; git merge -q --no-edit ours; git tag forge");
    const audit = (...revisions) => run("merge", "--audit", ...revisions);
    const finding = { status: 1, stderr: expect.stringContaining("Audited 1 file") };
    expect(await audit("theirs", "forge")).toMatchObject(finding);
    commit("theirs", { "later.txt": "The target has moved on." });
    expect(await audit("theirs", "forge")).toMatchObject(finding);
    git(`${OLD_LINE}; git checkout -q ours; git merge -q --no-edit theirs`);
    expect(await audit("theirs", "ours")).toMatchObject({ status: 0 });
  },
);

slowTest(
  "--audit checks each merge that the branch brings, until its result is mended",
  async () => {
    const { run, git, commit } = annAndBob();
    git('git merge -q --no-edit theirs -m "Update branch"');
    const audit = () => run("merge", "--audit", "theirs", "ours");
    commit("ours", { "later.txt": "The branch has moved on." });
    expect(await audit()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/other data.*That was in/),
    });
    commit("ours", file({ team: [admin, ann], added: "since" }));
    expect(await audit()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Audited 1"),
    });
  },
);

slowTest("--audit fails in a shallow clone", () => {
  const { git, shell } = annAndBob();
  git('git merge -q --no-edit theirs; git clone -q --depth 1 "file://$PWD" shallow');
  const { status, stderr } = shell("cd shallow; $STACHE merge --audit HEAD HEAD");
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot tell")]);
});
