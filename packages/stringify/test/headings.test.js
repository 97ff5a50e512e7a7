import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { edited, file, noted } from "./editing.js";

const HEADING = "{{! newest first }}";
const title = tag('key="title"', "Node");
const end = tag('key="end"', "Bye");
const release = (index, text) => tag(`path="releases[${index}].v"`, text);
const beta = (index) => noted("beta", `path="releases[${index}].v"`, "b");
const page = file(title, HEADING, beta(0), release(1, "a"), end);
const withReleases = (...blocks) => file(title, HEADING, ...blocks, end);

test.for([
  [(doc) => doc.delete("releases[0]"), withReleases(release(0, "a"))],
  [
    (doc) => doc.insert("releases", 0, { v: "c" }),
    withReleases(release(0, "c"), beta(1), release(2, "a")),
  ],
  [(doc) => doc.move("releases[0]", { after: 1 }), withReleases(release(0, "a"), beta(1))],
  [(doc) => doc.set("releases", [{ v: "a" }, { v: "b" }]), withReleases(release(0, "a"), beta(1))],
  [(doc) => doc.set("releases", []), withReleases(tag('key="releases" type="json"', "[]"))],
  [
    (doc) => {
      doc.delete("releases[0]");
      doc.delete("releases[0]");
      doc.set("releases[+]", { v: "c" });
      doc.move("end", { before: "releases" });
    },
    file(title, end, HEADING, release(0, "c")),
  ],
  [(doc) => doc.sort(), file(end, HEADING, beta(0), release(1, "a"), title)],
  [
    (doc) => doc.move("releases", { after: "end" }),
    file(title, end, HEADING, beta(0), release(1, "a")),
  ],
  [(doc) => doc.delete("releases"), withReleases()],
  [(doc) => doc.rename("releases", "all.releases"), page.replaceAll('"releases', '"all.releases')],
])("a heading stays above its list, case %#", ([edit, expected]) => {
  expect(edited(page, edit)).toBe(expected);
});

test("a comment at the top of the file, or above a plain value, stays where it is", () => {
  const source = file("{{! licence }}", release(0, "a"), "{{! loose }}", end, title);
  expect(edited(source, (doc) => doc.move("releases", { after: "title" }))).toBe(
    file("{{! licence }}", "{{! loose }}", end, title, release(0, "a")),
  );
  expect(edited(source, (doc) => doc.move("end", { after: "title" }))).toBe(
    file("{{! licence }}", release(0, "a"), "{{! loose }}", title, end),
  );
});

test("an inner heading that comes first keeps its key when the file is opened again", () => {
  const [x, y] = [tag('path="o.x"', "1"), tag('path="o.list[0]"', "2")];
  const moved = edited(file(title, x, HEADING, y), (doc) => doc.move("o.list", { before: "x" }));
  expect(moved).toBe(file(title, "{{!}}", HEADING, y, x));
  expect(format(moved)).toBe(moved);
  expect(edited(moved, (doc) => doc.move("o.list", { after: "x" }))).toContain(file(x, HEADING, y));
});

test("a heading is copied with its list, and not with the first item", () => {
  const doc = parseDocument(page);
  expect(stringify(doc.toBlocks())).toBe(page);
  expect(stringify(doc.toBlocks("releases[0]"))).not.toContain(HEADING);
  const copy = edited(file(title, end), (other) => {
    other.set("releases", doc.toBlocks("releases"));
    other.move("releases", { before: "end" });
  });
  expect(copy).toBe(page);
});

test("a comment that only mentions a pragma is its block's", () => {
  const comment = "Ask before you add @format here";
  const text = edited(file(title), (doc) => doc.setComment("title", comment));
  expect(parseDocument(text).getComment("title")).toBe(comment);
  expect(parseDocument(`{{! @format }}\n${title}`).getComment("title")).toBeUndefined();
});
