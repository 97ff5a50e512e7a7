import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { filesOf } from "./interrupting.js";
import { project } from "./stache.js";

const SPLIT = `export default (doc, { file, open, create, remove }) => {
  for (const locale of ["en", "de"]) create("out/" + locale + ".stache", doc.toBlocks(locale));
  open("index.stache").set("moved", doc.toBlocks("other"));
  remove(file);
};`;
const BEFORE = {
  "m.mjs": SPLIT,
  "in/all.stache": stringify({ en: { a: "Hi" }, de: { a: "Hallo" }, other: "x" }),
  "index.stache": stringify({ kept: "k" }),
};
const AFTER = {
  "m.mjs": SPLIT,
  "index.stache": stringify({ kept: "k", moved: "x" }),
  "out/de.stache": stringify({ a: "Hallo" }),
  "out/en.stache": stringify({ a: "Hi" }),
};

async function expectRefusal(files, folder, message) {
  const site = project(files);
  expect(await site.run("migrate", "m.mjs", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(filesOf(site)).toEqual(files);
}

test("open, create and remove are part of the run", async () => {
  const site = project(BEFORE);
  const dry = await site.run("migrate", "m.mjs", "in", "--dry-run");
  expect(dry.stderr).toBe("Would change 1 of 2 files, create 2, remove 1.\n");
  expect(filesOf(site)).toEqual(BEFORE);
  expect((await site.run("migrate", "m.mjs", "in")).status).toBe(0);
  expect(filesOf(site)).toEqual(AFTER);

  const patched = project(BEFORE);
  expect(patched.shell("$STACHE migrate m.mjs in --dry-run | git apply").status).toBe(0);
  expect(filesOf(patched)).toEqual(AFTER);
});

test("create refuses an existing file, and then nothing is written", async () => {
  const files = { ...BEFORE, "out/de.stache": "mine" };
  await expectRefusal(files, "in", "out/de.stache exists already");
});

test("create refuses a name that differs from another only in letter case", async () => {
  const files = { ...BEFORE, "m.mjs": SPLIT.replace("remove(file)", 'create("out/EN.stache")') };
  await expectRefusal(files, "in", "out/EN.stache differs from out/en.stache only in letter case");
});

test("a merge into a file that an earlier call removed fails, and loses nothing", async () => {
  const files = {
    "m.mjs": `let all;
    export default (doc, { file, open, remove }) => {
      all ??= open("a.stache");
      all.set([file], doc.toBlocks());
      remove(file);
    };`,
    "a.stache": stringify({ a: "1" }),
    "b.stache": stringify({ b: "2" }),
  };
  await expectRefusal(files, ".", "a.stache: The script removed this file and edited it later");
});

test("each real file has one document, and a removed one is not visited", async () => {
  const site = project({
    "m.mjs": `export default (doc, { file, open, remove }) => {
      if (open("link") !== open("./b.stache")) throw new Error("two documents");
      if (file === "a.stache") remove("c.stache");
      open("link").set("seen[+]", file);
    };`,
    "a.stache": "",
    "b.stache": "",
    "c.stache": "",
  });
  symlinkSync("b.stache", join(site.cwd, "link"));
  expect((await site.run("migrate", "m.mjs", ".")).status).toBe(0);
  expect(site.read("b.stache")).toBe(stringify({ seen: ["a.stache", "b.stache"] }));
});

test("warns of a lost escape, and of a result that is not used", async () => {
  const { run } = project({
    "lose.mjs":
      'export default (doc) => { for (const key of ["a", "b"]) doc.set(key, { ...doc.getBlock(key), escape: key === "b" && "html" }); };',
    "return.mjs": "export default (doc) => ({ ...doc.toJS(), c: 1 });",
    "a.stache": `${tag('key="b" escape="html"', "")}\n${tag('key="a" escape="html"', "<")}`,
  });
  expect((await run("migrate", "lose.mjs", ".")).stderr).toMatch(
    /^warning: a.stache:2:1: a loses escape="html".*\nChanged 1/,
  );
  expect((await run("migrate", "return.mjs", ".")).stderr).toMatch(
    /^warning: a.stache: .*doc.update.*\nChanged 0/,
  );
});

test("delete, and a key that looks like a path", async () => {
  const { run, read } = project({ "a.stache": stringify({ "nav.home": "Home", gone: "x" }) });
  expect(await run("delete", "a.stache", "gone")).toMatchObject({ status: 0, stderr: "" });
  expect(read("a.stache")).toBe(stringify({ "nav.home": "Home" }));
  const naming = expect.stringContaining("['nav.home']");
  for (const command of ["get", "delete"])
    expect(await run(command, "a.stache", "nav.home")).toMatchObject({ status: 1, stderr: naming });
  expect(await run("set", "a.stache", "nav.home", "X")).toMatchObject({
    status: 0,
    stderr: naming,
  });
});

test("a script hears once of the keys that look like its paths", async () => {
  const page = stringify({ "mail.footer": "Bye", list: [{ "a.b": "x" }] });
  const { run } = project({
    "miss.mjs":
      'export default (doc) => { doc.has("list[0].a.b"); doc.has("no.such"); if (!doc.has("mail.footer")) doc.set("mail.footer", "x"); };',
    "nest.mjs": 'export default (doc) => doc.rename(["mail.footer"], "mail.footer");',
    "a.stache": page,
    "b.stache": page,
  });
  expect((await run("migrate", "miss.mjs", ".", "--dry-run")).stderr).toMatch(
    /^warning: a.stache: .*list\[0\]\['a.b'\]\. This is the first of 4 in this run.\nWould/,
  );
  expect((await run("migrate", "nest.mjs", ".")).stderr).toBe("Changed 2 of 2 files.\n");
});

test("a result that does not read back is not written", async () => {
  const files = {
    "e.mjs": "let calls = 0; export default { count: (text) => text + calls++ };",
    "a.stache": tag('key="a" escape="count"', "x"),
  };
  const site = project(files);
  expect(await site.run("set", "a.stache", "b", "y", "--escapers", "e.mjs")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("does not read back"),
  });
  expect(filesOf(site)).toEqual(files);
});

test("warns when a block is replaced by a clone of it", async () => {
  const { run } = project({
    "clone.mjs": "export default (doc) => doc.update(structuredClone(doc.toBlocks()));",
    "fine.mjs":
      'export default (doc) => { doc.update({ ...doc.toBlocks() }); doc.set("l[0]", { text: "x", href: "/" }); };',
    "a.stache": stringify({ title: "x", l: ["y"] }),
  });
  expect((await run("migrate", "clone.mjs", ".", "--dry-run")).stderr).toMatch(
    /^warning: a.stache: The block title .* first of 2/,
  );
  expect((await run("migrate", "fine.mjs", ".")).stderr).toBe("Changed 1 of 1 file.\n");
});

test("a file that was created and removed leaves its name free, in any letter case", async () => {
  const { run, read } = project({
    "a.stache": "",
    "m.mjs": `export default (doc, { create, remove }) => {
      create("new.stache", { a: "1" }); remove("new.stache"); create("New.stache", { a: "2" });
    };`,
  });
  expect((await run("migrate", "m.mjs", "a.stache")).status).toBe(0);
  expect(read("New.stache")).toBe(stringify({ a: "2" }));
});
