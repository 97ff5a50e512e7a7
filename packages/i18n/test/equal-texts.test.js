import * as i18n from "@stache-backwards/i18n/internal";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../../test-fixtures/helpers.js";

/** Each file is a list of `[path, text]`. A translation is the file and the path that it was made for. */
function syncAfter(files, renamed) {
  const documentOf = (entries) => {
    const document = parseDocument("");
    for (const [path, text] of entries) document.set(path, text);
    return document;
  };
  const german = files.map((entries, file) =>
    documentOf(entries.map(([path]) => [path, `${file} ${path}`])),
  );
  const open = (sources) =>
    sources.map(
      (entries, file) =>
        new i18n.Translation({
          name: String(file),
          locale: "de",
          source: new i18n.SourceFile(parseDocument(stringify(documentOf(entries).toJS())), "en"),
          document: german[file],
          checker: new i18n.Checker(),
        }),
    );
  i18n.accept(open(files), {});
  const translations = open(renamed);
  i18n.applyPlan(new i18n.Plan(translations), translations);
  return german.map((document) =>
    document.paths().map((path) => [path.join("."), document.get(path)]),
  );
}

const entry = fc.tuple(
  fc.constantFrom("", "form.", "my_form.", "reset_form.", "page.sign_up."),
  fc.constantFrom(
    "confirm",
    "confirm_password",
    "confirm-it",
    "confirm_it",
    "password_again",
    "label",
  ),
  fc.constantFrom("Confirm password", "Confirm password", "Please confirm your password", "OK"),
);
const dashed = (path) => path.replaceAll("_", "-");
const file = fc.uniqueArray(
  entry.map(([parent, key, text]) => [parent + key, text]),
  { selector: ([path]) => dashed(path), minLength: 1, maxLength: 4 },
);

test("when every _ in the keys becomes -, equal texts stay in their files and objects", () =>
  holds(
    fc.property(fc.array(file, { minLength: 1, maxLength: 3 }), (files) => {
      const renamed = files.map((entries) => entries.map(([path, text]) => [dashed(path), text]));
      const after = syncAfter(files, renamed);
      files.forEach((entries, at) =>
        expect(Object.fromEntries(after[at])).toEqual(
          Object.fromEntries(entries.map(([path]) => [dashed(path), `${at} ${path}`])),
        ),
      );
    }),
    3000,
  ));

test("three files keep their translations, also if one of them has none yet", () => {
  const text = "Confirm password";
  const paths = ["confirm_password", "my_form.confirm-password", "reset_form.password_again"];
  for (const lacking of [undefined, 0, 1, 2]) {
    const files = paths.map((path, at) => (at === lacking ? [] : [[path, text]]));
    const after = syncAfter(
      files,
      paths.map((path) => [[dashed(path), text]]),
    );
    paths.forEach((path, at) => {
      if (at !== lacking) expect(after[at]).toEqual([[dashed(path), `${at} ${path}`]]);
    });
  }
});

test("a text that keeps its name in another file leaves the key here to the other", () => {
  const text = "Confirm password";
  const [before, after] = [
    [
      [
        ["x", text],
        ["y", text],
      ],
      [],
    ],
    [[["z", text]], [["x", text]]],
  ];
  expect(syncAfter(before, after)).toEqual([[["z", "0 y"]], [["x", "0 x"]]]);
});

test("one stays in its object under a new name, though others have its old one", () => {
  const text = "Confirm password";
  const kept = [
    ["a.x", "X"],
    ["b.y", "Y"],
  ];
  const before = [["a.title", text], ["b.title", text], ...kept];
  const after = [["a.head", text], ["c.title", text], ["d.title", text], ...kept];
  expect(Object.fromEntries(syncAfter([before], [after])[0])).toMatchObject({
    "a.head": "0 a.title",
    "c.title": "0 b.title",
  });
});

test("each stays in its file, also where an earlier file has got the text too", () => {
  const text = "Confirm password";
  const after = syncAfter(
    [[], [["a_b.c_d", text]], [["e_f.g_h", text]]],
    [[["n", text]], [["a-b.c-d", text]], [["e-f.g-h", text]]],
  );
  expect(after.slice(1)).toEqual([[["a-b.c-d", "1 a_b.c_d"]], [["e-f.g-h", "2 e_f.g_h"]]]);
});
