import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import Handlebars from "handlebars";
import { Runtime } from "@stache-backwards/i18n/internal";
import { describe, expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";
import { translated } from "./translating.js";

const html = (text) => block(text, { lang: "html" });

async function faultsOf(data, ...flags) {
  const { run } = project({ "a.stache": stringify(data) });
  return JSON.parse((await run("check", ".", "--json", ...flags)).stdout);
}

describe("check --syntax", () => {
  test.for([
    ["handlebars", "Hi {{name},", "a tag is malformed"],
    ["handlebars", "{{#if a}}x", "lacks its closing tag"],
    ["handlebars", "{{#if a}}x{{/each}}", "if doesn't match each"],
    ["handlebars", "{{#if}}x{{/if}}", "one value"],
    ["handlebars", "{{#if a}}x{{else if a b}}y{{/if}}", "one value"],
    ["handlebars", "{{t (each a)}}", "one value"],
    ["handlebars", "{{lookup a}}", "two values"],
    ["handlebars", "{{> a b c}}", "one value at most"],
    ["handlebars", block("Write `{{` first", { lang: "markdown" }), "malformed"],
    ["handlebars", block('{{t "Hi"}}', { escape: "html" }), "applied first"],
    ["icu", "Hi {name", "closing brace"],
    ["icu", "{n, plural, one {#}}", "missing other"],
    ["icu", "Read <link>the terms", "unclosed tag"],
    ["i18next", "{prénom, uppercase}}", "two braces"],
    ["icu", "<b>Hi</i>", "closing tag"],
    ["icu", "{".repeat(9999), "500 deep"],
    ["icu", block("{{#if a}}", { lang: "handlebars" }), "Handlebars"],
    ["i18next", "Hi {{name}, see {{link}}", "two braces"],
    ["i18next", "Hi {name}}", "two braces"],
    ["vue-i18n", "Ask help@example.org", "linked"],
    ["vue-i18n", html("Hi {name"), "closing brace"],
  ])("%s refuses %j", async ([syntax, text, cause]) => {
    expect(await faultsOf({ text }, "--syntax", syntax)).toMatchObject([
      { code: "BAD_TEMPLATE", path: ["text"], reason: expect.stringContaining(cause) },
    ]);
    if (text.lang !== "handlebars") expect(await faultsOf({ text })).toEqual([]);
  });

  test.for([
    ["handlebars", "{{#if a}}{{t 'b' c=d}}{{else}}{{this.if}}{{/if}} {{> a b}} {x} }}"],
    ["handlebars", block("a{{", { lang: "css" })],
    ["icu", `See <a href="{url}">this</a><br> and <name>`],
    ["icu", html("</td></tr> {name}")],
    ["icu", "<link>It''s</link> '{'"],
    ["icu", block("{{name}}", { lang: "handlebars" })],
    ["i18next", '{{- a}} {{n, number}} $t(b, {"count": {{n}}}) {x}'],
    ["vue-i18n", "none | {n} @:a {'@'}"],
  ])("%s passes %j", async ([syntax, text]) =>
    expect(await faultsOf({ text, n: 1 }, "--syntax", syntax)).toEqual([]),
  );

  test.for([undefined, "html", "mjml", "markdown", "text"])("it reads lang=%s", async (lang) => {
    const data = { a: block("One\nTwo {{x}\nThree", { lang }) };
    for (const syntax of ["handlebars", "icu", "i18next", "vue-i18n"])
      expect(await faultsOf(data, "--syntax", syntax)).toMatchObject([{ line: 3 }]);
  });

  test("it reads the texts of a JSON block, and not the braces around them", async () => {
    const mail = block({ fine: { a: "{{x}}" }, list: ["{{x}"] }, { comment: "c" });
    expect(await faultsOf({ mail }, "--syntax", "handlebars")).toMatchObject([
      { line: 2, path: ["mail", "list", 0], reason: expect.stringMatching(/^mail.list\[0\]: /) },
    ]);
  });

  test("it finds a flaw exactly where Handlebars throws, whatever the values are", async () => {
    const check = (await Runtime.load("handlebars")).checkFor({});
    const name = fc.constantFrom("if", "unless", "each", "with", "lookup");
    const values = fc.constantFrom("", " a", " a a", " a k=a", " (lookup a 0)", " (if a)");
    const piece = fc.oneof(
      fc.tuple(name, values).map(([own, rest]) => `{{#${own}${rest}}}x{{/${own}}}`),
      fc.tuple(name, values).map(([own, rest]) => `{{${own}${rest}}}`),
      fc.constantFrom("{{a}}", "{{a}", "{{{a}}", "{{else}}", "{{/if}}", "{{! c }}", "\\{{", "x"),
    );
    const throws = (text) => {
      try {
        Handlebars.compile(text)({ a: ["b"] });
        return false;
      } catch {
        return true;
      }
    };
    holds(
      fc.property(fc.array(piece, { maxLength: 2 }), (pieces) => {
        const text = pieces.join(" ");
        expect(check(text) !== undefined).toBe(throws(text));
      }),
    );
  });
});

test.for([
  [["check", ".", "--syntax", "mustache"], "handlebars, icu, i18next, vue-i18n"],
  [["i18n", "status", "{locale}.stache", "--syntax", "ICU"], "handlebars, icu"],
  ...["%(", "/%\\d/g", "\\d*", ""].map((pattern) => [
    ["i18n", "status", "{locale}.stache", "--placeholder", pattern],
    'as in --placeholder "%\\d+"',
  ]),
])("%j is a wrong command", async ([words, form]) => {
  const { run } = translated({ en: { a: "A" }, de: { a: "a" } });
  expect(await run(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(form) });
});

describe("i18n with --syntax", () => {
  const flags = ["--syntax", "handlebars"];
  const sound = { a: html("<p>\nHi {{name}},\n</p>") };
  const broken = { en: { a: html("<p>\nHi {{name},\n</p>") }, de: sound, fr: sound };

  test("status names a broken source once, and blames no translation", async () => {
    const { i18n } = translated(broken);
    expect(JSON.parse((await i18n("status", "--json", ...flags)).stdout)).toMatchObject([
      { locale: "en", file: "en.stache", line: 3, path: ["a"], code: "BAD_TEMPLATE" },
    ]);
    expect(await i18n("status", ...flags)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^en.stache:3: BAD_TEMPLATE: a: .*\n\nlocale.*\nde +100%/),
    });
  });

  test("export, import and accept warn of it, and import still refuses a text that throws", async () => {
    const site = translated(broken);
    const warning = { stderr: expect.stringContaining("en.stache:3: BAD_TEMPLATE") };
    const exporting = ["--locale", "it", "--out", "it.xlsx", ...flags];
    expect(await site.i18n("export", ...exporting)).toMatchObject({ status: 0, ...warning });
    await site.fill("it.xlsx", { a: "<p>Ciao {{name},</p>" });
    expect(await site.i18n("import", "it.xlsx", ...flags)).toMatchObject({ status: 1, ...warning });
    expect(await site.i18n("accept", ...flags)).toMatchObject({ status: 0, ...warning });
  });

  test.for([
    ["handlebars", "Hi {{name}}", "{{#if}}{{name}}{{/if}}", true],
    ["handlebars", "Hi", "Hallo {{", true],
    ["handlebars", "{{a}} or {{a}}", "{{a}} oder {a}", true],
    ["handlebars", "{{#each l}}{{a}} {{a}}{{/each}}", "{{#each l}}{{a}} {a}}{{/each}}", true],
    ["handlebars", "{{a}} as {a}", "{{a}} als {a}", false],
    ["i18next", "{{a}} or {{a}}", "{{a}} oder { a }", true],
    ["handlebars", "Type {name} or %s", "Tippe {Name}", false],
    ["handlebars", block("`{{a}}`", { lang: "markdown" }), "`{{b}}`", true],
    ["handlebars", block("a{{b}}", { lang: "js" }), "a{{c", false],
    ["handlebars", block("{{t a}}", { escape: "html" }), '{{t a}} "x"', false],
    ["handlebars", block("{{t 1}}", { escape: "url" }), "{{t 1}}", false],
    ["icu", "Photo of {name}", "Photo d'{name}", true],
    ["icu", "<link>Go</link>", "<link>Los", true],
    ["vue-i18n", "Photo of {name}", "Photo d'{name}", false],
    ["vue-i18n", "Ask us", "hilfe@example.org", true],
    ["i18next", "{{n}} $t(a)", "$t(a) {{n, number}}", false],
    ["i18next", "{{n}} $t(a)", "$t(b) {{n}}", true],
  ])("%s: %j as %j", async ([syntax, source, text, isWrong]) => {
    const { escape } = source;
    const { findings } = translated({ en: { a: source }, de: { a: block(text, { escape }) } });
    expect((await findings("--syntax", syntax)).includes("PLACEHOLDER a")).toBe(isWrong);
  });

  describe.for([[[]], [["--syntax", "icu"]]])("ICU with %j", ([words]) => {
    const n = "{n, plural, other {#}}";
    const reasonsFor = async (source, text) => {
      const { i18n } = translated({ en: { n, a: source }, ja: { n, a: text } });
      return JSON.parse((await i18n("status", "--json", ...words)).stdout).map((f) => f.reason);
    };

    test.for([
      [`See '<a href="/x">this</a>'`, `「<a href="/x">これ</a>」`],
      [`<b>See</b> '<a href="/x">this</a>'`, `<b>見て</b> <a href="/x">これ</a>`],
      ["See '<p>a<br>b</p>'", "「<p>あ<br>い</p>」"],
    ])("the tags of %j are not ICU's", async ([source, text]) =>
      expect(await reasonsFor(source, text)).toEqual([]),
    );

    test("it says when the source's apostrophes hide a value", async () => {
      expect(await reasonsFor("Set up '{name}'", "{name}を設定")).toEqual([
        expect.stringMatching(
          /has \{name\}, which the source lacks: the source's apostrophes hide/,
        ),
      ]);
      expect(await reasonsFor("Set up '{name}'", "{other}を設定")).toEqual([
        "a has {other}, which the source lacks.",
      ]);
    });
  });
});

