import { block, format, parseDocument, stringify, withHeading } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { a, at, b, edited, file, LONG, noted } from "./editing.js";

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
  [(doc) => doc.delete("releases"), file(title, end)],
  [
    (doc) => doc.rename("releases", "all.releases"),
    page.replaceAll('"releases', '"all.releases').replace(HEADING, `{{!}}\n\n${HEADING}`),
  ],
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
  expect(edited(moved, (doc) => doc.move("o.list", { after: "x" }))).toBe(
    file(title, x, HEADING, y),
  );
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

const json = (key, text) => tag(`key="${key}" type="json"`, text);
const [OLD, PORTS, EMPTY] = ["{{! DEPRECATED }}", "{{! Never expose 22 }}", "{{!}}"];
const [old, image, port] = [at("old.a"), at("services.web.image"), at("services.web.ports[0]")];
const config = file(title, OLD, old, image, PORTS, port);

test.for([
  ["delete", (doc) => doc.delete("old"), file(title, image, PORTS, port)],
  [
    "update",
    (doc) => doc.update({ ...doc.toJS(), old: undefined }),
    file(title, image, PORTS, port),
  ],
  [
    "an inner key that comes first",
    (doc) => doc.delete("services.web.image"),
    file(title, OLD, old, EMPTY, EMPTY, PORTS, port),
  ],
  ["the top of the file", (doc) => doc.delete("title"), file(EMPTY, OLD, old, image, PORTS, port)],
  [
    "a plain value",
    (doc) => doc.set("old", "x"),
    file(title, `${OLD}\n${tag('key="old"', "x")}`, image, PORTS, port),
  ],
  [
    "a plain value that names its comment",
    (doc) => doc.set("old", block("x", { comment: "New" })),
    file(title, noted("New", 'key="old"', "x"), image, PORTS, port),
  ],
  ["a wrap", (doc) => doc.rename("old", "old.v1"), config.replace("old.a", "old.v1.a")],
  ["a new list", (doc) => doc.rename("old", "olds[0]"), config.replace("old.a", "olds[0].a")],
  [
    "an item",
    (doc) => doc.rename("old", "services.web.ports[1]"),
    file(title, EMPTY, EMPTY, PORTS, `${OLD}\n${at("services.web.ports[1].a")}`, image, port),
  ],
  [
    "an unwrap",
    (doc) => {
      doc.setHeading("services", "All");
      doc.delete("services.web.image");
      doc.rename("services.web.ports", "services");
    },
    file(title, OLD, old, "{{!--\nAll\nNever expose 22\n--}}", at("services[0]")),
  ],
])("a heading keeps its owner or goes with it: %s", ([, edit, expected]) => {
  expect(edited(config, edit)).toBe(expected);
});

test("a heading at the top of a saved file is still its key's, and its placeholder goes when it can", () => {
  const saved = edited(file(title, OLD, old, end), (doc) => doc.delete("title"));
  expect(edited(saved, (doc) => doc.sort())).toBe(file(end, OLD, old));
  expect(edited(saved, (doc) => doc.update({}))).toBe("");
});

test("a comment without an owner becomes the heading of an object that comes under it", () => {
  const doc = parseDocument(file(title, "{{! Section }}", end, old));
  doc.delete("end");
  expect([doc.getHeading("old"), String(doc)]).toEqual([
    "Section",
    file(title, "{{! Section }}", old),
  ]);
});

test("a block far away that becomes the first of its key is read as in the saved text", () => {
  const source = file(at("o.x"), title, "{{! Section }}", at("o.y"));
  for (const edit of [(doc) => doc.delete("o.x"), (doc) => doc.rename("o.x", "x")]) {
    const doc = parseDocument(source);
    edit(doc);
    expect(doc.getHeading("o")).toBe("Section");
  }
});

test("setting a value leaves a placeholder that is not needed", () => {
  const source = file(title, EMPTY, old);
  expect(edited(source, (doc) => doc.set("old.a", "y"))).toBe(source.replace("}x", "}y"));
});

