import { convert as convertFile } from "@stache-backwards/convert";
// Generated YAML and JSONC, with a comment in every kind of place, go to .stache and back.
import {
  block,
  format as formatStache,
  parseDocument,
  stringify,
} from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";

function convert(from, to, text) {
  const result = convertFile(text, { from, to });
  expect(result.warnings.filter(({ reason }) => !reason.startsWith("The key"))).toEqual([]);
  return result.text;
}

const places = {
  heading: fc.boolean(),
  above: fc.boolean(),
  beside: fc.boolean(),
  leading: fc.boolean(),
  atEnd: fc.boolean(),
  under: fc.boolean(),
};
const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ ...places, scalar: fc.constantFrom("text", "text", "null", "[]", "{}") }),
    fc.record({
      ...places,
      isList: fc.boolean(),
      children: fc.array(tie("node"), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));
const roots = fc.array(node, { minLength: 1, maxLength: 4 });

/** Returns the text, and in order each comment and each leaf. A comment names the leaf that comes after it. */
function print(children, isYaml) {
  const [lines, leaves, comments, insides] = [[], [], [], []];
  const mark = isYaml ? "#" : "//";
  const comment = (isApart) => {
    comments.push({ text: `c${comments.length}x`, leaf: leaves.length, isApart });
    return comments.at(-1).text;
  };
  function printAll(nodes, isList, path, parentHasHeading) {
    const indent = "  ".repeat(path.length + (isYaml ? 0 : 1));
    nodes.forEach((child, index) => {
      // Falling numbers are the keys that JavaScript would reorder.
      const key = isList
        ? index
        : index % 3 === 1
          ? `k${leaves.length}`
          : String(900 - leaves.length);
      // Above a first child, it is the parent's.
      if (child.heading)
        lines.push("", `${indent}${mark} ${comment(index > 0 || parentHasHeading)}`, "");
      // An item's comment is that of its first field.
      const holdsKey = (one) => !["text", "null"].includes(one.scalar);
      const startsWithKey = ({ isList, children: [first] = [] }) =>
        Boolean(first) && (isList ? startsWithKey(first) : holdsKey(first));
      const isHeading = isList ? startsWithKey(child) : holdsKey(child);
      const own = () => comment(isHeading);
      if (child.above) lines.push(`${indent}${mark} ${own()}`);
      const leading = child.leading && !isYaml ? `/* ${own()} */ ` : "";
      const name = isYaml ? (isList ? "-" : `${key}:`) : isList ? "" : `"${key}":`;
      const firstInside = comments.length;
      const beside = child.beside ? ` ${mark} ${comment(isHeading && !child.scalar)}` : "";
      const addUnder = (further, ...more) => {
        lines.push(`${indent}${further}${mark} ${comment(false)}`, ...more);
        comments.at(-1).isUnder = true;
      };
      const noteInside = () => insides.push([[...path, key], comments.slice(firstInside)]);
      const comma = isYaml || index === nodes.length - 1 ? "" : ",";
      if (child.scalar) {
        const spelling =
          { text: `"v${leaves.length}"`, null: isYaml ? "" : "null" }[child.scalar] ?? child.scalar;
        lines.push(`${indent}${leading}${name} ${spelling}${comma}${beside}`);
        leaves.push([...path, key]);
        if (child.under) addUnder("", "");
        return noteInside();
      }
      const [opening, closing] = isYaml ? ["", ""] : child.isList ? "[]" : "{}";
      lines.push(`${indent}${leading}${name} ${opening}${beside}`);
      printAll(child.children, child.isList, [...path, key], isHeading);
      if (child.atEnd) addUnder("  ");
      noteInside();
      if (closing) lines.push(indent + closing + comma);
    });
  }
  printAll(children, false, [], true);
  return {
    text: `${(isYaml ? lines : ["{", ...lines, "}"]).join("\n")}\n`,
    leaves,
    comments,
    insides,
  };
}

function expectInPlace(stache, { leaves, comments, insides }) {
  const doc = parseDocument(stache);
  const lines = leaves.map((path) => doc.locate(path).line);
  expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  const wordsOf = (text = "") => text.match(/c\d+x/g) ?? [];
  leaves.forEach((path, leaf) => {
    expect(wordsOf(doc.getComment(path))).toEqual(
      comments
        .filter((one) => one.leaf - (one.isUnder ? 1 : 0) === leaf && !one.isApart)
        .map(({ text }) => text),
    );
  });
  expect(wordsOf(stache).sort()).toEqual(comments.map(({ text }) => text).sort());
  for (const { text, leaf } of comments) {
    const line = stache.slice(0, stache.indexOf(text)).split("\n").length;
    expect(lines.filter((other) => other < line)).toHaveLength(leaf);
  }
  for (const [path, inside] of insides) {
    const without = parseDocument(stache);
    without.delete(path);
    const left = wordsOf(String(without));
    expect(inside.filter(({ text }) => left.includes(text))).toEqual([]);
  }
}

test.for(["yaml", "jsonc"])(
  "%s comes back with each comment by its value, and its keys in order",
  (format) =>
    holds(
      fc.property(roots, (children) => {
        const model = print(children, format === "yaml");
        const stache = convert(format, "stache", model.text);
        expectInPlace(stache, model);
        expectInPlace(convert(format, "stache", convert("stache", format, stache)), model);
        expectInPlace(convert(format, "stache", convert(format, format, model.text)), model);
      }),
      300,
    ),
);

test.for([
  ["jsonc", '{"a": 1, /* B */ "b": 2}', { b: "B" }],
  ["jsonc", '{"a": 1 /* A */, "b": /* B */ 2}', { a: "A", b: "B" }],
  ["jsonc", '{"l": [\n1\n], // L\n"b": 2}', {}],
  ["yaml", "a:\n# B\nb: T", { b: "B" }],
  ["yaml", "a:\n  # A\n  T\nb: | # B\n  # text\n", { a: "A", b: "B" }],
  ["yaml", "l:\n- a: 1 # A\n  b: [1, 2] # B\n", { "l[0].a": "A" }],
  ["yaml", "# Licence\n---\na: 1", {}],
  [
    "toml",
    "a = '#' # A\n# T\n[t]\n  # X\n  x = [\n  1, # One\n  2,\n]\n\n# Apart\n\n[[u]]\ny = 1",
    { a: "A", "t.x[0]": "One" },
  ],
])("%s: %j", ([from, text, expected]) => {
  const doc = parseDocument(convert(from, "stache", text));
  const paths = [...doc.toString().matchAll(/(?:key|path)="(.*?)"/g)].map(([, path]) => path);
  expect(Object.fromEntries(paths.map((path) => [path, doc.getComment(path)]))).toEqual(expected);
});

test.for([
  ["yaml", "title: Node\n# newest first\nreleases:\n  # still in beta\n  - v: b\n  - v: a\n"],
  ["yaml", "title: Node\nservices:\n  # the site\n  web:\n    image: x\n"],
  ["yaml", "# outer\na:\n  # inner\n  b:\n    - x\n# none yet\ntags: []\n"],
  ["yaml", "l:\n  # the rule\n  - match:\n      # the host\n      a: 1\n"],
  ["toml", 'title = "Node"\n\n# search engines\n[seo]\n# short\na = 1\n'],
  ["jsonc", '{\n  "a": 1,\n  // newest first\n  "l": [\n    // beta\n    2\n  ]\n}\n'],
])("a key's comment goes through a heading and back, in %s: %j", ([format, text]) => {
  expect(convert("stache", format, convert(format, "stache", text))).toBe(text);
});

test("a comment above a first child stays there", () => {
  const yaml =
    "# Licence\n\n# Nav\nnav:\n  # Home\n  home: Home\n\n  # Heading\n\n  list:\n    # Item\n    - a: 1\n";
  expect(convert("yaml", "yaml", yaml)).toBe(yaml);
});

test("keys keep their order through every format, and inside a JSON block", () => {
  const json =
    '{\n  "2024": {\n    "b": 1,\n    "2": 2\n  },\n  "2023": "x",\n  "1": [\n    {\n      "9": 1,\n      "8": 2\n    }\n  ]\n}\n';
  for (const format of ["stache", "yaml", "toml", "jsonc"])
    expect(convert(format, "json", convert("json", format, json))).toBe(json);
  expect(convert("stache", "yaml", tag('key="j" type="json"', '{"2":1,"1":2}'))).toBe(
    'j:\n  "2": 1\n  "1": 2\n',
  );
});

test("TOML comes back with its comments", () => {
  const toml =
    "# Licence\n\ntitle = \"Hi\"\nextra.a = 1\n# Tags\nday = 2024-03-04\ntext = '''\na\n'''\n\n[2024-02-30]\n# X\nx = [1, 2]\n\n[[list]]\ny = {}\nz = true\n";
  expect(convert("toml", "toml", toml)).toBe(toml);
});

const throughStache = (format, text) => {
  const stache = convert(format, "stache", text);
  expect(formatStache(stache)).toBe(stache);
  return convert("stache", format, stache);
};

test.for([
  ["yaml", "## @param a Text\n##\na: 1\n"],
  ["yaml", "#cloud-config\npackages:\n  - git\n"],
  ["yaml", "#   indented\na: 1\n#\nb: 2\n#\n# boxed\n#\n#   more\n#\nc: 3\n"],
  ["yaml", "# # Title\na: 1\n# #hash\nb: 2\n#\ttab\nc: 3\n"],
  ["yaml", "a: 1\n# about m\nm:\n  # prettier-ignore\n  rows:\n    - 1\n"],
  ["yaml", "env: {}\n  # TZ: UTC\nservice:\n  port: 80\n"],
  ["yaml", "env: []\n  # - a\n\n  # - b\n# The service\nservice: 1\n"],
  ["yaml", "a:\n  b: 1\n  # c: 2\nl:\n  - x: 1\n    # y: 2\n  - x: 2\n    # y: 3\n"],
  ["yaml", "a: |+\n  text\n\n # under\nb: |+\n  text\n\n# apart\n\nc: 1\n"],
  ["yaml", "a: 1\n\n# --- Network ---\n\nservice:\n  web:\n    port: 80\n"],
  ["toml", "#:schema ./s.json\n\na = 1\n"],
  ["toml", "# all of a\na.x = 1 # about x\nb = 2\n"],
  ["toml", "[[l]]\n# the first\nx = 1\n# y = 2\n\n[t]\n  # z = 3\n"],
  ["jsonc", '{\n  /// doc\n  "a": 1,\n  //x\n  //\n  "b": 2\n  // "c": 3\n}\n'],
  ["jsonc", '{\n  /**\n   * @type {number}\n   */\n  "a": 1,\n  // /* off\n  // */\n  "b": 2\n}\n'],
])("comments come back as they were written, in %s: %j", ([format, text]) => {
  expect(throughStache(format, text)).toBe(text);
});

const lineOf = (marker) =>
  fc
    .array(fc.constantFrom(marker, " ", " ", "\t", "a", "/*", "*/", "#", "//", "}}", "!"), {
      maxLength: 5,
    })
    .map((parts) => (marker + parts.join("")).trimEnd());

test.for([
  ["yaml", "#", "", "a: 1\n", "", "b:\n  - 1\n"],
  ["toml", "#", "", "a = 1\n\n", "", "[b]\nc = 1\n"],
  ["jsonc", "//", "{\n", '  "a": 1,\n', "  ", '  "b": {}\n}\n'],
])("any lines of comment come back from .stache, in %s", ([format, marker, top, a, indent, b]) =>
  holds(
    fc.property(fc.array(lineOf(marker), { minLength: 1, maxLength: 3 }), (lines) => {
      const comment = lines.map((line) => `${indent}${line}\n`).join("");
      const text = top + comment + a + comment + b;
      expect(throughStache(format, text)).toBe(text);
    }),
  ),
);

test("a plain comment stays plain, and any other keeps its marker", () => {
  const doc = parseDocument(convert("yaml", "stache", "# text\na: 1\n## @param b\nb: 2\n"));
  expect([doc.getComment("a"), doc.getComment("b")]).toEqual(["text", "## @param b"]);
});

test.for(["*/ x", "/* a */ b", "/* a\n*/ b */", "/*/", "/* open"])(
  "the comment %j stays a comment in JSONC",
  (comment) => {
    const stache = stringify({ a: block("x", { comment }) });
    const back = parseDocument(convert("jsonc", "stache", convert("stache", "jsonc", stache)));
    expect([back.toJS(), back.getComment("a")]).toEqual([
      { a: "x" },
      expect.stringContaining(comment.split("\n")[0]),
    ]);
  },
);

test.for([
  ["yaml", "a: 1\n  # deep\nb:\n  c: 1\n"],
  ["yaml", "a: 1\n# shallow\n  # deep\nb:\n  c: 1\n"],
  ["yaml", "x: &x [1]\na: *x\n  # deep\nb:\n  c: 1\n"],
  ["toml", "a = 1\n  # deep\n[b]\nc = 1\n"],
  ["jsonc", '{\n  "a": 1,\n    // deep\n  "b": { "c": 1 }\n}'],
])("a comment that is deeper than the next key is not that key's, in %s: %j", ([format, text]) => {
  const stache = convert(format, "stache", text);
  const doc = parseDocument(stache);
  expect([doc.getHeading("b"), doc.getComment("b.c")]).toEqual([undefined, undefined]);
  expect(stache).toMatch(/deep[^]*path="b\.c"/);
});

test("a TOML line that starts two values gives each its comment", () => {
  const doc = parseDocument(convert("toml", "stache", "# all of a\na.x = 1 # about x\n"));
  expect([doc.getHeading("a"), doc.getComment("a.x")]).toEqual(["all of a", "about x"]);
});

test("keys that other readers do not take for text get one warning", () => {
  const { warnings } = convertFile('a: 1\n404: x\ntrue: y\n"500": z\nno: 1\n', {
    from: "yaml",
    to: "stache",
  });
  expect(warnings).toEqual([
    { line: 2, column: 1, reason: expect.stringMatching(/"404".*There are 3 of this kind/) },
  ]);
});

test.for(["[KEYS]", "[[KEYS]]", "KEYS = 1", "a = { KEYS = 1 }"])("%s is too deep", (shape) => {
  const source = `x = 1\n${shape.replace("KEYS", Array(20_000).fill("a").join("."))}`;
  expect(thrownBy(() => convertFile(source, { from: "toml", to: "json" }))).toMatchObject({
    code: "LIMIT",
    line: 2,
  });
});

test.for([
  ["yaml", "title: Hi\n# draft: true\n"],
  ["yaml", "title: Hi\n# draft: true\n\n# apart: 1\n\nnext: 1\n"],
  ["toml", 'tags = [\n  # "z",\n  "a",\n  # "b",\n\n  "c",\n]\n'],
  ["yaml", "title: Hi\n# draft: true\n\nnext: 1\n"],
  ["yaml", "seo:\n  m: 1\n  # draft: true\n\n  text: |\n    Hi\n  # more: 1\nnext: 1\n"],
  ["yaml", "tags:\n  - a\n  # - b\n\n  - c: 1\n    # d: 2\n\n    e: 3\n"],
  ["markdown", "---\ntitle: Hi\n# draft: true\n---\nText\n"],
  ["toml", 'title = "Hi"\n# draft = true\n\ntags = [\n  "a",\n  # "b",\n\n  "c",\n]\n'],
])("under a plain value, a comment keeps the column of its key, in %s: %j", ([format, text]) => {
  const back = throughStache(format, text);
  expect(back).toBe(text);
  expect(() => throughStache(format, back.replaceAll("# ", ""))).not.toThrow();
});
