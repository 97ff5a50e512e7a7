import { createCoreContext, compile, translate } from "@intlify/core";
import { Checker, SourceFile } from "@stache-backwards/i18n/internal";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import Handlebars from "handlebars";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";

const ICU = "{n, plural, one {# file} other {# files}}";
const VUE = "help{'@'}example.org";
const MARKDOWN = { lang: "markdown" };

/** `beside` is another text of the source. */
async function check(source, text, { beside = "", locale = "ja", forms, lang } = {}) {
  const file = new SourceFile(parseDocument(stringify({ source, beside })), "en");
  const problems = (await Checker.for([file])).check({ text: source, lang }, text, locale, forms);
  return problems.map(({ code, phrase }) => `${code} ${phrase}`).join("\n");
}

test.for([
  ["Hi {{name}}, {{ link }}", "{{link}} {{ name }} {{name}}"],
  ["{{n, number}} {{t 'Hello'}} {{! why }}", "{{n}} {{t 'Hallo'}}"],
  ["{{n}} items", "{{n, number}} Stück"],
  ["{{#if a}}{{t 'Hello'}}{{/if}} {{b}}", "{{b}} {{#if a}}{{t 'Hallo'}}{{/if}}"],
  ["{{b}} {{#if a}}x{{else}}y{{/if}}", "{{#if a}}{{b}} x{{else}}y {{b}}{{/if}}"],
  ["%s of %d", "%2$d: %1$s"],
  ["%5d, %(name)s and %<n>.2f", "%<n>.1f %(name)s %d"],
  ["{n, plural, one {# file of {who}} other {{who} files}}", "{who}: {n, plural, other {# pliki}}"],
  ["{g, select, male {he} other {they}}", "{g, select, male {er} female {sie} other {sie}}"],
  ["{n, plural, one {day} other {days}}", "日"],
  ["{n} files", "{n, plural, one {eine Datei} other {# Dateien}}"],
  [ICU, "{n, plural, =1 {eine} other {#}}", { locale: "de" }],
  ["Photo of {name}", "Photo d'{name}"],
  ["Photo of {name}", "Photo d''{name}", { beside: ICU }],
  ["a{color:red} 100% sure, 50%discount", "Ganz sicher"],
  ["https://a.example/", "https://a.example/%d0%9f%da%a9/a%20day"],
  ["%B %d", "%e. %B"],
  ["10% off", "10 %ige Ermäßigung"],
  ["10% off for %s", "10 %ige für %s"],
  ["$t(a) and @:b.c.", "@.lower:b.c, $t(a, {})"],
  ["One file in %s", "%d файл в %s", { forms: ["One file in %s", "%d files in %s"] }],
  ['<a href="/en">A</a> <b>B</b>', '<A href="/de">a</A><br> 1 < 2 > 0 „b“'],
  ['<a title="A">x</a>', '<a title="„a“">x</a>'],
  ["Type <your name>", "<Ihr Name> eingeben"],
  ["[A](/en) ![B](b.png)", "![b](b.png) [a](/de)"],
  [VUE, "hilfe{'@'}example.org"],
  ["no apples | {n} apples", "keine | ein Apfel | {n} Äpfel", { beside: VUE }],
  ["Ask us", "Frag hilfe@example.org"],
  ["<link>upgrade</link>", "l''<link>upgrade</link>", { beside: ICU }],
  ["Hi {{name}}\n\n```sh\nserve ${port} <dir>\n```\nor `{x}`", "Hallo {{name}}", MARKDOWN],
  ["Run:\n\n    serve ${port}\n\n\t{{x}}\n# Then\n    %s\n", "Starte", MARKDOWN],
  ["1. Run:\n\n       serve ${port}\n\n> or\n>\n>     {{x}}\n", "1. Starte", MARKDOWN],
  ["Run <code>${port}</code>\n\n<pre>\n{{x}}\n</pre>", "Starte", MARKDOWN],
  ["Run `{{command}}`", "Starte {{command}}", MARKDOWN],
  [ICU, "{n, plural, one {un fichier} other {# fichiers}}", { locale: "fr" }],
])("%j fits %j", async ([source, text, options]) =>
  expect(await check(source, text, options)).toBe(""),
);

