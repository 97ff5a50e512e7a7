import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { scratch, slowTest, writeFiles } from "../../../test-fixtures/helpers.js";
import { filesOf, killAt, pauseAt, start, stepsOf } from "./interrupting.js";
import { project } from "./stache.js";

const APPEND = `export default (doc, { file, open, remove }) => {
  if (!doc.has("text")) return;
  open("c/all.stache").set("texts[+]", doc.get("text"));
  open("c/index.stache").set("files[+]", file);
  remove(file);
};`;
const BEFORE = {
  "m.mjs": APPEND,
  "c/a.stache": stringify({ text: "Alpha" }),
  "c/b.stache": stringify({ text: "Beta" }),
  "c/all.stache": stringify({ texts: ["Old"] }),
  "c/index.stache": "",
};
const AFTER = {
  "m.mjs": APPEND,
  "c/all.stache": stringify({ texts: ["Old", "Alpha", "Beta"] }),
  "c/index.stache": stringify({ files: ["c/a.stache", "c/b.stache"] }),
};
const IN_TWO_FOLDERS = { ...BEFORE, "c/d/e.stache": stringify({ text: "E" }) };
const MIGRATE = ["migrate", "m.mjs", "c"];
const NAME = ".stache-0123456789ab.journal";

const journalOf = (site) => Object.keys(filesOf(site)).find((name) => name.endsWith(".journal"));
const failure = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

function editJournal(site, change) {
  const name = journalOf(site);
  if (name) writeFiles(site.cwd, { [name]: JSON.stringify(change(JSON.parse(site.read(name)))) });
}

const knownSteps = new Map();

async function killedAmongRenames(files = BEFORE, words = MIGRATE, last = "index.stache") {
  if (!knownSteps.has(files)) knownSteps.set(files, await stepsOf(project(files), words));
  const steps = knownSteps.get(files);
  const site = project(files);
  await killAt(
    site,
    words,
    steps.findIndex((step) => /^rename/.test(step) && step.endsWith(last)),
  );
  return site;
}

/** Each disturbs a folder, and gives the command that meets it, if that is no rerun. */
const DISTURBANCES = {
  nothing() {},
  // As git stash and git checkout do, which leave untracked files.
  "tracked files restored": (site) => writeFiles(site.cwd, BEFORE),
  "staged files removed"(site) {
    for (const name of Object.keys(filesOf(site)))
      if (name.endsWith(".tmp")) rmSync(join(site.cwd, name));
  },
  "an unrelated command": () => ["set", "c/index.stache", "files[=]", "c/b.stache"],
  "the script edited": (site) => writeFiles(site.cwd, { "m.mjs": `${APPEND}\n// edited` }),
  "the journal emptied": (site) => editJournal(site, () => ({})),
  "the journal without hashes": (site) =>
    editJournal(site, (run) => ({ ...run, steps: run.steps.map(({ target }) => ({ target })) })),
  "the journal made a link"(site) {
    const name = journalOf(site);
    if (!name) return;
    writeFiles(site.cwd, { "package.json": site.read(name) });
    rmSync(join(site.cwd, name));
    symlinkSync("../package.json", join(site.cwd, name));
  },
  "the process id reused"(site) {
    editJournal(site, (run) => ({ ...run, pid: process.ppid }));
    return ["recover"];
  },
};

slowTest(
  "after a kill at any step and any disturbance, each text is in one place, or nothing is touched",
  async () => {
    const [outcomes, states] = [new Set(), new Set()];
    const content = (site) =>
      Object.entries(filesOf(site)).filter(([name]) => name.endsWith(".stache"));
    for (const step of (await stepsOf(project(BEFORE), MIGRATE)).keys()) {
      const site = project(BEFORE);
      expect(await killAt(site, MIGRATE, step)).toMatchObject({ status: null });
      // A kill before a sync leaves the same files as one after it.
      const state = JSON.stringify(filesOf(site)).replace(/stache-\w+|\d/g, "");
      if (states.has(state)) continue;
      states.add(state);
      const killed = scratch();
      cpSync(site.cwd, killed, { recursive: true });
      for (const [name, disturb] of Object.entries(DISTURBANCES)) {
        for (const entry of readdirSync(site.cwd))
          rmSync(join(site.cwd, entry), { recursive: true });
        cpSync(killed, site.cwd, { recursive: true });
        const words = disturb(site) ?? MIGRATE;
        const found = content(site);
        const { status, stderr } = await site.run(...words);
        const label = `step ${step}, ${name}: ${stderr}`;
        outcomes.add(`${name} ${status}`);
        expect(stderr, label).not.toMatch(/\n\s+at /);
        if (status) expect(content(site), label).toEqual(found);
        else
          for (const text of ["Old", "Alpha", "Beta"])
            expect(String(content(site)).split(text), label).toHaveLength(2);
        if (name === "nothing") expect(filesOf(site), label).toEqual(AFTER);
      }
    }
    const refused = Object.keys(DISTURBANCES).filter((name) => outcomes.has(`${name} 1`));
    expect(refused).toEqual(Object.keys(DISTURBANCES).slice(1, -1));
  },
);

