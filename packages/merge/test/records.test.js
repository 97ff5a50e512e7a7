// Lists of records as real histories have them: they resemble each other, and both sides often do the same.
import { extract } from "@stache-backwards/core";
import { merge } from "@stache-backwards/merge";
import { keepSide } from "@stache-backwards/merge/internal";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { checkMergeLaws } from "../../../tools/merging/check.ts";

const write = (list) => stringify({ list }, { lists: "unnumbered" });
const merged = (...lists) => checkMergeLaws(...lists.map(write));
const regionsOf = (text) => text.match(/^<{7}[^]*?^>{7}/gm);

const shops = [
  { id: "p1", shop: "A" },
  { id: "p2", shop: "B" },
];
const [tea, jam] = [
  { id: "p3", shop: "C", title: "Tea" },
  { id: "p4", shop: "C", title: "Jam" },
];
const event = (name, city) => ({ name, city, link: `https://example.org/${name.slice(-4)}` });
const events = [event("Data Days", "Oslo"), event("Type Conf", "Rome")];
const [east, west] = [event("Software Expo East", "Boston"), event("Software Expo West", "Austin")];
const menu = (children) => [
  { children: [...children], name: "Docs" },
  { children: ["z"], name: "Blog" },
];
const expo = (year, more) => ({ title: "Expo", id: `e${year}`, link: `/${year}`, ...more });
const yearly = (year, more) => ({ name: "Expo", code: `e${year}`, url: `/${year}`, ...more });
const others = [
  { title: "Fair", id: "f1", link: "/f" },
  { title: "Show", id: "s1", link: "/s" },
];
const edited = others.with(1, { ...others[1], link: "/show" });
const talks = [{ speakers: ["Cy"], slot: "9:00", title: "Welcome" }];
const talk = (speakers, title, more) => [...talks, { speakers, slot: "10:00", title, ...more }];
const slides = { slides: "/rust.pdf" };
const goods = [
  { name: "Milk", sku: "M-100", price: 1 },
  { name: "Bread", sku: "B-200", price: 2 },
];
const entries = [{ title: "Hello", sys: { id: "a1" }, body: "Welcome" }];
const posts = [{ date: "01-01", slug: "hello", title: "Hello", by: "Ann" }];
const post = (date, by) => ({ date, slug: "we-moved", title: "We moved", by });
const bothAdd = (base, ours, theirs) => [base, [...base, ours], [...base, theirs]];
const bothKept = (base, ...added) => [...bothAdd(base, ...added), [...base, ...added]];

test.for([
  [
    "an inner list that gained a member, in a record with a new title",
    talk(["Ann"], "Rust"),
    talk(["Ann", "Bob"], "Rust 2"),
    talk(["Ann"], "Rust", slides),
    talk(["Ann", "Bob"], "Rust 2", slides),
  ],
  [
    "a record that keeps as many fields as it loses",
    [yearly(21, { city: "Oslo" })],
    [yearly(21, { city: "Rome", url: "/rome" })],
    [yearly(21, { city: "Oslo", photos: "/p" })],
    [yearly(21, { city: "Rome", url: "/rome", photos: "/p" })],
  ],
  ["an inner list that lost one of three", menu("abc"), menu("ac"), menu("abcy"), menu("acy")],
  [
    "names that are alike, and nothing else",
    ...bothKept(
      goods,
      { name: "Beer", sku: "B-3", price: 5 },
      { name: "Beet", sku: "R-4", price: 6 },
    ),
  ],
  [
    "short names and one price",
    ...bothKept(
      goods,
      { name: "Tea", sku: "T-3", price: 5 },
      { name: "Pea", sku: "P-4", price: 5 },
    ),
  ],
  [
    "events that share the links of their organiser, which few others have",
    ...bothKept(events, ...[east, west].map((one) => ({ ...one, rules: "/coc", feed: "@expo" }))),
  ],
  [
    "records with ids of their own, and one author",
    ...bothKept(shops, { ...tea, author: { id: "u1" } }, { ...jam, author: { id: "u1" } }),
  ],
  ["records that share a shop", shops, [...shops, tea], [...shops, jam], [...shops, tea, jam]],
  ["events with like names", events, [...events, east], [...events, west], [...events, east, west]],
  ["an inner list that comes first", menu("abc"), menu("xabc"), menu("abcy"), menu("xabcy")],
  ["a move that both made", [..."abcdefg"], [..."bcadefg"], [..."bcadgef"], [..."bcadgef"]],
  [
    "a record that both added",
    [expo(19), ...others],
    [expo(19), expo(20), ...others],
    [expo(19), expo(20), ...edited],
    [expo(19), expo(20), ...edited],
  ],
  [
    "a record with an id, all rewritten",
    [{ id: "a", q: "Q", text: "T" }],
    [{ id: "a", q: "R", text: "U" }],
    [{ id: "a", q: "Q", text: "T", n: 1 }],
    [{ id: "a", q: "R", text: "U", n: 1 }],
  ],
  [
    "next year's record, beside an edit to this year's",
    [...others, expo(21)],
    [...others, expo(21), expo(22)],
    [...others, expo(21, { photos: "/21/p" })],
    [...others, expo(21, { photos: "/21/p" }), expo(22)],
  ],
])("clean: %s", ([, base, ours, theirs, expected]) => {
  const { text, conflicts } = merged(base, ours, theirs);
  expect([conflicts, text]).toEqual([[], write(expected)]);
});