describe("--placeholder", () => {
  test.for([
    ["Hi %1, see %2", "%2: %1 %1", undefined],
    ["Hi %1, see %2", "Hallo % 1, %2", "lacks %1"],
    ["Hi %1", "Hallo %1 %3", "has %3"],
    ["%1 seconds", "%1s", undefined],
    ["Hi :name", "Hallo :Name", "lacks :name"],
    [block("`%1`", { lang: "markdown" }), "`1`", "lacks %1"],
    ["%1 {{a}}", "{{b}}", "which the source lacks, and lacks %1"],
  ])("%j as %j", async ([source, text, cause]) => {
    const { i18n } = translated({ en: { a: source }, de: { a: text } });
    const patterns = ["--placeholder", "%\\d+", "--placeholder", ":\\p{L}+"];
    expect(await i18n("status", "--locale", "de", ...patterns)).toMatchObject({
      status: cause ? 1 : 0,
      stdout: expect.stringContaining(cause ?? "100%"),
    });
  });

  test("a plural form may have what another form of the source has", async () => {
    const { findings } = translated({
      en: { n_one: "One file", n_other: "%1 files" },
      de: { n_one: "%1 Datei", n_other: "%1 Dateien" },
    });
    expect(await findings("--placeholder", "%\\d+")).toEqual([]);
  });

  test("one that matches nothing in the source gets a warning", async () => {
    const { i18n } = translated({ en: { a: "%1" }, de: { a: "%1" } });
    expect((await i18n("status", "--placeholder", "%d+")).stderr).toContain("matches no text");
    expect((await i18n("status", "--placeholder", "%\\d+")).stderr).toBe("");
  });
});