test("a result that is gone is named, and nothing is touched", async () => {
  const site = await killedAmongRenames();
  writeFiles(site.cwd, BEFORE);
  const found = filesOf(site);
  for (const words of [MIGRATE, ["recover"]])
    expect(await site.run(...words)).toMatchObject(
      failure("c/all.stache does not hold its result"),
    );
  expect(filesOf(site)).toEqual(found);
});

slowTest.for(["c/a.stache", "c/all.stache", "c/index.stache"])(
  "%s is kept if it has changed since",
  async (name) => {
    const site = await killedAmongRenames();
    writeFiles(site.cwd, { [name]: "{{! new }}" });
    const found = filesOf(site);
    expect(await site.run(...MIGRATE)).toMatchObject(failure(`${name} has changed since`));
    expect(filesOf(site)).toEqual(found);
  },
);

slowTest(
  "in a clone, other commands only point to recover, which names what it changes",
  async () => {
    const found = filesOf(await killedAmongRenames());
    const site = project(found);
    for (const words of [
      MIGRATE,
      ["set", "c/all.stache", "x", "y"],
      ["delete", "c/all.stache", "texts"],
      ["renumber", "c", "--dry-run"],
      ["types", "c"],
      ["convert", "c/a.stache", "--to", "json", "--out-dir", "c"],
    ])
      expect(await site.run(...words)).toMatchObject(failure("stache recover c"));
    expect(await site.run("check", "c/a.stache", "--strict")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: c.\.stache-.*interrupted/),
    });
    expect((await site.run("recover", "--dry-run")).stderr).toMatch(
      /^Would change c.index.stache\nWould remove c.a.stache\nWould remove c.b.stache\n/,
    );
    expect(filesOf(site)).toEqual(found);
    expect((await site.run("recover", "c")).stderr).toMatch(/^Changed c.index.stache\nRemoved c.a/);
    expect(filesOf(site)).toEqual(AFTER);
  },
);

test("a journal reaches no folder that it has not marked, by a path or by a link", async () => {
  const killed = await killedAmongRenames();
  const run = JSON.parse(killed.read(journalOf(killed)));
  const removal = run.steps.find(({ target }) => target === "a.stache");
  for (const target of ["../mine/a.stache", "link/a.stache"]) {
    const files = {
      "mine/a.stache": BEFORE["c/a.stache"],
      [`clone/${NAME}`]: JSON.stringify({ ...run, steps: [{ ...removal, target }] }),
    };
    const site = project(files);
    symlinkSync("../mine", join(site.cwd, "clone/link"));
    expect(await site.run("recover", "clone")).toMatchObject(failure("had not marked"));
    expect(filesOf(site)).toMatchObject(files);
  }
});

test.for([
  ["null", "not a journal"],
  ["", "not a journal"],
  ['{"steps":[null]}', "not a journal"],
  ['{"steps":[{"target":"a.stache","result":1}]}', "not a journal"],
  ['"../elsewhere"', "is gone"],
  ['{"pid":1,"isCommitted":true,"steps":[{"target":"a.stache"}]}', "It was to remove c/a.stache"],
])("the journal %j gets a message, and is never acted on", async ([journal, message]) => {
  const files = { ...BEFORE, [`c/${NAME}`]: journal };
  const site = project(files);
  for (const words of [MIGRATE, ["recover"]])
    expect(await site.run(...words)).toMatchObject(failure(message));
  expect(filesOf(site)).toEqual(files);
});