const person = (name, room) => ({ name, room: `r${room}` });
const faq = (q, a) => ({ q, a });

test.for([
  [
    "next year's record",
    [...others, expo(21)],
    [...others, expo(21, { photos: "/21/p" })],
    [...others, expo(22)],
    "may have replaced",
  ],
  [
    "the same without an id",
    [yearly(21)],
    [yearly(21, { photos: "/p" })],
    [yearly(22)],
    "may have replaced",
  ],
  [
    "next year's record, which has this year's id too",
    [expo(21, { city: "Oslo", hall: "A" })],
    [expo(21, { city: "Oslo", hall: "A", photos: "/21/p" })],
    [expo(21, { link: "/22", city: "Rome", hall: "B" })],
    "may have replaced",
  ],
  [
    "a successor with one of the speakers",
    talk(["Ann", "Bob"], "Rust"),
    talk(["Ann", "Dee"], "Cooking"),
    talk(["Ann", "Bob"], "Rust", slides),
    "may have replaced",
  ],
  [
    "a successor with most of the speakers",
    talk(["Ann", "Bob", "Eve"], "Rust"),
    talk(["Ann", "Bob"], "Cooking"),
    talk(["Ann", "Bob", "Eve"], "Rust", slides),
    "may have replaced",
  ],
  [
    "a successor that has kept as much as it lost, but not its id",
    [expo(21, { city: "Oslo" })],
    [expo(21, { city: "Oslo", photos: "/21/p" })],
    [expo(22, { city: "Oslo" })],
    "may have replaced",
  ],
  ...["Hony", "Honei", "HONEY"].map((name) => [
    `one value, and ${name} for Honey`,
    ...bothAdd(goods, { name: "Honey", sku: "H-300", price: 5 }, { name, sku: "H-300", price: 6 }),
    'Both have sku "H-300"',
  ]),
  [
    "one id, further in",
    ...bothAdd(
      entries,
      { title: "Sale", sys: { id: "c3z7" }, body: "Ten off" },
      { title: "Big sale", sys: { id: "c3z7" }, body: "Twenty off" },
    ),
    'Both have sys.id "c3z7"',
  ],
  [
    "one id further in, where only one has another at its top",
    ...bothAdd(
      entries,
      { title: "Sale", sys: { id: "c3" }, body: "Ten off" },
      { title: "Big sale", id: "x9", sys: { id: "c3" }, body: "Twenty off" },
    ),
    'Both have sys.id "c3"',
  ],
  [
    "several values",
    ...bothAdd(posts, post("02-01", "Cy"), post("03-15", "Dee")),
    "Both have slug",
  ],
  ["one id", shops, [tea, ...shops], [...shops, { ...jam, id: "p3" }], 'Both have id "p3"'],
  [
    "one id that does not come first",
    others,
    [...others, expo(5)],
    [...others, { title: "Gala", id: "e5", link: "/gala" }],
    'Both have id "e5"',
  ],
  [
    "typos mended in two fields",
    [],
    [faq("How do I resett my password?", "Use teh link in the e-mail.")],
    [faq("How do I reset my password?", "Use the link in the e-mail.")],
    "nearly the same",
  ],
  [
    "a move of a record whose room a new one has, beside its namesake",
    [person("Jo", 1), person("Bob", 2), person("Bob", 3)],
    [person("Jo", 1), person("Bob", 4), person("Flo", 2), person("Bob", 3)],
    [person("Jo", 1), person("Bob", 3), person("Bob", 2)],
    "no telling",
  ],
  ["one item moved to two places", [..."abcdefg"], [..."bcadefg"], [..."bcdeafg"], "another place"],
])("conflict: %s", ([, base, ours, theirs, reason]) => {
  expect(merged(base, ours, theirs).conflicts[0].reason).toContain(reason);
});

