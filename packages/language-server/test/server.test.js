import { extract, findFaults } from "@stache-backwards/core";
import { format, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, slowTest, tag } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { startClient, URI } from "../../../tools/lsp-client.ts";

let client;
beforeAll(async () => {
  client = await startClient({
    capabilities: {
      textDocument: {
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
        completion: { completionItem: { snippetSupport: true } },
        documentSymbol: { hierarchicalDocumentSymbolSupport: true },
        publishDiagnostics: { relatedInformation: true },
        rename: { prepareSupport: true },
      },
    },
  });
});
afterAll(() => client.stop());

/** Shows a text in which ‸ marks the cursor, or else its end does. */
async function open(marked) {
  const document = TextDocument.create(URI, "stache", 1, marked.replace("‸", ""));
  const position = document.positionAt(marked.includes("‸") ? marked.indexOf("‸") : marked.length);
  return {
    document,
    diagnostics: await client.show(document.getText()),
    ask: (method, params) =>
      client.connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: URI },
        position,
        range: { start: position, end: position },
        ...params,
      }),
    apply: (edits) => TextDocument.applyEdits(document, edits.changes?.[URI] ?? edits),
  };
}
const paths = (list) =>
  list
    .split(" ")
    .map((path) => tag(`path="${path}"`, "x"))
    .join("\n");

describe("diagnostics", () => {
  test("have exact ranges after emoji, a byte-order mark and CRLF, and a duplicate names its twin", async () => {
    const { diagnostics, document } = await open(
      `\ufeff${tag('key="😀" escpe="x"', "😀")}\r\n${tag('key="😀"', "")} loose`,
    );
    expect(
      diagnostics.map(({ code, severity, range }) => [code, severity, document.getText(range)]),
    ).toEqual([
      ["BAD_ATTRIBUTE", 1, "escpe"],
      ["DUPLICATE", 1, '{{{{content key="😀"}}}}'],
      ["LOOSE_TEXT", 2, "loose"],
    ]);
    expect(diagnostics[1].relatedInformation[0].location.range.start).toEqual({
      line: 0,
      character: 1,
    });
  });

  test("a CanJS view gets one", async () => {
    expect(
      (await open("<h1>{{title}}</h1>{{#each a}}{{b}}{{/each}}".repeat(500))).diagnostics,
    ).toMatchObject([{ code: "TEMPLATE_SYNTAX" }]);
  });

  test("follow the client's settings, and go when the file is closed", async () => {
    const other = await startClient({ initializationOptions: { blockName: "text" } });
    onTestFinished(() => other.stop());
    expect(await other.show('{{{{text key="a" escape="shout"}}}}{{{{/text}}}}')).toMatchObject([
      { code: "BAD_ATTRIBUTE" },
    ]);
    const configure = (stache) =>
      other.notify("workspace/didChangeConfiguration", { settings: { stache } });
    expect(await configure({ blockName: "text", escapers: ["shout"] })).toEqual([]);
    expect(await configure({ blockName: "not a name", escapers: 5 })).toMatchObject([
      { code: "BAD_TAG" },
    ]);
    expect(await other.notify("textDocument/didClose", { textDocument: { uri: URI } })).toEqual([]);
  });
});

slowTest(
  "no document crashes it: the invalid fixtures, and every prefix of a sound file",
  async () => {
    const sound = `\ufeff{{!-- c --}}\r\n${tag("path='l[+].q' lang=\"html\" data-n=1", "\n😀\n")} {{! d }}\n${tag(`path="l[=]['a b'][0]" type="json"`, "[1]")}\n`;
    const prefixes = Array.from({ length: sound.length + 1 }, (_, length) =>
      sound.slice(0, length),
    );
    for (const text of [...invalid.map(({ bytes }) => bytes.toString()), ...prefixes]) {
      const { diagnostics, ask } = await open(text);
      const codes = findFaults(text).map(({ code }) => code);
      expect(diagnostics.map(({ code }) => code)).toEqual(
        codes[0] === "TEMPLATE_SYNTAX" && diagnostics.length === 1 ? codes.slice(0, 1) : codes,
      );
      const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
      await Promise.all(
        ["completion", "hover", "documentSymbol", "foldingRange", "formatting", "codeAction"].map(
          (method) => ask(method, { range, context: { diagnostics } }),
        ),
      );
    }
  },
);