slowTest("a rerun stops while the old process seems to live", async () => {
  const site = await killedAmongRenames();
  editJournal(site, (run) => ({ ...run, pid: process.ppid }));
  const found = filesOf(site);
  expect(await site.run(...MIGRATE)).toMatchObject(failure(`Process ${process.ppid} seems`));
  expect(filesOf(site)).toEqual(found);
});

slowTest("a rerun finds a run that wrote only outside its input folder", async () => {
  const script = `export default (doc, { create }) => { create("out/new/x.stache", { x: "1" }); create("out/y.stache", { y: "2" }); };`;
  const site = await killedAmongRenames({ "m.mjs": script, "c/a.stache": "" }, MIGRATE, "y.stache");
  expect(await site.run(...MIGRATE)).toMatchObject({ status: 0 });
  expect(Object.keys(filesOf(site)).sort()).toEqual([
    "c/a.stache",
    "m.mjs",
    "out/new/x.stache",
    "out/y.stache",
  ]);
});

slowTest("a rerun fails if its script or its input has changed", async () => {
  const site = await killedAmongRenames();
  writeFiles(site.cwd, { "m.mjs": "export default () => {};" });
  expect(await site.run(...MIGRATE)).toMatchObject(failure("the script m.mjs has changed"));

  const words = ["convert", "in", "--to", "stache", "--out-dir", "out"];
  const data = await killedAmongRenames(
    { "in/a.json": "{}", "in/b.json": "{}" },
    words,
    "b.stache",
  );
  writeFiles(data.cwd, { "in/b.json": '{"b":1}' });
  expect(await data.run(...words)).toMatchObject(failure("its input has changed"));
});

const failingToRead = (code) => `const fs = require("node:fs"), real = fs.readFileSync;
  fs.readFileSync = (path, ...rest) => {
    if (/^\\.stache-.*journal$/.test(require("node:path").relative(process.env.HELD, String(path))))
      throw Object.assign(new Error("held"), { code: "${code}" });
    return real(path, ...rest);
  };`;

function runWhileHeld(site, code, folder, command) {
  const hook = join(scratch({ "held.cjs": failingToRead(code) }), "held.cjs");
  return site.shell(`HELD=${folder} NODE_OPTIONS="-r ${hook}" $STACHE ${command}`);
}

test.for([
  ["EBUSY", "c", "recover"],
  ["EACCES", "c", "migrate m.mjs c"],
  ["EACCES", "c", "check c"],
  ["EACCES", "c/d", "recover c/d"],
  ["EACCES", "c/d", "migrate m.mjs c"],
])("a journal that gives %s in %s is not called broken by %s", async ([code, folder, command]) => {
  const site = await killedAmongRenames(IN_TWO_FOLDERS);
  const before = filesOf(site);
  const { stderr, status } = runWhileHeld(site, code, folder, command);
  expect([status, stderr]).toEqual([
    command.startsWith("check") ? 0 : 1,
    expect.stringMatching(`${code}.*keep all`),
  ]);
  expect(stderr).not.toContain("delete");
  expect(filesOf(site)).toEqual(before);
  expect((await site.run("recover")).status).toBe(0);
});

test("a pointer that cannot be opened does not pass for a folder without a mark", async () => {
  const site = await killedAmongRenames(IN_TWO_FOLDERS);
  const { stderr } = runWhileHeld(site, "EACCES", "c/d", "recover");
  expect(stderr.match(/keep all/g)).toHaveLength(2);
  expect(stderr).not.toContain("delete");
});

test("a journal that 1.0 wrote on Windows is finished, and elsewhere a backslash is part of a name", async () => {
  const old = await killedAmongRenames(IN_TWO_FOLDERS);
  const name = `c/${readdirSync(join(old.cwd, "c")).find((file) => file.endsWith(".journal"))}`;
  const record = JSON.parse(old.read(name).replaceAll("/", "\\\\"));
  record.command = JSON.stringify(["C:\\site", ...MIGRATE]);
  writeFiles(old.cwd, { [name]: JSON.stringify(record) });
  const odd = await killedAmongRenames({ ...BEFORE, "c/d\\e.stache": stringify({ text: "E" }) });
  for (const site of [old, odd]) {
    expect(await site.run("recover")).toMatchObject({ status: 0 });
    expect(Object.keys(filesOf(site)).sort()).toEqual(Object.keys(AFTER).sort());
  }
});