describe("texts in a JSON block of the source", () => {
  const welcome = block({ subject: "Hi", html: "<p>Hi</p>" }, { comment: "c" });

  test("status and export name it, and its advice unfolds it", async () => {
    const site = translated({ en: { a: "A", welcome }, fr: { a: "a" }, de: { a: "a" } });
    const { status, stdout } = await site.i18n("status");
    expect([status, stdout.match(/^en.stache:4: UNCHECKED: welcome .* 2 texts/gm).length]).toEqual([
      0, 1,
    ]);
    expect(stdout).not.toContain("100%");
    expect((await site.i18n("status", "--strict")).status).toBe(1);
    const { stderr } = await site.i18n("export", "--locale", "fr", "--out", "fr.xlf");
    expect(stderr).toContain("en.stache:4: UNCHECKED: welcome");
    expect(stderr).not.toContain("Nothing is missing");

    const doc = parseDocument(site.read("en.stache"));
    new Function("doc", "block", /doc\.set.*\)\)\)/.exec(stdout)[0])(doc, block);
    site.write({ en: String(doc) });
    expect(await site.findings("--locale", "fr")).toEqual([
      "MISSING_KEY welcome.subject",
      "MISSING_KEY welcome.html",
    ]);
  });

  test("those without text, or marked as no text, are silent", async () => {
    const en = {
      a: "A",
      sizes: block({ w: [1, null, " "] }),
      ids: block(["x"], { "data-translate": "no" }),
      e: [],
    };
    const { i18n } = translated({ en, fr: { a: "a" } });
    expect(await i18n("status", "--strict")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("100%"),
    });
  });
});

test.for([
  ['<a href="{{link}}>x</a>', true],
  ['<a href="{{link}} class="b">x</a>', true],
  ['<a href={{link}}">x</a>', true],
  ['<a href="{{link}}" title="Menu > Settings">x</a>', false],
  [`<a href="{{link}}" title='"x"'>"x"</a>`, false],
])("an attribute that has lost a quote is a MARKUP finding: %s", async ([text, isWrong]) => {
  const { findings } = translated({ en: { a: '<a href="{{link}}">x</a>' }, de: { a: text } });
  expect(await findings()).toEqual(isWrong ? ["MARKUP a"] : []);
});

test('under lang="handlebars", a wrong call of a helper is found only with --syntax', async () => {
  const data = { a: block("{{#if}}x{{/if}}", { lang: "handlebars" }) };
  expect([await faultsOf(data), await faultsOf(data, "--syntax", "icu")]).toMatchObject([
    [],
    [{ code: "BAD_TEMPLATE" }],
  ]);
});

test("export says that nothing is missing only if that is so", async () => {
  const { i18n } = translated({ en: { a: "A" }, de: { a: "a" } });
  const says = async (locale) =>
    (await i18n("export", "--locale", locale, "--out", `${locale}.xlf`)).stderr.includes(
      "Nothing is missing",
    );
  expect([await says("de"), await says("fr")]).toEqual([true, false]);
});