test.for([
  ['‸{{{{content key="a"}}}}x{{{{/contnet}}}}', "Change to {{{{/content}}}}", tag('key="a"', "x")],
  ['{{{{content key="a"}}}}x{{{/cont‸ent}}}', "Change to {{{{/content}}}}", tag('key="a"', "x")],
  [tag('key="a" esc‸pe="html"', "x"), "Change to escape", tag('key="a" escape="html"', "x")],
  [tag("key=“‸a”", "x"), 'Change to key="a"', tag('key="a"', "x")],
  [
    paths("l[+].q l[=].a l[+].q ‸l[+].a"),
    'Change to "l[=].a"',
    paths("l[+].q l[=].a l[+].q l[=].a"),
  ],
  [paths("l[0] ‸l[2] m[5]"), "Renumber l in the order of the file", paths("l[0] l[1] m[5]")],
  [paths("l[0].a l[0].b ‸l[0].a m[0]"), "Make l unnumbered", paths("l[+].a l[=].b l[+].a m[0]")],
  [paths("‸o.l[0] o.l[1] o.m[0]"), "Make o.l unnumbered", paths("o.l[+] o.l[+] o.m[0]")],
])("a quick fix for %j", async ([text, title, expected]) => {
  const { ask, apply } = await open(text);
  const actions = await ask("codeAction", { context: { diagnostics: [] } });
  expect(actions.map((action) => action.title)).toContain(title);
  expect(apply(actions.find((action) => action.title === title).edit)).toBe(expected);
});

test("a template that does not parse is a warning at its line", async () => {
  const { diagnostics } = await open(tag('key="a" lang="handlebars"', "\nHi\n{{name}\n"));
  expect(diagnostics).toMatchObject([{ code: "BAD_TEMPLATE", range: { start: { line: 2 } } }]);
});

test("the outline and the folds follow the data, past a fault", async () => {
  const { ask } = await open(
    `${paths("faq[+].q faq[=].a")}\n{{{{content key=“b”}}}}x{{{{/content}}}}\n${paths("faq[+].q")}\n${tag('key=""', "\nx\n")}`,
  );
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length ? { [name]: names(children) } : name));
  expect(names(await ask("documentSymbol"))).toEqual([
    { faq: [{ "[0]": ["q", "a"] }, { "[1]": ["q"] }] },
    "['']",
  ]);
  expect((await ask("foldingRange")).map(({ startLine, endLine }) => [startLine, endLine])).toEqual(
    [
      [0, 1],
      [4, 6],
    ],
  );
});

describe("completion", () => {
  const item = (index, same, bodies) =>
    `${tag(`path="l[${index}].q" data-x="$1"`, bodies[0])}\n\n${tag(`path="l[${same}].t[0]" lang="html"`, `\n${bodies[1]}\n`)}`;

  test.for([
    ["{{‸}}", "content key", tag('key="${1}"', "${2}")],
    [`${paths("a")}\ncon‸`, "content path", `${paths("a")}\n${tag('path="${1}"', "${2}")}`],
    [
      `{{{{content key="a" ‸}}}}\n${paths("b")}`,
      "lang",
      `{{{{content key="a" lang="\${1}"}}}}\n${paths("b")}`,
    ],
    [tag('key="a" type="nu‸mb"', ""), "number", tag('key="a" type="number"', "")],
    ['{{{{content key="a"}}}}\ntext\n{{‸', "{{{{/content}}}}", tag('key="a"', "\ntext\n")],
    [
      `${paths("l[+].q l[=].a l[+].q")}\n{{{{content path="l‸\n${paths("b")}`,
      "l[=].a",
      `${paths("l[+].q l[=].a l[+].q")}\n{{{{content path="l[=].a\n${paths("b")}`,
    ],
    [paths("nav.home n‸"), "nav", paths("nav.home nav")],
    [
      `${item("+", "=", "ab")}\n\n‸`,
      "Next item of l",
      `${item("+", "=", "ab")}\n\n${item("+", "=", ["${1}", "${2}"]).replace('"$1"', '"\\$1"')}`,
    ],
    [
      `${item(0, 0, "ab")}‸`,
      "Next item of l",
      `${item(0, 0, "ab")}\n\n${item(1, 1, ["${1}", "${2}"]).replace('"$1"', '"\\$1"')}`,
    ],
  ])("%j offers %s", async ([text, label, expected]) => {
    const { ask, apply } = await open(text);
    const items = await ask("completion");
    expect(items.map((offer) => offer.label)).toContain(label);
    expect(apply([items.find((offer) => offer.label === label).textEdit])).toBe(expected);
  });

  test("offers nothing in a text or a comment, and no attribute twice", async () => {
    for (const text of [tag('key="a"', "{{‸"), "{{! ‸ }}"])
      expect(await (await open(text)).ask("completion")).toEqual([]);
    expect(
      await (await open("{{! a ‸")).ask("completion", { context: { triggerCharacter: " " } }),
    ).toEqual([]);
    const items = await (await open(tag('key="a" ‸ type="json"', "1"))).ask("completion");
    expect(items.map(({ label }) => label)).toEqual(["escape", "lang", "encoding", "data-"]);
  });
});