test.for([
  ["Hi {{name}}", "Hallo {{nmae}}", "lacks {{name}}, and has {{nmae}}, which the source lacks"],
  ["{{{html}}}", "{{html}}", "lacks {{{html}}}"],
  ["{{#if a}}x{{/if}}", "{{#if a}}x", "does not parse as Handlebars"],
  ["{{#if a}}x{{/if}}{{#if b}}y{{/if}}", "{{#if a}}x{{#if b}}y{{/if}}", "does not parse"],
  ["{{#if a}}x{{/if}}", "{{/if}}x{{#if a}}", "does not parse"],
  ["Hi {{name}}", "Hallo {{name}}}", "stray brace"],
  ["Hi {{name}}", "Hallo \\{{name}}", "lacks {{name}}"],
  ['{{#if (eq plan "pro")}}x{{/if}}', '{{#if (eq plan "Profi")}}x{{/if}}', '"Profi"'],
  ["{{#if a}}x{{/if}} {{b}}", "{{#if a}}x {{b}}{{/if}}", "lacks {{b}} in some cases"],
  ["{{#each l}}{{b}}{{/each}}", "{{#each l}}x{{/each}}{{b}}", "lacks {{b}} in {{#each l}}"],
  ["%{name}", "{name}", "lacks %{name}"],
  ["{name}", "{имя}", "has {имя}"],
  ["%1$s %2$s", "%1$s", "lacks %s as value 2"],
  ["%s of %s", "%s", "lacks %s as value 2"],
  ["%s has %d", "%d hat %s", "has %d as value 1"],
  ["%s of %s", "%1$s %2$s %3$s", "has %s as value 3"],
  ["%sさん", "Hi", "lacks %s"],
  ["%(name)s", "%(Name)s", "lacks %(name)s"],
  ["%<n>.2f", "x", "lacks %<n>f"],
  ["%5d", "x", "lacks %d"],
  ["$t(key)", "$t(Schlüssel)", "lacks $t(key)"],
  ["$t(key) x", "$t(key, x", "lacks $t(key)"],
  ["@:key", "Schlüssel", "lacks @:key"],
  ["{n, plural, other {# by {who}}}", "{n, plural, other {#}}", "lacks {who}"],
  [
    "{n, plural, other {# by {who}}}",
    "{n, plural, few {#} other {# {who}}}",
    "{who} in some cases",
  ],
  ["{n, plural, other {#}}", "{n, plural, other {#}", "does not parse"],
  [ICU, "{n, plural, one {#} autre {#}}", "missing other clause"],
  [ICU, "{n, plural, un {#} other {#}}", "un is no plural form"],
  [ICU, "{n, plural, one {un} other {des}}", "lacks {n}"],
  [
    "{g, select, male {he} other {they}}",
    "{g, select, homme {il} other {ils}}",
    "has the case homme",
  ],
  ["Photo of {name}", "Photo d'{name}", "lacks {name}", { beside: ICU }],
  ["{name}", "{name, date}", "{name} as a date", { beside: ICU }],
  ["<b>x</b>", "<b>x</b><i>y</i>", "has <i>", { beside: ICU }],
  [VUE, "hilfe@example.org", "does not parse as vue-i18n"],
  ["Your API key", "Dein {API key}", "does not parse as vue-i18n", { beside: VUE }],
  ["Ask us", "Frag hilfe@example.org", "does not parse as vue-i18n", { beside: VUE }],
  ["<link>upgrade</link>", "Faites l'<link>upgrade</link>", "<link> as text", { beside: ICU }],
  ["`a` {{name}}\n```\nb\n```\n", "`a`", "lacks {{name}}", MARKDOWN],
  ["Hi\n    {{name}}", "Hallo", "lacks {{name}}", MARKDOWN],
  ["- Hi\n\n    {{name}}", "- Hallo", "lacks {{name}}", MARKDOWN],
  ["Hi\n\n    {{name}}", "Hallo", "lacks {{name}}", { lang: "mdx" }],
  [ICU, "{a,select,other{'}}' ".repeat(300) + "}}".repeat(300), "more than 500 deep"],
  [ICU, "{n, plural, one {1 файл} other {# файла}}", "is for 1, 21, 31", { locale: "ru" }],
])("%j does not fit %j", async ([source, text, cause, options]) => {
  const problems = await check(source, text, options);
  expect(problems).toMatch(/^PLACEHOLDER/);
  expect(problems).toContain(cause);
});

test.for([
  ["<b>A</b>", "<b>a", "MARKUP does not close <b> as the source does"],
  ["<b>A</b>", "</b>a<b>", "MARKUP does not close <b> as the source does"],
  ['<a href="/">A</a>', "<a href=“/”>a</a>", "MARKUP has an attribute in curly quotes"],
  ['<a href="/">A</a>', '<a href="/”>a</a>', "MARKUP has an attribute in curly quotes"],
  ['<a href="/">A</a>', "a", "MARKUP lacks a link"],
  ["[A](/a) [B](/b)", "[a](/a) [b] (/b)", "MARKUP lacks a link"],
  ['<img src="a.png"> A', "a", "MARKUP lacks an image"],
  ["A <1>B</1>", "a b", "MARKUP lacks the tag <1>"],
  ["A <link>B</link>", "a b", "MARKUP lacks the tag <link>"],
  ["A <Icon/>", "a", "MARKUP lacks the tag <Icon>"],
  [ICU, ICU, "MISSING_KEY lacks the plural form few, many of {n}"],
])("%j as %j in Polish: %s", async ([source, text, problem]) =>
  expect(await check(source, text, { locale: "pl" })).toBe(problem),
);

