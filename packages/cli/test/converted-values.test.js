import { describe, expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

describe("values that other readers take differently", () => {
  const convert = (from, text, to = "stache") =>
    project().pipe(text, "convert", "-", "--from", from, "--to", to);

  test.for([
    ["yaml", "a: 3.0\nb: -1.10\nc: -007\nd: +39023598745\ne: 25921e05\nf: 1.5", "1:4", 5],
    ["json", '{"a": 1, "b": 1.0, "c": 1E3}', "1:15", 2],
    ["toml", "a = 1_000\nb = 0xff\n'1.0' = 2", "1:5", 2],
    [
      "stache",
      tag('key="a" type="json"', "[1.10]") + tag('key="b" type="number"', "+1"),
      "1:37",
      2,
    ],
  ])("a number whose spelling changes is one warning in %s", async ([from, text, place, count]) => {
    expect((await convert(from, text, "json")).stderr).toMatch(
      new RegExp(
        `^warning: <stdin>:${place}: .* ${count} of this kind in this file.\n(?!.*of this kind)`,
      ),
    );
  });

  test("what YAML 1.1 would not read as text is one warning for each kind in a run", async () => {
    const { run } = project({
      "a.yaml": "p: no\nd: 2019-06-16 17:32:27",
      "b.yaml": "p: Yes\nq: 'no'",
    });
    expect((await run("convert", ".", "--to", "stache", "--out-dir", "out")).stderr).toMatch(
      /a.yaml:1:4: "no".*boolean.* 2 of this kind.*\n.*a.yaml:2:4: .*time.* 1 of this kind.*\n$/,
    );
  });

  test("%YAML 1.1", async () => {
    const { stdout, stderr } = await convert(
      "yaml",
      "%YAML 1.1\n---\na: 2024-02-30\nb: 2001-12-14 21:59:43.10 -5\nc: !!omap\n  - x: no\n",
      "yaml",
    );
    expect(stdout).toBe('a: "2024-02-30"\nb: 2001-12-14T21:59:43.10-05:00\nc:\n  - x: false\n');
    expect(stderr).toMatch(/The tag "!!omap" is left out[^]*no real date/);
  });

  test("TOML refuses what it cannot hold", async () => {
    expect(await convert("json", '{"a": {"b": null}}', "toml")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.b is null"),
    });
  });
});

test("a repeated member of a JSON block is carried as a comment", async () => {
  const site = project({
    "a.stache": tag('key="j" type="json"', '{"//": "one", "a": 1, "//": "two"}'),
  });
  expect((await site.run("convert", "a.stache", "--to", "yaml")).stdout).toBe(
    '# Before a, the JSON had "//": "one"\nj:\n  //: two\n  a: 1\n',
  );
});
