import { extract } from "@stache-backwards/core";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag, writeFiles } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

// Not canonical, to show that only addresses change.
const file = (paths) =>
  paths
    .split(" ")
    .map((path, index) => `{{! ${index} }}\r\n${tag(` lang="x"  path='${path}'`, index)}`)
    .join("\r\n");

test.for([
  ["l[0].q l[0].a l[2].q l[2].a", "l[0].q l[0].a l[1].q l[1].a"],
  ["l[1] l[0] l[2]", "l[0] l[1] l[2]"],
  ["l[0].q l[0].a l[0].q l[0].a l[1].q", "l[0].q l[0].a l[1].q l[1].a l[2].q"],
  ["l[5].q l[3].q l[5].a", "l[0].q l[1].q l[0].a"],
  ["l[0].q l[0].t[0] l[0].t[0] l[0].q l[0].t[3]", "l[0].q l[0].t[0] l[0].t[1] l[1].q l[1].t[0]"],
  ["l[0].t[0] l[0].q l[0].t[0] l[0].q", "l[0].t[0] l[0].q l[1].t[0] l[1].q"],
  ["l[0] l[0].a", "l[0] l[1].a"],
  ["u[+].n[4] u[=].n[4] u[+].n[1]", "u[+].n[0] u[=].n[1] u[+].n[0]"],
  ["o.a o.7 l.0", "o.a o.7 l.0"],
  ["l[1].q l[1].a l[1].q", "l[+].q l[=].a l[+].q", "--lists", "unnumbered"],
  ["l[+].q l[=].a l[+].q", "l[0].q l[0].a l[1].q", "--lists", "numbered"],
])("renumber: %s", async ([before, after, ...flags]) => {
  expect(await project().pipe(`\ufeff${file(before)}`, "renumber", "-", ...flags)).toMatchObject({
    status: 0,
    stdout: `\ufeff${file(after)}`,
  });
});

test("renumber writes nothing in a dry run, or while a file has a fault that it cannot mend", async () => {
  const broken = file("l[1]");
  const { run, read } = project({
    "a.stache": broken,
    "b.stache": file("l[1] o.a o.a"),
    "c.stache": file("e.404 e.500"),
  });
  expect((await run("renumber", "a.stache", "--dry-run")).stdout).toContain(
    `+${file("l[0]").split("\n")[1]}`,
  );
  expect(await run("renumber", ".")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/o.a is set on[^]*e\['404'\]/),
  });
  expect(read("a.stache")).toBe(broken);
  expect((await run("renumber", "a.stache")).stderr).toBe("Changed 1 of 1 file.\n");
  expect(read("a.stache")).toBe(file("l[0]"));
});

test("renumber says which list cannot be unnumbered", async () => {
  const { stderr } = await project().pipe(
    file("l[0].a l[1].a l[0].b"),
    "renumber",
    "-",
    "--lists",
    "unnumbered",
  );
  expect(stderr).toContain("<stdin>:2:1: This list cannot be unnumbered");
});

test("convert, set and get know unnumbered lists", async () => {
  const { cwd, run, pipe, read } = project();
  const { stdout } = await pipe(
    "tags: [a]",
    "convert",
    "-",
    "--from",
    "yaml",
    "--to",
    "stache",
    "--lists",
    "unnumbered",
  );
  writeFiles(cwd, { "a.stache": stdout });
  await run("set", "a.stache", "tags[+]", "b");
  expect(read("a.stache")).toBe(stringify({ tags: ["a", "b"] }, { lists: "unnumbered" }));
  expect((await run("get", "a.stache", "tags[=]")).stdout).toBe("b");
  expect((await run("get", "a.stache", "tags[+]")).status).toBe(1);
  expect((await run("convert", "a.stache", "--to", "stache", "--lists", "numbered")).stdout).toBe(
    stringify({ tags: ["a", "b"] }),
  );
});

test("an insert adds only its own lines, and git merges edits of far-apart items", () => {
  const item = (name) => ({ question: `${name}?`, answer: `${name}.` });
  const faq = Array.from({ length: 1000 }, (_, index) => item(index));
  const base = stringify({ faq }, { lists: "unnumbered" });
  const { cwd, shell, read } = project({ "faq.stache": base });
  const git = (words) => {
    const result = shell(`git -c user.name=test -c user.email=test@example.invalid ${words}`);
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  };
  const commit = (branch, edit) => {
    git(`checkout -qb ${branch} base`);
    const doc = parseDocument(base);
    edit(doc);
    writeFiles(cwd, { "faq.stache": doc.toString() });
    git(`commit -qam ${branch}`);
  };
  ["init -qb base", "add .", "commit -qm base"].forEach(git);
  commit("theirs", (doc) => {
    doc.insert("faq", 900, item("theirs"));
    doc.delete("faq[500]");
  });
  commit("ours", (doc) => doc.insert("faq", 3, item("ours")));
  expect(git("diff --numstat base")).toBe("4\t0\tfaq.stache\n");
  git("merge -q --no-edit theirs");
  expect(extract(read("faq.stache")).faq).toEqual(
    faq.toSpliced(900, 0, item("theirs")).toSpliced(500, 1).toSpliced(3, 0, item("ours")),
  );
});

test("renumber refuses dotted numbers that do not start at 0, and names its guesses", async () => {
  const renumber = (...paths) =>
    project({}).pipe(paths.map((path) => tag(`path="${path}"`, "x")).join("\n"), "renumber", "-");
  for (const paths of [
    ["icon.16", "icon.32"],
    ["a[0].h.1", "a[0].h.2"],
    ["i[2]", "i.3"],
  ])
    expect(await renumber(...paths)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("like a key"),
    });
  for (const paths of [["l.0", "l.2"], ["['v.16'][16]"]])
    expect((await renumber(...paths)).stderr).toBe("Changed 1 of 1 file.\n");
  expect(
    (await renumber("l[2]", "l[1]", "l[0]", "m[0].q", "m[0].q")).stderr.match(
      /^warning.*?(?:reordered|split)/gm,
    ),
  ).toEqual(["warning: <stdin>:2:1: l is reordered", "warning: <stdin>:5:1: m[0] is split"]);
});

test("renumber does not respell a list under prettier-ignore", async () => {
  const source = `{{! prettier-ignore }}\n${tag('path="l[0]"', "x")}\n`;
  expect(await project().pipe(source, "renumber", "-", "--lists", "unnumbered")).toMatchObject({
    stdout: source,
    stderr: expect.stringContaining("prettier-ignore. Move"),
  });
});

test("set --type json turns a list's blocks into one, also if the value is the same", async () => {
  const { run, read } = project({ "f.stache": stringify({ tags: ["a", "b"] }) });
  const result = await run("set", "f.stache", "tags", '["a","b"]', "--type", "json");
  expect([result.status, read("f.stache")]).toEqual([
    0,
    `${tag('key="tags" type="json"', '["a","b"]')}\n`,
  ]);
});