test.for([
  ["blocks", (text) => `{{#if a}}${text}{{/if}}`],
  ["chains", (text) => `{{#if a}}x${text.replace(/^\{\{#/, "{{else ")}`],
  ["plurals", (text) => `{n, plural, other {${text}}}`],
  ["tags", (text) => `<b>${text}</b>`],
])("%s that are nested too deep are refused", async ([, wrap]) => {
  const deep = Array.from({ length: 600 }).reduce(wrap, "x");
  expect(await check(wrap("x"), deep, { beside: ICU })).toContain("nested more than 500 deep");
});

const VALUES = { name: "«name»", who: "«who»" };
const instance = i18next.createInstance();
await instance.init({
  lng: "pl",
  resources: { pl: { translation: { nested: "«nested»" } } },
  showSupportNotice: false,
});
const RUNTIMES = {
  Handlebars: {
    sources: [
      "Hi {{name}} from {{who}}",
      '{{#if (eq g "male")}}He {{name}}{{else}}They {{who}}{{/if}} x {{{who}}}',
      "{{#if n}}{{name}}{{/if}} a {{#each list}}{{this}} b{{/each}} {{who}}",
    ],
    render: (text, values) =>
      Handlebars.compile(text)(values, { helpers: { eq: (a, b) => a === b } }),
  },
  "intl-messageformat": {
    sources: [
      "Photo of {name} by {who}",
      "{n, plural, =0 {none} one {# file of {who}} other {# files of {who}}} for {name}",
      "{g, select, male {He <b>{name}</b>} other {They {who}}} has {n, number}",
      "See <b>{name}</b> and <link>this</link> now",
    ],
    beside: ICU,
    render: (text, values, source) =>
      new IntlMessageFormat(text, "pl", undefined, { ignoreTag: !source.includes("<") }).format({
        ...values,
        b: String,
        link: (parts) => `«link»${parts.join("")}`,
      }),
  },
  "vue-i18n": {
    sources: ["Hi {name} from {who}", "@:nested has {name} at a{'@'}b for {who}"],
    beside: VUE,
    render(text, values) {
      const messages = { pl: { text, nested: "«nested»" } };
      const options = { messageCompiler: compile, missingWarn: false, warnHtmlMessage: false };
      return translate(createCoreContext({ locale: "pl", messages, ...options }), "text", values);
    },
  },
  i18next: {
    sources: ["Hi {{name}} from {{- who}}", "$t(nested) has {{n, number}} for {{name}}"],
    beside: "$t(nested)",
    render(text, values) {
      instance.addResource("pl", "translation", "text", text);
      return instance.t("text", values);
    },
  },
};
const SCENES = [0, 1, 2, 5].flatMap((n) =>
  ["male", "x"].map((g) => ({ ...VALUES, n, g, list: ["«item»"] })),
);
const SLIPS = [
  "",
  "{",
  "}",
  "{{",
  "}}",
  "'",
  "''",
  "#",
  ",",
  " ",
  "\n",
  "\\",
  "-",
  "~",
  "<",
  "x",
  "{{/if}}",
  "{{else}}",
  "few {x}",
  "autre",
  "@",
  "|",
];

test.for(Object.entries(RUNTIMES))(
  "no translation that passes makes %s throw or lose a value",
  async ([, { sources, beside, render }]) => {
    const slip = fc.record({
      at: fc.nat(),
      to: fc.nat(),
      text: fc.constantFrom(...SLIPS),
      kind: fc.nat(2),
    });
    const counts = { passed: 0, refused: 0 };
    await holds(
      fc.asyncProperty(
        fc.constantFrom(...sources),
        fc.array(slip, { minLength: 1, maxLength: 2 }),
        async (source, slips) => {
          const tokens = source.match(/\{\{[^{}]*\}\}|\{\w+\}|\w+|[^]/g);
          for (const { at, to, text, kind } of slips) {
            const [index, other] = [at % tokens.length, to % tokens.length];
            const cut = to % (tokens[index].length + 1);
            if (kind === 0) tokens[index] = text;
            else if (kind === 1)
              tokens[index] = tokens[index].slice(0, cut) + text + tokens[index].slice(cut);
            else tokens.splice(other, 0, ...tokens.splice(index, 1));
          }
          const text = tokens.join("");
          if (/PLACEHOLDER|MARKUP/.test(await check(source, text, { beside })))
            return void counts.refused++;
          counts.passed++;
          for (const values of SCENES) {
            const shown = render(text, values, source);
            for (const value of render(source, values, source).match(/«\w+»/g))
              expect(shown, text).toContain(value);
          }
        },
      ),
      600,
    );
    expect(Math.min(counts.passed, counts.refused)).toBeGreaterThan(0);
  },
);
