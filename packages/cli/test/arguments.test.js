import { extract } from "@stache-backwards/core";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

const page = tag('key="t"', "x");

test.for(["-Very cheap", "-V", "-h", "--help", "--version", "-x", "--- rule", "--json"])(
  "set never takes %j for done",
  async (value) => {
    const { run, read } = project({ "a.stache": page });
    expect(await run("set", "a.stache", "t", value)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("-- before it"),
    });
    expect((await run("set", "a.stache", "t", "--", value)).status).toBe(0);
    expect(extract(read("a.stache")).t).toBe(value);
  },
);

test("cp932 is no UTF-32", async () => {
  const { run } = project({
    "a.stache": Buffer.from(`\ufeff${tag('key="t"', "日本")}`, "utf16le"),
  });
  expect((await run("get", "a.stache", "t", "--encoding", "cp932")).stdout).toBe("日本");
});

test("patch takes the diff of a name with a space", () => {
  const { shell, read } = project({ "my page.stache": tag('path="l[1]"', "") });
  expect(shell("$STACHE renumber . --dry-run | patch -p1").status).toBe(0);
  expect(read("my page.stache")).toBe(tag('path="l[0]"', ""));
});