test("new folders and removals are on the disk before the journal goes", async () => {
  const script = `export default (doc, { file, create, remove }) => { create("out/new/x.stache", doc.toBlocks()); remove(file); };`;
  const steps = await stepsOf(project({ "m.mjs": script, "c/a.stache": "" }), MIGRATE);
  expect(steps.join("\n")).toMatch(
    /^fsyncSync \.\nfsyncSync \.\/out\n[^]*x.stache\n[^]*fsyncSync \.\/out\/new\n[^]*a.stache\nfsyncSync \.\/c\n[^]*journal$/,
  );
});

test("each of many results is on the disk before the first takes its place", async () => {
  const pages = Array.from({ length: 70 }, (_, index) => [`c/${index}.stache`, ""]);
  const script = `export default (doc) => doc.set("a", "b");`;
  const steps = await stepsOf(project({ "m.mjs": script, ...Object.fromEntries(pages) }), MIGRATE);
  const before = steps.slice(
    0,
    steps.findIndex((step) => step.endsWith(".stache")),
  );
  expect(new Set(before.filter((step) => /^fsyncSync .*-\d+\.tmp$/.test(step))).size).toBe(70);
});

test("a rename is tried again after a passing fault", () => {
  const busy = `const fs = require("node:fs"), real = fs.renameSync, codes = ["EPERM", "EBUSY"];
    fs.renameSync = (from, to) => {
      if (to.endsWith(".stache") && codes.length) throw Object.assign(new Error("held"), { code: codes.pop() });
      real(from, to);
    };`;
  const site = project({ "busy.cjs": busy, "a.stache": "" });
  expect(site.shell('NODE_OPTIONS="-r ./busy.cjs" $STACHE set a.stache a b').status).toBe(0);
  expect(site.read("a.stache")).toBe(stringify({ a: "b" }));
});

slowTest.for([
  ["c/index.stache", "in place"],
  ["c/index.stache", "by a rename"],
  ["c/b.stache", "in place"],
])("a save of %s, %s, is kept at every step, and the run can be finished", async ([name, how]) => {
  const steps = await stepsOf(project(BEFORE), MIGRATE);
  const outcomes = new Set();
  for (const [step, call] of steps.entries()) {
    // No check can see a rename that comes between itself and our own rename.
    if (how === "by a rename" && call === `renameSync ./${name}`) continue;
    const site = project(BEFORE);
    const { status, stderr } = await start(site, MIGRATE, {
      AT: step,
      SAVE: name,
      RENAME: how === "by a rename" ? "1" : "",
    });
    const label = `${call}: ${stderr}`;
    expect(site.read(name), label).toBe("{{! Saved }}");
    if (status) expect(stderr, label).toContain(name);
    const needsRecovery = stderr.includes("stache recover c --keep-saves");
    outcomes.add(needsRecovery ? "recovered" : status);
    if (status && !needsRecovery) {
      expect(filesOf(site), label).toEqual({ ...BEFORE, [name]: "{{! Saved }}" });
      continue;
    }
    if (needsRecovery) {
      expect(await site.run(...MIGRATE), label).toMatchObject(failure("--keep-saves"));
      expect(await site.run("recover", "c", "--keep-saves"), label).toMatchObject({ status: 0 });
    }
    const files = filesOf(site);
    expect([files[name], files[`${name}.saved`]], label).toContain("{{! Saved }}");
    expect([files["c/all.stache"], files["c/a.stache"], journalOf(site)], label).toEqual([
      AFTER["c/all.stache"],
      undefined,
      undefined,
    ]);
  }
  expect(outcomes).toEqual(new Set([0, 1, "recovered"]));
});

test("a result that is saved over keeps the files that it came from", async () => {
  const steps = await stepsOf(project(BEFORE), MIGRATE);
  const site = project(BEFORE);
  const AT = steps.indexOf("renameSync ./c/index.stache");
  expect(await start(site, MIGRATE, { AT, SAVE: "c/all.stache" })).toMatchObject(
    failure("c/all.stache has changed"),
  );
  expect(site.read("c/a.stache")).toBe(BEFORE["c/a.stache"]);
  expect((await site.run("recover", "--keep-saves")).stderr).toContain("stays as it is");
  expect(site.read("c/a.stache.saved")).toBe(BEFORE["c/a.stache"]);
});

