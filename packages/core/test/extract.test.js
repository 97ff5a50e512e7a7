import { extract, parse, StacheError } from "@stache-backwards/core";
import { describe, expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { items } from "./faulty.js";

test.for(valid)("$name", ({ bytes, source, data }) => {
  expect(extract(bytes)).toEqual(data);
  expect(extract(source ?? bytes)).toEqual(data);
});

test.for(invalid)("$name", ({ bytes, error: code, line }) => {
  const error = thrownBy(() => extract(bytes, { file: "page.stache" }));
  expect(error).toBeInstanceOf(StacheError);
  expect(error).toMatchObject({ code, line, file: "page.stache" });
  expect(error.message.split("\n")[0]).toBe(`page.stache:${line}:${error.column}: ${error.reason}`);
});

test("rendered errors", async () => {
  const messages = invalid.map(({ name, bytes }) => {
    // The engine's own words for broken JSON differ between versions.
    return thrownBy(() => extract(bytes, { file: name })).message.replace(
      /(?<=this fault: ).*/,
      "…",
    );
  });
  await expect(`${messages.join("\n\n")}\n`).toMatchFileSnapshot("errors.snap");
});

test("an excerpt is short, and holds no control character", () => {
  const long = "\x1b[2J\u202e\x9b".repeat(200_000);
  for (const source of [
    `${long}{{x}}${long}`,
    tag(`key="${long}" type="number"`, long),
    tag(`path="${long}["`, ""),
  ]) {
    const { message } = thrownBy(() => extract(source, { file: "\x07" }));
    expect(message.length).toBeLessThan(1500);
    expect(message.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test("lines count every kind of line end", () => {
  expect(thrownBy(() => extract(`${"\r\n\r \n".repeat(300)}  {{x}}`))).toMatchObject({
    line: 901,
    column: 3,
  });
});

test("parse takes the extra arguments of hosts", () => {
  expect(parse).toBe(extract);
  expect([tag('key="a"', 1), tag('key="b"', 2)].map(parse)).toEqual([{ a: "1" }, { b: "2" }]);
  expect(thrownBy(() => parse("{{x}}", "data/site.stache")).file).toBe("data/site.stache");
  expect(parse("", null)).toEqual({});
  expect(() => parse(undefined)).toThrow("as a string or a Uint8Array");
});

test("blockName and escapers", () => {
  const source = '{{{{text key="a" escape="shout"}}}}hi{{{{/text}}}}';
  expect(
    extract(source, { blockName: "text", escapers: { shout: (text) => text.toUpperCase() } }),
  ).toEqual({ a: "HI" });
  expect(thrownBy(() => extract(tag('key="a" escape="toString"', ""))).code).toBe("BAD_ATTRIBUTE");
});

test("no path reaches a prototype", () => {
  const data = extract(tag('path="__proto__.x"', 1) + tag('path="constructor.prototype.x"', 2), {
    target: {},
  });
  expect(Object.keys(data)).toEqual(["__proto__", "constructor"]);
  expect(data.x).toBeUndefined();
  expect({}.x).toBeUndefined();
});

test("paths that share a prefix stay apart", () => {
  const paths = ["a.b.c", "a.bc.d", "a.b.e", "ab[0]", "ab[1].x", "ab[1].xy", "a['b'].f"];
  expect(extract(paths.map((path, index) => tag(`path="${path}"`, index)).join(""))).toEqual({
    a: { b: { c: "0", e: "2", f: "6" }, bc: { d: "1" } },
    ab: ["3", { x: "4", xy: "5" }],
  });
});

describe("target", () => {
  test("is filled and returned, over its defaults", () => {
    const target = { kept: 1, a: "old", nav: { home: "Home" }, list: ["x", "y"] };
    const source =
      tag('key="a"', "new") + tag('path="nav.about"', "About") + tag('path="list[2]"', "z");
    expect(extract(source, { target })).toBe(target);
    expect(target).toEqual({
      kept: 1,
      a: "new",
      nav: { home: "Home", about: "About" },
      list: ["x", "y", "z"],
    });
  });

  test("is untouched after an error", () => {
    const target = { list: ["x"] };
    expect(
      thrownBy(() => extract(tag('key="a"', 1) + tag('path="list[2]"', 2), { target })).code,
    ).toBe("GAP");
    expect(target).toEqual({ list: ["x"] });
  });
});

describe("strict: false", () => {
  const passing = invalid.filter(
    ({ name, error }) =>
      /DUPLICATE|CONFLICT|GAP|NO_BLOCKS/.test(error) || /misspelt-|key-and-path/.test(name),
  );
  test.for(passing.filter(({ original }) => original))(
    "$name reads as in the original",
    ({ source, error, original }) => {
      const warnings = [];
      const data = extract(source, { strict: false, onWarning: ({ code }) => warnings.push(code) });
      expect(JSON.parse(JSON.stringify(data))).toEqual(original);
      expect(warnings).toEqual([error]);
    },
  );

  test("the first of a repeated attribute wins, and an array keeps its length", () => {
    const source = tag('key="a" key="b"', 1) + tag('path="l[0]"', 2) + tag('path="l.length"', 3);
    expect(extract(source, { strict: false })).toEqual({ a: "1", l: ["2"] });
  });
});

describe("limits", () => {
  const codeOf = (source, options) => thrownBy(() => extract(source, options)).code;

  test("256 segments, and 256 levels of JSON", () => {
    const path = (length) => tag(`path="${Array(length).fill("a").join(".")}"`, "");
    const json = (depth) => tag('key="a" type="json"', "[".repeat(depth) + "]".repeat(depth));
    expect(extract(path(256))).toHaveProperty("a");
    expect(extract(json(256))).toHaveProperty("a");
    expect([path(257), json(257), json(1e6)].map((source) => codeOf(source))).toEqual([
      "LIMIT",
      "LIMIT",
      "LIMIT",
    ]);
  });

  test("100,000 holes in all", () => {
    const holes = (more) => tag('path="a[60000]"', "") + tag(`path="b[${more}]"`, "");
    expect(extract(holes(40_000), { strict: false }).b).toHaveLength(40_001);
    expect(codeOf(holes(40_001), { strict: false })).toBe("LIMIT");
    expect(codeOf(holes(4e9), { strict: false })).toBe("LIMIT");
  });

  test("holes that later blocks fill do not count", () => {
    const blocks = Array.from({ length: 120_000 }, (_, index) => tag(`path="a[${index}]"`, ""));
    expect(extract(blocks.reverse().join("")).a).toHaveLength(120_000);
  });
});

describe("encodings", () => {
  const source = tag('key="a"', "é一😀\ufffd");

  test.for(["", "\ufeff"])("UTF-8 and both orders of UTF-16, with the mark %j", (mark) => {
    const little = Buffer.from(mark + source, "utf16le");
    for (const bytes of [Buffer.from(mark + source), little, Buffer.from(little).swap16()]) {
      expect(extract(new Uint8Array(bytes))).toEqual({ a: "é一😀\ufffd" });
    }
  });

  test("a bad byte is found far into a file, past a real U+FFFD", () => {
    const bytes = Buffer.concat([
      Buffer.from(`\ufffd${"é\n".repeat(500_000)}ab`),
      Buffer.from([0xe9, 0x20]),
    ]);
    expect(thrownBy(() => extract(bytes))).toMatchObject({
      code: "ENCODING",
      line: 500_001,
      column: 3,
    });
  });

  test.for([
    ["UTF-16 or UTF-32 that was read as UTF-8", Buffer.from(source, "utf16le").toString()],
    [
      "UTF-16 or UTF-32 that was read as UTF-8",
      Buffer.from(`\ufeff${source}`, "utf16le").swap16().toString(),
    ],
    ["not valid UTF-16", Buffer.from(source, "utf16le").subarray(0, -1)],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])],
    ["Windows-1252", Buffer.concat([Buffer.from(source), Buffer.from([0xe9])])],
  ])("names the cause: %s", ([cause, input]) => {
    expect(thrownBy(() => extract(input))).toMatchObject({
      code: "ENCODING",
      reason: expect.stringContaining(cause),
    });
  });
});

test("an error is an instance of a subclass only if it is one", () => {
  class Mine extends StacheError {
    name = "Mine";
  }
  expect(thrownBy(() => extract("{{"))).not.toBeInstanceOf(Mine);
  for (const kind of [Mine, StacheError]) expect(new Mine("GAP", "")).toBeInstanceOf(kind);
});

// A second space sends a tag down the general path, and is all that differs.
test.for([
  'type="number" lang="x" data-a="1" data-b="2"',
  'type="numbr"',
  'type="date"',
  'lang="a" lang="b"',
  'lang="a}}}}" data-a="type="',
  'data-a="1" data-a="2"',
  'data-a="1" data-ab="2" data-c="3" data-a="4"',
  'data-a="1" data-b="2" data-c="3" data-d="4" data-a="5"',
  'data-a="1" type="number"',
  'lang="a\\"" encoding="backslash"',
])("the quick way to read %s agrees with the general one", (attributes) => {
  const outcome = (space) => {
    try {
      return extract(`{{{{content${space}key="a" ${attributes}}}}}12{{{{/content}}}}`);
    } catch ({ code, reason }) {
      return { code, reason };
    }
  };
  expect(outcome(" ")).toEqual(outcome("  "));
});

test("a date in our own spelling is a real day, as in any other", () => {
  const read = (text) => {
    try {
      return extract(tag('key="a" type="date"', text)).a.getTime();
    } catch ({ code }) {
      return code;
    }
  };
  for (const year of ["0001", "2023", "2024"])
    for (const month of ["00", "02", "04", "12", "13"])
      for (const day of ["00", "13", "28", "29", "30", "31", "32"]) {
        const date = `${year}-${month}-${day}`;
        expect(read(date)).toBe(read(`${date}T00:00+00`));
        for (const time of ["10:30:00.500", "24:00:00", "25:00:00", "23:59:60"])
          expect(read(`${date}T${time}Z`)).toBe(read(`${date}T${time}+00`));
      }
});

test("a list replaces an object of the target, and an object a list", () => {
  const source = tag('path="a[0]"', "x") + tag('path="b.k"', "y");
  expect(extract(source, { target: { a: { old: 1 }, b: ["old"] } })).toStrictEqual({
    a: ["x"],
    b: { k: "y" },
  });
});

test("numbers that are keys leave no gap, also in a file that has lists out of order", () => {
  const source = items("l[1]", "l[0]", "o.x", "o.404");
  expect(extract(source)).toEqual({ l: ["x", "x"], o: { x: "x", 404: "x" } });
});

test("only a line of exactly seven equals signs is a marker of git's", () => {
  expect(extract(`======= Part two\n${tag('key="a"', "x")}`)).toEqual({ a: "x" });
  expect(() => extract(`======= \n${tag('key="a"', "x")}`)).toThrow("conflict");
  expect(extract(`=======x\n${tag('key="a"', "x")}`)).toEqual({ a: "x" });
});

test("the key __proto__ can be given a new value, like any other", () => {
  const data = extract(tag('key="__proto__"', "x"));
  expect(Object.getOwnPropertyDescriptor(data, "__proto__")).toMatchObject({ writable: true });
});
