import { openSource, parseFile } from "@stache-backwards/core/internal";
import stache from "@stache-backwards/grammar";
import { createHighlighter } from "shiki";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { valid } from "../../../test-fixtures/index.js";

const langs = [stache, "html", "markdown", "css", "js", "json", "handlebars"];
const highlighter = await createHighlighter({ langs, themes: ["github-dark"] });

/** The scopes of each character. */
function scopesOf(code, using = highlighter) {
  const lines = using.codeToTokensBase(code, {
    lang: "stache",
    theme: "github-dark",
    includeExplanation: "scopeName",
    tokenizeTimeLimit: 0,
  });
  const scopes = [];
  for (const { offset, explanation } of lines.flat()) {
    let at = offset;
    for (const { content, scopes: names } of explanation) {
      for (const end = at + content.length; at < end; at++)
        scopes[at] = names.map(({ scopeName }) => scopeName).join(" ");
    }
  }
  return scopes;
}

test.for(valid)("$name is split as the scanner splits it", ({ bytes }) => {
  const { text } = openSource(bytes);
  const source = openSource(text.replace(/\r\n?/g, "\n"));
  const scopes = scopesOf(source.text);
  for (const node of parseFile(source, {}, "syntax").nodes) {
    if (node.kind !== "block") {
      expect(scopes[node.start]).toBe(
        node.kind === "text" ? "text.stache" : "text.stache comment.block.stache",
      );
      continue;
    }
    for (const offset of [node.start, node.bodyEnd, node.end - 1]) {
      expect(scopes[offset]).toBe(
        "text.stache meta.block.stache punctuation.definition.tag.stache",
      );
    }
    for (const { start, valueStart } of node.tag.attributes) {
      expect(scopes[start]).toMatch(/attribute-name.stache$/);
      expect(scopes[valueStart]).toMatch(/(?:string.quoted|constant.language).stache$/);
    }
  }
});

test.for([
  ["", "<p>x</p>", "p>", "entity.name.tag.html"],
  ['lang="markdown"', "**x**", "x", "markup.bold.markdown"],
  ["lang='css'", "a { color: red }", "color", "property-name.css"],
  ['\n  lang="js" data-x="1"', "const a = 1;", "const", "storage.type.js"],
  ['type="json"', '{"a": null}', "null", "constant.language.json"],
  ['lang="json"', '{"a": null}', "null", "constant.language.json"],
  ['lang="handlebars"', "{{#if a}}b{{/if}}", "if", "handlebars"],
])("a body with %j is highlighted as its language", ([attributes, body, word, scope]) => {
  for (const text of [body, `\n${body}\n`, `\n${body}`]) {
    const code = tag(`key="a" ${attributes}`, text);
    expect(scopesOf(code)[code.indexOf(body) + body.indexOf(word)]).toContain(scope);
  }
});

test.for([
  ["html", "<!-- <script>"],
  ["js", "/* `"],
  ["markdown", "```js"],
  ["css", 'a { b: "'],
])("what is left open in %s ends with its block", ([lang, body]) => {
  for (const text of [body, `\n${body}\n`, `\n${body}\nmore`]) {
    expect(scopesOf(`${tag(`key="a" lang="${lang}"`, text)}\n{{! c }}`).at(-1)).toBe(
      "text.stache comment.block.stache",
    );
  }
});

test("works without any embedded language loaded", async () => {
  const bare = await createHighlighter({ langs: [stache], themes: ["github-dark"] });
  expect(scopesOf(`${tag('key="a"', "\n<p>\n")}{{! c }}`, bare).at(-1)).toBe(
    "text.stache comment.block.stache",
  );
});

test("the marks of a list stand out in a path, and nowhere else", () => {
  const code = tag(`path="a[+]['[=]'][=]" data-x="[+]"`, "[+]");
  const scopes = scopesOf(code);
  const isMark = ({ index }) => scopes[index].includes("keyword.operator");
  expect([...code.matchAll(/\[[+=]\]/g)].map(isMark)).toEqual([true, false, true, false, false]);
});