test("loose text of several paragraphs is no heading, and neither is what stands above it", () => {
  const doc = parseDocument(file(title, "{{! Above }}", "One\n\nTwo", image));
  expect([doc.getHeading("services"), doc.getHeading("services.web")]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a heading in loose text is not joined to the note above it", () => {
  const noted = `${title} {!-- note --}`;
  const text = edited(file(noted, end, "Old stuff", old), (doc) => doc.delete("end"));
  expect(text).toBe(file(`${noted} ${EMPTY}`, "Old stuff", old));
  const belowText = edited(file("Top", end, "Old stuff", old), (doc) => doc.delete("end"));
  expect(belowText).toBe(file("Top", "{{! Old stuff }}", old));
});

test("a pragma that touches a block is the file's only before the first block", () => {
  const comment = "{{!--\nAbout\n@format\n--}}";
  expect(parseDocument(file(title, `${comment}\n${end}`)).getComment("end")).toBe("About\n@format");
  expect(parseDocument(file("{{! Top }}", `${comment}\n${old}`)).getHeading("old")).toBeUndefined();
});

test("taken key by key, each part has its own comments and no others", () => {
  const doc = parseDocument(
    file("{{! Licence }}", OLD, old, "{{! Loose }}", title, image, PORTS, port, end),
  );
  const parts = ["old", "title", "services"].map((key) => {
    const part = stringify({ [key]: doc.toBlocks(key) });
    doc.delete(key);
    return part;
  });
  expect(parts).toEqual([
    file(EMPTY, OLD, old),
    file(title),
    file(EMPTY, "{{! Loose }}", image, PORTS, port),
  ]);
});

test("the file's comment stays the file's when its blocks are wrapped or flattened", () => {
  const source = file("{{! Licence }}", title, OLD, old);
  const wrapped = parseDocument(source);
  wrapped.update({ all: wrapped.toBlocks() });
  expect([wrapped.getHeading([]), wrapped.getHeading("all")]).toEqual(["Licence", undefined]);
  expect(edited(source, (doc) => doc.update(doc.toBlocks("old")))).toMatch(/^\{\{! Licence/);
  const doc = parseDocument(source);
  expect(stringify({ ...doc.toBlocks(), ...doc.toBlocks("old") })).toMatch(/^\{\{! Licence/);
  expect(stringify(doc.toBlocks("old"))).toBe(file(OLD, tag('key="a"', "x")));
});

test("getHeading and setHeading reach keys, empty containers and the file", () => {
  const source = file(title, image, json("env", "{}"));
  const doc = parseDocument(source);
  const paths = [[], ["services", "web"], ["env"]];
  for (const path of paths) doc.setHeading(path, `About ${path.length}`);
  const text = file(
    "{{! About 0 }}",
    title,
    EMPTY,
    "{{! About 2 }}",
    image,
    "{{! About 1 }}",
    json("env", "{}"),
  );
  expect(String(doc)).toBe(text);
  const again = parseDocument(text);
  expect([...paths, "services", "title", "none"].map((path) => again.getHeading(path))).toEqual([
    ...paths.map(({ length }) => `About ${length}`),
    ...Array(3),
  ]);
  for (const path of paths) again.setHeading(path, undefined);
  expect(String(again)).toBe(source);
});

test("a heading that is removed leaves its place to no other comment", () => {
  const doc = parseDocument(file("{{! Licence }}", "{{! Loose }}", OLD, old));
  doc.setHeading("old", undefined);
  doc.setHeading([], undefined);
  expect(String(doc)).toBe(file(EMPTY, "{{! Loose }}", EMPTY, old));
});

test("the file's comment leaves a pragma alone", () => {
  const set = (doc) => doc.setHeading([], "Licence");
  expect(edited(`{{! @format }}\n${title}`, set)).toBe(
    `{{! Licence }}\n\n{{! @format }}\n${title}`,
  );
  expect(edited(`{{! @format }}\n{{! Old }}\n\n${title}`, set)).toBe(
    `{{! @format }}\n{{! Licence }}\n\n${title}`,
  );
});

test.for([
  ["BAD_PATH", "title", "x"],
  ["BAD_PATH", "l[0]", "x"],
  ["BAD_PATH", "j.inner", "x"],
  ["BAD_PATH", "none", "x"],
  ["UNSUPPORTED_VALUE", "l", "prettier-ignore"],
  ["UNSUPPORTED_VALUE", "l", 1],
])("%s: setHeading(%j, %j)", ([code, path, text]) => {
  const doc = parseDocument(file(title, at("l[0].a"), json("j", '{"inner": {}}')));
  expect(thrownBy(() => doc.setHeading(path, text)).code).toBe(code);
});

test("withHeading marks a copy, for stringify and for set", () => {
  const ports = ["x"];
  const data = withHeading(
    {
      services: { web: { ports: withHeading(ports, "Never expose 22") } },
      env: withHeading({}, "None yet"),
      j: withHeading(block("[1]", { type: "json" }), "JSON"),
      l: [withHeading({ a: "x" }, "An item")],
    },
    "Licence",
  );
  const text = file(
    "{{! Licence }}",
    EMPTY,
    EMPTY,
    PORTS,
    port,
    "{{! None yet }}",
    json("env", "{}"),
    "{{! JSON }}",
    json("j", "[1]"),
    noted("An item", 'path="l[0].a"', "x"),
  );
  expect(stringify(data)).toBe(text);
  expect(stringify(parseDocument(text).toBlocks())).toBe(text);
  for (const source of ["", text]) expect(edited(source, (doc) => doc.update(data))).toBe(text);
  expect(stringify({ ports })).not.toContain("Never");
  expect(thrownBy(() => withHeading("text", "x")).code).toBe("UNSUPPORTED_VALUE");
});

test("a heading that is set inside a JSON block turns that into blocks", () => {
  const set = (doc) => doc.set("j.l", withHeading(["x"], "Inner"));
  expect(edited(file(json("j", '{"a": "x"}')), set)).toBe(
    file(at("j.a"), "{{! Inner }}", at("j.l[0]")),
  );
});

test("under a header, the data's own comment for the file becomes no heading", () => {
  expect(stringify(withHeading({ old: { a: "x" } }, "Licence"), { header: "Generated" })).toBe(
    file("{{! Generated }}", "{{! Licence }}", EMPTY, old),
  );
});

test("a pragma counts on any line of the first comment, and is no heading further down", () => {
  expect(parseDocument(`{{!--\nAbout\n@format\n--}}\n${a}`).getComment("a")).toBeUndefined();
  const source = file(a, "{{! @format }}", at("l[0]"), b);
  expect(edited(source, (doc) => doc.move("l", { after: "b" }))).toBe(
    file(a, "{{! @format }}", b, at("l[0]")),
  );
});

test("a heading stays its key's when another comment comes to stand above it", () => {
  const source = file(a, "{{! Loose }}", b, "{{! About o }}", at("o.l[0]"));
  expect(edited(source, (doc) => doc.delete("b"))).toBe(
    file(a, "{{! Loose }}", "{{! About o }}", "{{!}}", at("o.l[0]")),
  );
});

test("the comment that holds a heading's place goes with its key", () => {
  const source = file(a, "{{!}}", "{{! About l }}", at("o.l[0]"), b);
  expect(edited(source, (doc) => doc.delete("o"))).toBe(file(a, b));
});

test("the comment that ends one file does not displace a heading of the next", () => {
  const first = parseDocument(file(a, "{{! The end }}")).toBlocks();
  const doc = parseDocument(stringify({ ...first, o: withHeading({ l: ["x"] }, "About o") }));
  expect([doc.getHeading("o"), doc.getHeading("o.l")]).toEqual(["About o", undefined]);
});

test.for([
  ["{{!--\nOld\n@noformat\n--}}", "New", "{{! New }}\n{{! @noformat }}"],
  ["{{! Old @noformat }}", "New", "{{! New }}\n{{! @noformat }}"],
  ["{{! Old }}\n{{! @prettier @format }}", undefined, "{{! @prettier }}\n{{! @format }}"],
  ["{{!--\nOld\n@noformat\n--}}", "New\n@noformat", "{{!--\nNew\n@noformat\n--}}"],
  ["{{! @format }}\n{{! Old }}", undefined, "{{! @format }}"],
])("a pragma stays when the file's comment %j becomes %j", ([top, text, expected]) => {
  const set = (doc) => doc.setHeading([], text);
  expect(edited(file(top, OLD, old), set)).toBe(file(expected, OLD, old));
  expect(edited(file(expected, OLD, old), set)).toBe(file(expected, OLD, old));
});

const INSIDE = "{{! Inside }}";

test.for([
  ["delete", (doc) => doc.delete("o"), file(a, b)],
  ["update", (doc) => doc.update({ a: "x", b: "x" }), file(a, b)],
  ["a plain value", (doc) => doc.set("o", "x"), file(a, tag('key="o"', "x"), b)],
  ["an empty object", (doc) => doc.set("o", {}), file(a, json("o", "{}"), b)],
  [
    "an update that takes the block under it along",
    (doc) => doc.update({ a: "x", z: LONG, b: "x" }),
    file(a, INSIDE, tag('key="z"', LONG), b),
  ],
])("a comment without an owner inside a value, after %s", ([, edit, expected]) => {
  expect(edited(file(a, at("o.x"), INSIDE, at("o.y", LONG), b), edit)).toBe(expected);
});

test("a comment beside the block of another key is not inside a value", () => {
  const source = file(at("o.x"), INSIDE, a, "{{! After }}", at("o.y"));
  expect(edited(source, (doc) => doc.delete("o"))).toBe(file(INSIDE, a, "{{! After }}"));
});

const twoObjects = file(a, "{{! Long }}", at("p.x", LONG), "{{! Short }}", at("q.x"));
const headingsAfter = (source, change) => {
  const doc = parseDocument(edited(source, (open) => open.update(change(open.toJS()))));
  return Object.keys(doc.toJS()).flatMap((key) =>
    key === "a" ? [] : [[key, doc.getHeading(key)]],
  );
};

test.for([
  ["swaps them", ({ a, p, q }) => ({ a, p: q, q: p }), { p: "Short", q: "Long" }],
  ["puts one in the other's place", ({ a, p }) => ({ a, q: p }), { q: "Long" }],
  ["puts it there in a list", ({ a, p }) => ({ a, q: [p] }), { q: "Long" }],
])("each key has one heading after an update that %s", ([, change, expected]) => {
  expect(Object.fromEntries(headingsAfter(twoObjects, change))).toEqual(expected);
});

test("a value that update unwraps has both headings", () => {
  const source = file(a, "{{! Outer }}", "{{! Inner }}", at("o.p.x", LONG));
  expect(headingsAfter(source, ({ a, o }) => ({ a, o: o.p }))).toEqual([["o", "Outer\nInner"]]);
});

test.for([
  [[withHeading({ tags: ["a"] }, "H")]],
  [[withHeading({ tags: withHeading(["a"], "T") }, "H\nI")]],
  [[withHeading([withHeading({ n: block("x", { comment: "C" }) }, "I")], "H")]],
])("an item's heading is handed down once, case %#", ([value]) => {
  const set = (doc) => doc.set("l", value);
  const once = edited(file(a), set);
  expect(once).toBe(stringify({ a: "x", l: value }));
  expect(edited(once, set)).toBe(once);
  expect(edited(file(a), (doc) => [set(doc), set(doc)])).toBe(once);
});

test("the comment that ends one file becomes no heading in the next", () => {
  const first = parseDocument(file(a, "{{! The end }}")).toBlocks();
  expect(parseDocument(stringify({ ...first, o: { x: "x" } })).getHeading("o")).toBeUndefined();
});

test("a heading that comes to stand under another block gets a blank line above it", () => {
  const doc = parseDocument(
    `${file(title, HEADING, tag('path="o.a"', "1"))}${end}\n${tag('path="o.b"', "2")}\n`,
  );
  doc.delete("o.a");
  expect(String(doc)).toBe(file(title, end, HEADING, tag('path="o.b"', "2")));
});

test("a heading that moves into an item gives way to the comment that its block() names", () => {
  const doc = parseDocument(
    file(title, HEADING, tag('key="j" type="json"', JSON.stringify([LONG]))),
  );
  const item = block([LONG], { comment: "New" });
  const texts = [1, 2].map(() => (doc.update({ title: "Node", l: [item, "x"] }), String(doc)));
  expect(texts[1]).toBe(texts[0]);
});

test("lists are swapped though a short value in one could pass for a swap of its own", () => {
  const [one, other] = [
    [[block(["OK", "OK"]), "OK"], [8080]],
    [new Date(0), { b: "OK", c: LONG }, LONG],
  ];
  const doc = parseDocument(stringify({ a: one, b: other }));
  const { a, b } = doc.toJS();
  doc.update({ a: b, b: a });
  expect(parseDocument(String(doc)).toJS()).toEqual({ a: b, b: a });
});

test("a pragma with more text that touches its block becomes no heading", () => {
  const doc = parseDocument(`{{! Licence }}\n\n{{!--\n@format\nNotes\n--}}\n${title}\n`);
  doc.set("title", { en: "Hi" });
  const headings = [doc, parseDocument(String(doc))].map((each) => each.getHeading("title"));
  expect(headings).toEqual([undefined, undefined]);
});

test.for([
  ["alone", (b) => ({ a: b, b: "gone" }), "Of b"],
  ["as the only item of a list", (b) => ({ a: [b] }), "Of b"],
  ["as one of several items", (b) => ({ a: [b, "more"] }), "Of a"],
])("when update moves a value onto a key %s, that key has one heading", ([, change, heading]) => {
  const [a, b] = [
    withHeading({ x: "1" }, "Of a"),
    withHeading({ y: "A text that is long" }, "Of b"),
  ];
  const doc = parseDocument(stringify({ z: "z", a, b }));
  doc.update({ z: "z", ...change(doc.get("b")) });
  expect(doc.getHeading("a")).toBe(heading);
});
