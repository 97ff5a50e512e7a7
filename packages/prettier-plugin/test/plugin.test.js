import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { extract } from "@stache-backwards/core";
import { block, format, stringify } from "@stache-backwards/stringify";
import { format as prettify } from "prettier";
import plugin from "prettier-plugin-stache";
import { describe, expect, test } from "vitest";
import { inRepo, scratch, slowTest, tag } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";

const require = createRequire(import.meta.url);
const messy = "{{{{ content  key='a'}}}}x  \ny{{{{/content}}}}";
const tidy = `${tag('key="a"', "\nx  \ny")}\n`;

describe.for([
  ["prettier", "prettier.js"],
  ["prettier-3.0", "prettier.cjs"],
])("%s, with dist/%s", ([release, build]) => {
  const bin = join(dirname(require.resolve(`${release}/package.json`)), "bin/prettier.cjs");

  // Prettier 3.0 expands a folder before it loads the plugins in .prettierrc.
  const files = release === "prettier" ? "." : "**/*.stache";

  function project(contents) {
    const cwd = scratch({
      ".prettierrc": `plugins:\n  - ${inRepo(`dist/${build}`)}\n`,
      ...contents,
    });
    return {
      run: (...flags) =>
        spawnSync(process.execPath, [bin, "--no-color", ...flags], { cwd, encoding: "utf8" }),
      read: (name) => readFileSync(join(cwd, name)),
    };
  }
  const filesOf = (fixtures) =>
    Object.fromEntries(fixtures.map(({ name, bytes }) => [`${name}.stache`, bytes]));

  slowTest("--check, --debug-check and --write find and format every fixture", () => {
    const fixtures = valid.filter(({ source }) => source !== undefined);
    const { run, read } = project(filesOf(fixtures));
    expect(run("--check", files).status).toBe(1);
    expect(run("--debug-check", files)).toMatchObject({ status: 0, stderr: "" });
    expect(run("--write", files).status).toBe(0);
    for (const { name, source } of fixtures) {
      expect(read(`${name}.stache`).toString()).toBe(
        (source.startsWith("\ufeff") ? "\ufeff" : "") + format(source),
      );
    }
    expect(run("--check", files).status).toBe(0);
  });

  test("refuses broken files and other encodings, and leaves them untouched", () => {
    const broken = invalid.filter(({ error }) =>
      /UNCLOSED|TEMPLATE_SYNTAX|NO_BLOCKS|ENCODING/.test(error),
    );
    const fixtures = [...broken, ...valid.filter(({ source }) => source === undefined)];
    const { run, read } = project(filesOf(fixtures));
    const { status, stderr } = run("--write", files);
    expect(status).toBe(2);
    for (const { name, bytes } of fixtures) {
      expect(read(`${name}.stache`)).toEqual(bytes);
      expect(stderr).toContain(`${name}.stache: SyntaxError: `);
    }
    expect(stderr).toMatch(/a-view-template.*CanJS.*\(2:1\)\n.*\n.*> 2 \| \{\{title\}\}/);
    expect(stderr).toMatch(/windows-1252.stache.*Windows-1252/);
    expect(stderr).toMatch(/utf-16le-with-a-mark.*UTF-16/);
    expect(stderr).toMatch(/utf-16be-without-a-mark.*UTF-16/);
  });

  slowTest("endOfLine and the pragmas", () => {
    const { run } = project({
      "a.stache": messy,
      "b.stache": `{{!-- @format --}}\n${messy}`,
      "c.stache": `{{! @noformat }}${messy}`,
    });
    expect(run("a.stache", "--end-of-line=crlf").stdout).toBe(tidy.replaceAll("\n", "\r\n"));
    expect(run("a.stache", "--require-pragma").stdout).toBe(messy);
    expect(run("a.stache", "--insert-pragma").stdout).toBe(`{{! @format }}\n\n${tidy}`);
    expect(run("b.stache", "--require-pragma").stdout).toBe(`{{!-- @format --}}\n${tidy}`);
    expect(run("b.stache", "--insert-pragma").stdout).toBe(`{{!-- @format --}}\n${tidy}`);
    if (release === "prettier")
      expect(run("c.stache", "--check-ignore-pragma").stdout).toBe(`{{! @noformat }}${messy}`);
  });

  test("insertPragma leaves the file's comment and each heading to their owners, once", async () => {
    const options = { parser: "stache", plugins: [plugin], insertPragma: true };
    const source = `{{! Licence }}\n\n{{! Menu }}\n\n${tag('path="nav.top.home"', "Home")}\n`;
    const once = await require(release).format(source, options);
    expect(once).toBe(`{{! @format }}\n${source}`);
    expect(await require(release).format(once, options)).toBe(once);
    await expect(require(release).format(`${source}{{oops}}`, options)).rejects.toThrow("(6:1)");
  });

  slowTest("stacheLists", () => {
    const list = (index) => `${tag(`path="l[${index}]"`, "")}\n`;
    const { run } = project({ "a.stache": list(0), "b.stache": list("+") });
    expect(run("a.stache", "b.stache").stdout).toBe(list(0) + list("+"));
    expect(run("a.stache", "b.stache", "--stache-lists=unnumbered").stdout).toBe(
      list("+").repeat(2),
    );
    expect(run("a.stache", "b.stache", "--stache-lists=numbered").stdout).toBe(list(0).repeat(2));
  });

  describe("stacheBodies", () => {
    const formatWith = (source, options) =>
      require(release).format(source, {
        parser: "stache",
        plugins: [plugin],
        stacheBodies: ["json", "css", "markdown", "cobol"],
        ...options,
      });
    const css = (text, more = "") => `${tag(`key="a" lang="css"${more}`, text)}\n`;

    test.for([
      [css("a{b:c}"), css("\na {\n  b: c;\n}")],
      [css("\na{b:c}\n"), css("\na {\n\tb: c;\n}\n"), { useTabs: true }],
      [css("a{b:c}"), css("\na {\n  b: c;\n}").replaceAll("\n", "\r\n"), { endOfLine: "crlf" }],
      [
        tag('key="a" type="json"', '{"a":[1.0,2]}'),
        `${tag('key="a" type="json"', '{ "a": [1.0, 2] }')}\n`,
      ],
      [
        tag('key="a" lang="markdown"', "\n* a  \n  b\n"),
        `${tag('key="a" lang="markdown"', "\n- a  \n  b\n")}\n`,
      ],
    ])("formats %j, once", async ([source, expected, options]) => {
      expect(await formatWith(source, options)).toBe(expected);
      expect(await formatWith(expected, options)).toBe(expected);
    });

    test.for([
      [css("a{b:c}"), { stacheBodies: [] }],
      [css("a{b:c}"), { stacheBodies: ["json"] }],
      [css("a{b:c}"), { embeddedLanguageFormatting: "off" }],
      [css("a{b:{{c}}}")],
      [css("a{b:c")],
      [css("a{b:c}\\r", ' encoding="backslash"')],
      [`{{! prettier-ignore }}\n${css("a{b:c}")}`],
      [`${tag('key="a" escape="html" lang="css"', "a{b:c}")}\n`],
      [`${tag('key="a" lang="cobol"', "A  B")}\n`],
      [`${tag('key="a" type="json"', "{a:1}")}\n`],
    ])("leaves %j", async ([source, options]) => {
      expect(await formatWith(source, options)).toBe(source);
    });

    test("keeps no result that a second pass would change", async () => {
      const [star, line] = ["*", "_"].map(
        (mark) =>
          `${tag('key="a" lang="markdown"', `Set user_id to the ${mark}new${mark} value.`)}\n`,
      );
      // Up to 3.8.1, Prettier misreads its own output here.
      expect(await formatWith(star)).toBe(release === "prettier" ? line : star);
    });
  });

  test.for([
    ["- item\n\n", "  "],
    ["", "> "],
    ["> 1. item\n>\n", ">    "],
  ])("a fence in Markdown, after %j and indented by %j", async ([above, indent]) => {
    const indented = (line) => (line ? indent + line : indent.trimEnd());
    const page = (code) =>
      `${above}${`\`\`\`stache\n${code}\`\`\``.split("\n").map(indented).join("\n")}\n`;
    const second = `\n${tag('key="b"', "\na\n\n\n \nb")}\n`;
    const options = { parser: "markdown", plugins: [plugin] };
    for (const first of [`${messy}\n`, tidy])
      expect(await require(release).format(page(first + second), options)).toBe(
        page(tidy + second),
      );
  });

  test("prettier/standalone, and the cursor", async () => {
    const source = `${messy}\n\n\n\n${tag("key='b'", "here")}`;
    const options = { parser: "stache", plugins: [plugin], cursorOffset: source.indexOf("here") };
    const { formatted, cursorOffset } = await require(`${release}/standalone`).formatWithCursor(
      source,
      options,
    );
    expect(formatted).toBe(format(source));
    expect(cursorOffset).toBe(formatted.indexOf("here"));
  });
});

test.for(["<header><p>x</p></header><main>", " <b>x</b>", "<b>x</b> ", "<ul><li>a<li>b</ul>"])(
  "the HTML fragment %j is left alone",
  async (body) => {
    const source = `${tag('key="a" lang="html"', body)}\n`;
    expect(
      await prettify(source, {
        parser: "stache",
        plugins: [plugin],
        stacheBodies: ["html"],
      }),
    ).toBe(source);
  },
);

const formatBody = (lang, body) =>
  prettify(stringify({ a: block(body, { lang }) }), {
    parser: "stache",
    plugins: [plugin],
    stacheBodies: [lang],
  }).then((text) => extract(text).a);

test.for([
  '{% if note == "two  words" %}',
  '<%= t("a  b") %>',
  "{!! $a !!}",
  "{# note #}",
  '<?php echo "a  b"; ?>',
  "<#if a>",
  "[% a %]",
  "{$name}",
  "#if($a)",
  "%{name}",
  "{n, plural, other {x}}",
  "<!--[if mso]><table><![endif]-->",
  '<!--#include file="a" -->',
  "*|FNAME|*",
  "%%=v(@a)=%%",
  "%recipient.name%",
  '[[data:name:""]]',
  "[firstname,fallback=you]",
  '${t("a  b")}',
  "@if (a)",
  '@lang("a   b")',
  '@lang ("a   b")',
  '@Html.Raw("a   b")',
  '@await Html.PartialAsync("a   b")',
  '@ViewData["a   b"]',
  '@("a   b")',
  "@{ var a = 1; }",
  "%DATE%20",
  "caf%C3%A9%NAME%",
])("a body that holds %s is left alone", async (template) => {
  const body = `* Hello  ${template}!`;
  expect(await formatBody("markdown", body)).toBe(body);
});

test.for([
  ["markdown", "Read the ", "Read the "],
  ["markdown", " and  so on", " and  so on"],
  ["markdown", "* 50% or 60%,  {a} [b]", "- 50% or 60%, {a} [b]"],
  ["markdown", "* [a](/caf%C3%A9s%20%e2%80%99)", "- [a](/caf%C3%A9s%20%e2%80%99)"],
  ["markdown", "* [a](/caf%E9%20au)", "- [a](/caf%E9%20au)"],
  ["markdown", "* @ann (me@a.org(work))", "- @ann (me@a.org(work))"],
  ["json", '{"a":"@b(c  d)"}', '{ "a": "@b(c  d)" }'],
  ["css", "@media(width>1px){}", "@media (width>1px) {\n}"],
  ["graphql", "{a @cached(ttl:1)}", "{\n  a @cached(ttl: 1)\n}"],
  ["js", "f( `${a}` )", "f(`${a}`);"],
])("the %s body %j becomes %j", async ([lang, body, expected]) => {
  expect(await formatBody(lang, body)).toBe(expected);
});