test("hover gives the numbers of an unnumbered address", async () => {
  expect((await (await open(paths("l[+].q l[+].q l[=].t‸[+]"))).ask("hover")).contents.value).toBe(
    "l[1].t[0]",
  );
  expect(await (await open(paths("l[0]‸.q"))).ask("hover")).toBeNull();
});

describe("rename", () => {
  test.for([
    [paths("n‸av.a navy.a nav['b-c'] x.nav"), "menu", paths("menu.a navy.a menu['b-c'] x.nav")],
    [paths("a.‸b[+].c a.b[=].d a.bb"), "x.y", paths("a['x.y'][+].c a['x.y'][=].d a.bb")],
    [paths("l[+].q l[+].‸q"), "404", paths("l[+]['404'] l[+]['404']")],
    [tag("key = '‸a'", "a"), "it's", tag("key = 'it\\'s'", "a")],
    [tag('key="‸a"', "a"), "b\\", tag(`path="['b\\\\']"`, "a")],
    [paths("a['\\\"'].‸b"), "c", paths("a['\\\"'].c")],
  ])("%j to %s", async ([text, newName, expected]) => {
    const { ask, apply } = await open(text);
    expect(apply(await ask("rename", { newName }))).toBe(expected);
    expect(JSON.stringify(extract(expected))).toContain(JSON.stringify(newName));
  });

  test("shows the key that it will rename", async () => {
    const { ask, document } = await open(paths("nav.ho‸me.label"));
    const { range, placeholder } = await ask("prepareRename");
    expect([document.getText(range), placeholder]).toEqual(["home", "home"]);
  });

  test.for([
    [paths("‸a b"), "exists already"],
    [paths("l[‸+].a"), "item of a list"],
    [`${paths("‸a.x")}\n{{{{content path="a.y"}}}}`, "broken block on line 2"],
  ])("refuses %j", async ([text, cause]) => {
    await expect((await open(text)).ask("rename", { newName: "b" })).rejects.toThrow(cause);
  });
});

describe("formatting", () => {
  async function expectFormat(text) {
    const { ask, apply } = await open(text);
    expect(apply(await ask("formatting"))).toBe(format(text));
  }

  test("equals format", async () => {
    for (const { source } of valid) if (source !== undefined) await expectFormat(source);
    await holds(fc.asyncProperty(savedLayout, expectFormat), 200);
  });

  test("touches only what changes", async () => {
    const body = "line\n".repeat(50);
    const { ask } = await open(
      stringify({ a: body, b: body })
        .replace('key="a"', "key='a'")
        .replace("}}}}\n\n", "}}}}\n\n\n\n"),
    );
    expect((await ask("formatting")).map(({ newText }) => newText)).toEqual(['"a"', ""]);
  });

  test.for(["{{{{content  key='a'}}}}", `${tag("key='a'", "")}\0 more`])(
    "leaves the broken file %j",
    async (text) => {
      expect(await (await open(text)).ask("formatting")).toEqual([]);
    },
  );
});

test("a list is not made unnumbered if that would change what it means, or only in part", async () => {
  const titles = async (marked) =>
    (await (await open(marked)).ask("codeAction", { context: { diagnostics: [] } })).map(
      ({ title }) => title,
    );
  expect(await titles(`‸${paths("l[0] l[1]")}`)).toEqual(["Make l unnumbered"]);
  expect(await titles(`‸${paths("l[1] l[0]")}`)).toEqual([]);
  expect(await titles(`‸${paths("l[0].t[0] l[1].q l[0].a")}`)).toEqual([]);
});