test("new files are in place before old ones change", async () => {
  const script = `export default (doc, { create }) => { create("c/new.stache", doc.toBlocks()); doc.delete("text"); };`;
  const steps = await stepsOf(
    project({ "m.mjs": script, "c/a.stache": BEFORE["c/a.stache"] }),
    MIGRATE,
  );
  expect(steps.filter((step) => /^rename.*\.stache$/.test(step))).toEqual([
    "renameSync ./c/new.stache",
    "renameSync ./c/a.stache",
  ]);
});

test("--check names what a script would change, create or remove, and writes nothing", async () => {
  const script = APPEND.replace("  remove(", "  create(`${file}.new`, {});\n  remove(").replace(
    "open, ",
    "open, create, ",
  );
  const files = { ...BEFORE, "m.mjs": script };
  const site = project(files);
  const { status, stdout } = await site.run(...MIGRATE, "--check");
  expect([status, filesOf(site)]).toEqual([1, files]);
  for (const line of [
    "all.stache: m.mjs would change",
    "a.stache.new: m.mjs would create",
    "b.stache: m.mjs would remove",
  ])
    expect(stdout).toContain(line);
  await site.run(...MIGRATE);
  expect(await site.run(...MIGRATE, "--check")).toMatchObject({ status: 0, stdout: "" });
});

slowTest("Ctrl-C leaves all or nothing", async () => {
  const steps = await stepsOf(project(BEFORE), MIGRATE);
  for (const [step, expected] of [
    [/-0\.tmp/, BEFORE],
    [/all\.stache/, AFTER],
  ]) {
    const site = project(BEFORE);
    await killAt(
      site,
      MIGRATE,
      steps.findIndex((other) => step.test(other)),
      "SIGINT",
    );
    expect(filesOf(site)).toEqual(expected);
  }
});

slowTest("a killed set leaves the folder open to the next", async () => {
  const words = ["set", "a.stache", "a", "1"];
  for (const step of (await stepsOf(project({ "a.stache": "" }), words)).keys()) {
    const site = project({ "a.stache": "" });
    await killAt(site, words, step);
    expect(await site.run("set", "a.stache", "b", "2")).toMatchObject({ status: 0 });
    expect(Object.keys(filesOf(site))).toEqual(["a.stache"]);
  }
});

const marking = (key) => `export default (doc) => doc.set("${key}", "x");`;
const RACE = {
  "one.mjs": marking("one"),
  "two.mjs": marking("two"),
  "c/a.stache": "",
  "c/b.stache": "",
};

// Each pair waits out the other's patience at most once, so they go side by side.
slowTest.for([
  [
    ["migrate", "one.mjs", "c"],
    ["migrate", "two.mjs", "c"],
    ["a", "b"],
  ],
  [["set", "c/a.stache", "one", "x"], ["set", "c/a.stache", "two", "x"], ["a"]],
  [["migrate", "one.mjs", "c"], ["recover"], ["a", "b"]],
])(
  "%j, held at each step while %j runs, has its edits on disk or fails",
  async ([first, second, names]) => {
    const steps = await stepsOf(project(RACE), first);
    const race = async (step) => {
      const site = project(RACE);
      const resume = await pauseAt(site, first, step);
      const two = await start(site, second);
      const one = await resume();
      for (const [key, { status, stderr }] of Object.entries(
        second[0] === "recover" ? { one } : { one, two },
      )) {
        const label = `step ${step}, ${key}: ${stderr}`;
        const holders = names.filter((name) => site.read(`c/${name}.stache`).includes(key));
        expect(holders, label).toEqual(status ? [] : names);
        if (status)
          expect(stderr, label).toMatch(/changed on disk|seems to be writing|cleared it away/);
      }
      expect([one.status, two.status]).toContain(0);
      expect(Object.keys(filesOf(site)).sort(), `step ${step}`).toEqual(Object.keys(RACE).sort());
    };
    await Promise.all([...steps.keys()].map(race));
  },
);

slowTest("a run does not wait for one that writes other files", async () => {
  const words = ["set", "c/a.stache", "one", "x"];
  const steps = await stepsOf(project(RACE), words);
  const site = project(RACE);
  const resume = await pauseAt(site, words, steps.indexOf("renameSync ./c/a.stache"));
  expect(await start(site, ["set", "c/b.stache", "two", "x"])).toMatchObject({ status: 0 });
  expect(await resume()).toMatchObject({ status: 0 });
});
