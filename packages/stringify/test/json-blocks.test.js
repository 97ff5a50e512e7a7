import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { edited, file, json, LONG, noted } from "./editing.js";

test("JSON spells what a block cannot hold with its own escapes", () => {
  const set = (doc) => doc.set("j[0]", "\ufffd");
  expect(edited(tag('key="j" type="json"', '["x"]'), set)).toBe(
    tag('key="j" type="json"', '["\\ufffd"]'),
  );
  const json = (text) => tag('key="j" type="json"', text);
  const source = json('["{{{{a}}}}", "{{{{/a}}}}", 1]');
  expect(edited(source, (doc) => doc.delete("j[2]"))).toBe(source.replace(", 1", ""));
  expect(edited(source, (doc) => doc.delete("j[1]"))).toBe(json('["{{{\\u007ba}}}}", 1]'));
});

test("a value that moves into a JSON block leaves that block JSON", () => {
  const source = file(noted("c", 'key="a"', LONG), tag('key="j" type="json"', '{"x": 1}'));
  expect(edited(source, (doc) => doc.update({ j: { x: 1, a: LONG } }))).toBe(
    file(tag('key="j" type="json"', `{"x": 1, "a": "${LONG}"}`)),
  );
});

test("a member that goes from one JSON block to another keeps its spelling, and both stay JSON", () => {
  const other = (text) => tag('key="k" type="json"', text);
  const source = file(json('{"a": 1.50, "b": 2}'), other('{"c": 3}'));
  expect(edited(source, (doc) => doc.rename("j.a", "k.a"))).toBe(
    file(json('{"b": 2}'), other('{"c": 3, "a": 1.50}')),
  );
});

test("a member of JSON that update gives another key keeps its place and its spelling", () => {
  const source = json('{"a": 1.50, "b": 2, "c": 3}');
  expect(edited(source, (doc) => doc.set("j", { b: 2, z: 1.5 }))).toBe(json('{"z": 1.50, "b": 2}'));
});

test("an empty list in JSON that is laid out in lines gets its first item on a line", () => {
  const source = json('\n{\n  "l": []\n}\n');
  expect(edited(source, (doc) => doc.set("j.l[0]", 1))).toBe(
    json('\n{\n  "l": [\n    1\n  ]\n}\n'),
  );
});