test("a rename lands on its key after a byte-order mark", async () => {
  const { ask, apply } = await open(`\ufeff${tag('path="a‸.b"', "x")}`);
  expect(apply(await ask("rename", { newName: "c" }))).toBe(`\ufeff${tag('path="a.c"', "x")}`);
  const before = await open(`\ufeff${tag('path="‸a.b"', "x")}`);
  expect(await before.ask("prepareRename")).toMatchObject({ placeholder: "a" });
});

test("an odd item is a hint", async () => {
  const { diagnostics } = await open(paths("l[+].q l[+].q l[+].z l[+].q"));
  expect(diagnostics).toMatchObject([
    { code: "ODD_ITEM", severity: 4, range: { start: { line: 2 } } },
  ]);
});

test("a key of an item is renamed in every item, unless one has the new key", async () => {
  const { ask, apply } = await open(
    paths("l[+].q l[=].t[+].‸x l[+].x l[=].t[+].x l[=].t[=].z m[+].t[+].x"),
  );
  expect(apply(await ask("rename", { newName: "y" }))).toBe(
    paths("l[+].q l[=].t[+].y l[+].x l[=].t[+].y l[=].t[=].z m[+].t[+].x"),
  );
  await expect(ask("rename", { newName: "z" })).rejects.toThrow("l[1].t[0].z exists already");
});

test.for([
  ["x", "x", `\n\n{{! Next }}\n${tag('key="b"', "y")}`],
  ["\nx", "\nx\n", "\n"],
])("a missing closing tag is added after %j", async ([typed, body, rest]) => {
  const { ask, apply } = await open(`‸{{{{content key="a"}}}}${typed}${rest}`);
  const [{ edit }] = await ask("codeAction", { context: { diagnostics: [] } });
  expect(apply(edit)).toBe(tag('key="a"', body) + rest);
});

test("a client gets nothing that it has not named", async () => {
  const plain = await startClient({ capabilities: { workspace: { applyEdit: true } } });
  onTestFinished(() => plain.stop());
  const diagnostics = await plain.show(`${tag('key="a" escpe="html"', "")}${tag('key="a"', "")}`);
  expect(diagnostics.map((diagnostic) => "relatedInformation" in diagnostic)).toEqual([
    false,
    false,
  ]);
  expect(plain.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  const ask = (method, params) =>
    plain.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: URI },
      ...params,
    });
  expect(await ask("documentSymbol")).toMatchObject([{ name: "a", location: { uri: URI } }]);
  const [command] = await ask("codeAction", {
    range: diagnostics[0].range,
    context: { diagnostics: [] },
  });
  const applied = [];
  plain.connection.onRequest("workspace/applyEdit", ({ edit }) => ({
    applied: applied.push(edit) > 0,
  }));
  await plain.connection.sendRequest("workspace/executeCommand", command);
  expect(applied).toMatchObject([{ changes: { [URI]: [{ newText: "escape" }] } }]);
});

test("with the setting syntax, a text that would not render gets a warning", async () => {
  const client = await startClient({ initializationOptions: { syntax: "icu" } });
  onTestFinished(() => client.stop());
  expect(await client.show(tag('key="a" lang="html"', "{{#if a}}{{/if}}"))).toMatchObject([
    { code: "BAD_TEMPLATE", message: expect.stringMatching(/^ICU/) },
  ]);
  for (const syntax of ["handlebars", "", "unknown"]) {
    const settings = { stache: { syntax } };
    expect(await client.notify("workspace/didChangeConfiguration", { settings })).toEqual([]);
  }
});

test("the first diagnostics wait for the settings, and other settings leave ours", async () => {
  let answer = { blockName: "text" };
  const settings = () => new Promise((resolve) => setTimeout(resolve, 100, [answer]));
  const asking = await startClient(
    { capabilities: { workspace: { configuration: true } } },
    settings,
  );
  onTestFinished(() => asking.stop());
  const source = '{{{{text key="a"}}}}x{{{{/text}}}}';
  expect(await asking.show(source)).toEqual([]);
  answer = { other: 1 };
  for (const pushed of [{ stache: { other: 1 } }, { python: {} }])
    await asking.connection.sendNotification("workspace/didChangeConfiguration", {
      settings: pushed,
    });
  await settings();
  expect(await asking.show(source)).toEqual([]);
});