test("two additions that may be one stand in one region", () => {
  const twin = { ...jam, id: "p3" };
  const { text } = merged(shops, [tea, ...shops], [...shops, twin]);
  expect(regionsOf(text)).toEqual([expect.stringMatching(/Tea[^]*=======[^]*Jam/)]);
  expect(extract(keepSide(text, "theirs")).list).toEqual([twin, ...shops]);
});

test("a conflict over a whole list marks no item that nobody touched", () => {
  const middle = Array.from({ length: 20 }, (_, index) => `untouched ${index}`);
  const ours = ["x", "y", ...middle, "end"];
  const theirs = ["z", "x", ...middle, "end", "more"];
  const { text, conflicts } = merged(["x", "x", ...middle, "end"], ours, theirs);
  expect(conflicts[0].reason).toContain("no telling");
  expect(regionsOf(text).join()).not.toContain("untouched");
  expect(["ours", "theirs"].map((side) => extract(keepSide(text, side)).list)).toEqual([
    ours,
    theirs,
  ]);
});

test("a heading stays above its list when both sides change the list's start", () => {
  const list = write(["a", "b"]);
  const base = `${stringify({ title: "x" })}\n{{! newest first }}\n\n${list}`;
  const [ours, theirs] = [(doc) => doc.delete("list[0]"), (doc) => doc.insert("list", 0, "c")].map(
    (edit) => {
      const doc = parseDocument(base);
      edit(doc);
      return String(doc);
    },
  );
  expect(merge(base, ours, theirs).text).toBe(base.replace(list, write(["c", "b"])));
});

const room = (name, phone, use) => ({ name, phone, use });
const byAnn = (title, slug, topic) => ({ title, slug, topic, author: { id: "ann" } });

test.for([
  [
    "names that differ in a digit",
    [room("Hall", "100", "Talks"), room("Foyer", "200", "Coffee")],
    room("Room 101", "300", "Storage"),
    room("Room 102", "300", "Meetings"),
  ],
  ["short texts that differ in a digit", ["Welcome", "Goodbye"], "Chapter 4", "Chapter 5"],
  [
    "an id that many items share",
    [byAnn("Hello", "hello", "news"), byAnn("Prices", "prices", "shop")],
    byAnn("We moved", "moved", "office"),
    byAnn("A new team", "team", "office"),
  ],
])("%s is no sign that two new items are one", ([, list, ours, theirs]) => {
  expect(merged(list, [...list, ours], [...list, theirs])).toEqual({
    text: write([...list, ours, theirs]),
    conflicts: [],
  });
});

test("in a long text, another digit may be a mended typo", () => {
  const [ours, theirs] = [3, 5].map((days) => [
    "Welcome",
    `We ship your order within ${days} days.`,
  ]);
  expect(merged(["Welcome"], ours, theirs).conflicts).toHaveLength(1);
});
