import { STAMP } from "@stache-backwards/core/internal";
import * as i18n from "@stache-backwards/i18n/internal";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";

const LONG = "A text that is long enough";

function open(en, document) {
  const source = new i18n.SourceFile(parseDocument(stringify(en)), "en");
  return [
    new i18n.Translation({
      name: "de",
      locale: "de",
      source,
      document,
      checker: new i18n.Checker(),
    }),
  ];
}

/** The data after `sync`, with a `?` after each guess. A text that starts with `~`, or is "OK", has no stamp. */
function synced(en, de, newEn) {
  const document = parseDocument(stringify(de));
  i18n.accept(open(en, document), {});
  for (const path of document.paths())
    if (/^(?:~|OK$)/.test(document.get(path))) document.setAttributes(path, { [STAMP]: undefined });
  const sync = () => {
    const translations = open(newEn, document);
    i18n.applyPlan(new i18n.Plan(translations), translations);
    return String(document);
  };
  expect(sync()).toBe(sync());
  for (const path of document.paths())
    if (document.getBlock(path)[STAMP]?.startsWith("guess"))
      document.set(path, `${document.get(path)}?`);
  return document.toJS();
}

/** `"a.b=X c=1"` as data. */
function data(spec) {
  const document = parseDocument("");
  for (const [path, value] of spec
    .split(" ")
    .filter(Boolean)
    .map((pair) => pair.split("=")))
    document.set(path, value === "LONG" ? LONG : /^\d+$/.test(value) ? Number(value) : value);
  return document.toJS();
}

// The source, its translation, the new source, and the translation after `sync`.
test.for(
  Object.entries({
    "one equal short text takes its neighbour along as a guess":
      "news.ask=News news.yes=OK | news.ask=~n news.yes=OK | del.ask=Delete del.yes=OK | del.ask=~n? del.yes=OK",
    "so it does with what is further in":
      "news.d.ask=News news.yes=OK | news.d.ask=~n news.yes=OK | del.d.ask=Delete del.yes=OK | del.d.ask=~n? del.yes=OK",
    "so it does in a list":
      "l[0].ask=News l[0].yes=OK | l[0].ask=~n l[0].yes=OK | l[0].ask=A l[1].ask=Delete l[1].yes=OK | l[0].ask=A l[1].ask=~n? l[1].yes=OK",
    "so do two that other parents have too":
      "a.y=OK a.n=No news.ask=News news.y=OK news.n=No | a.y=o a.n=x news.ask=~n news.y=o news.n=x | a.y=OK a.n=No del.ask=Delete del.y=OK del.n=No | a.y=o a.n=x del.ask=~n? del.y=o del.n=x",
    "so it does with its variants": "a.n=OK | a.n=OK a.n_few=~k | b.n=OK | b.n=OK? b.n_few=~k?",
    "one long text vouches for its neighbours":
      "a.d.ask=News a.t=LONG | a.d.ask=~n a.t=t | b.d.ask=News b.t=LONG | b.d.ask=~n b.t=t",
    "so do two short ones":
      "a.ask=News a.x=X a.y=Y | a.ask=~n a.x=x a.y=y | b.ask=News b.x=X b.y=Y | b.ask=~n b.x=x b.y=y",
    "a key that moves leaves its siblings":
      "basic.badge=New basic.price=5€ pro.price=9€ | basic.badge=Neu basic.price=~5 pro.price=~9 | basic.price=5€ pro.badge=New pro.price=9€ | basic.price=~5 pro.badge=Neu pro.price=~9",
    "two keys that move leave their sibling":
      "a.x=X a.y=Y a.p=P b.p=Q | a.x=x a.y=y a.p=~p b.p=~q | a.p=P b.x=X b.y=Y b.p=Q | a.p=~p b.x=x b.y=y b.p=~q",
    "a field that moves leaves its item":
      "l[0].badge=New l[0].price=5 l[1].price=9 | l[0].badge=Neu l[0].price=6 l[1].price=10 | l[0].price=5 l[1].badge=New l[1].price=9 | l[0].price=6 l[1].badge=Neu l[1].price=10",
    "an item that moves takes its number along":
      "l[0].t=A l[0].n=5 l[1].t=B l[1].n=9 | l[0].t=a l[0].n=6 l[1].t=b l[1].n=10 | l[0].t=B l[0].n=9 l[1].t=A l[1].n=5 | l[0].t=b l[0].n=10 l[1].t=a l[1].n=6",
    "steps that shift take equal texts along":
      "s1.t=A s1.n=Next s2.t=B s2.n=Next | s1.t=a s1.n=n1 s2.t=b s2.n=n2 | s1.t=C s1.n=Next s2.t=A s2.n=Next s3.t=B s3.n=Next | s2.t=a s2.n=n1 s3.t=b s3.n=n2",
    "a removed object does not pass for one that is there":
      "a.ok=OK a.t=A b.ok=OK b.t=B | a.ok=ok1 a.t=a b.ok=ok2 | b.ok=OK b.t=B | b.ok=ok2",
    "equal texts keep their key names":
      "a.x=Cancel b.y=Cancel | a.x=k b.y=k | c.x=Cancel d.y=Cancel | c.x=k d.y=k",
    "equal texts become one": "a.x=Cancel b.x=Cancel | a.x=k b.x=k | c.x=Cancel | c.x=k",
    "equal texts become one under another name":
      "a.x=Cancel b.y=Cancel | a.x=k b.y=k | z=Cancel | z=k?",
    "translations that disagree both stay":
      "a.x=Cancel b.x=Cancel | a.x=k b.x=j | c.x=Cancel | b.x=j c.x=k?",
    "the one that is left over takes a place of another name":
      "a.x=No b.x=No | a.x=k b.x=j | x=No a.z=No | x=k? a.z=j?",
    "a spare translation goes": "a=Cancel b=Cancel | a=k b=j | b=Cancel | b=j",
    "a short text under another name is a guess":
      "shop.state=Open | shop.state=o | file.action=Open | file.action=o?",
    "a long text under another name is proven": "a=LONG | a=l | b=LONG | b=l",
    "one text for two keys is a guess": "a.x=OK | a.x=k | b.x=OK c.x=OK | b.x=k? c.x=k?",
    "a text that may be reworded stays too":
      "a.t=Save b.t=Save | a.t=s | a.t=Store b.t=Save | a.t=s b.t=s?",
    "a translation without a stamp keeps its key": "a=Open b=Shut | a=o b=~s | b=Open | b=~s",
    "one of two equal items went": "l[0]=Yes l[1]=Yes | l[0]=ja l[1]=doch | l[0]=Yes | l[0]=ja?",
    "one of two equal items with one translation went":
      "l[0]=Yes l[1]=Yes | l[0]=ja l[1]=ja | l[0]=Yes | l[0]=ja",
    "equal items keep their order":
      "l[0]=Yes l[1]=Yes | l[0]=ja l[1]=doch | l[0]=X l[1]=Yes l[2]=Yes | l[0]=X l[1]=ja l[2]=doch",
    "a reworded item follows the one before it":
      "l[0]=A l[1]=B | l[0]=a l[1]=b | l[0]=X l[1]=A l[2]=C | l[0]=X l[1]=a l[2]=b",
    "an item without a stamp is a guess in a new place":
      "l[0]=A l[1]=B | l[0]=a l[1]=~b | l[0]=X l[1]=A l[2]=B | l[0]=X l[1]=a l[2]=~b?",
    "a lone form under another name is a guess":
      "a.other=Open | a.other=o | b.other=Open | b.other=o?",
    "a renamed list is proven by its items":
      "a[0]=X a[1]=Y | a[0]=x a[1]=y | b[0]=X b[1]=Y | b[0]=x b[1]=y",
    "a text is copied as a guess only once":
      "a.t=OK | a.t=k | a.t=New b.t=OK b.u=OK | a.t=k b.t=k?",
    "a key stays if its parent's new place lacks it":
      "a.x=X a.y=Y a.z=Z | a.x=x a.y=y a.z=~z | a.x=P a.z=Z b.x=X b.y=Y | a.z=~z b.x=x b.y=y",
    "one text does not prove where its sibling belongs":
      "a.t=A a.p=P b.q=Q | a.t=a a.p=~p b.q=~q | b.t=A b.p=R b.q=Q | b.t=a b.p=~p? b.q=~q",
    "variants stay, also when their text changes":
      "n=N left=L m=M k=K | n_one=a n_few=b n_other=c left=d left_female=e m.few=f m.other=g k_0=h | n=New left=L m=M k=K | n_one=a n_few=b n_other=c left=d left_female=e m.few=f m.other=g k_0=h",
    "variants without stamps stay": "n=N | n_one=~a n_other=~b | n=N | n_one=~a n_other=~b",
    "variants follow their text":
      "n=LONG left=L | n_one=a n_other=b left=c left_female=d | m=LONG o.left=L | m_one=a m_other=b o.left=c o.left_female=d",
    "variants go with their text": "n=N z=Z | n_one=a n_other=b z=z | z=Z | z=z",
    "a key that the source had is no variant":
      "save=S save_as=A | save=s save_as=a | save=S | save=s",
    "each file's only key is its locale":
      "en.a=LONG en.b=B | de.a=a de.b=b | en.b=B en.c=LONG | de.b=b de.c=a",
  }),
)("%s", ([, specs]) => {
  const [en, de, newEn, expected] = specs.split(" | ").map(data);
  expect(synced(en, de, newEn)).toEqual(expected);
});

test("where two translations want one item, the other becomes a comment", () => {
  const document = parseDocument(stringify({ l: [block("ja", { comment: "Why" }), "doch"] }));
  i18n.accept(open({ l: ["Yes", "Yes"] }, document), {});
  const translations = open({ l: ["Yes"] }, document);
  i18n.applyPlan(new i18n.Plan(translations), translations);
  expect(document.getComment("l[0]")).toBe("Why\nAlso translated as: doch");
});

test("a filler does not stay at another text, and no text enters a list that has to be synced", () => {
  const filler = block("A", { [STAMP]: "" });
  expect(
    synced({ l: ["A", "B"], a: "A" }, { l: [filler, "b"], a: "a" }, { l: ["C", "B"], a: "A" }).l,
  ).toEqual(["C", "b"]);

  const document = parseDocument(stringify({ l: ["a", "b"] }));
  i18n.accept(open({ l: ["A", "B"] }, document), {});
  const { findings } = i18n.statusOf(open({ l: ["B", "A", "C"] }, document));
  expect(findings.at(-1)).toMatchObject({
    path: ["l", 2],
    reason: expect.stringContaining("sync"),
  });
});

test("a heading follows an object that the source has renamed", () => {
  const [en, de] = ["X Y Z W", "x y z w"].map((texts) => {
    const [a, b, c, d] = texts.split(" ");
    return { t: "T", s1: { a, inner: { b } }, s2: { c, d } };
  });
  const document = parseDocument(stringify(de));
  for (const path of ["s1", "s1.inner", "s2"]) document.setHeading(path, `Was ${path}`);
  i18n.accept(open(en, document), {});
  const translations = open({ t: "T", s2: en.s1, s3: en.s2 }, document);
  i18n.applyPlan(new i18n.Plan(translations), translations);
  expect(["s2", "s2.inner", "s3"].map((path) => document.getHeading(path))).toEqual([
    "Was s1",
    "Was s1.inner",
    "Was s2",
  ]);
  expect(String(document).match(/Was/g)).toHaveLength(3);
});

test('a heading does not follow to a dialog that only has the same "OK"', () => {
  const document = parseDocument(stringify({ t: "t", save: { ask: "Speichern?", ok: "Gut" } }));
  document.setHeading("save", "About saving");
  i18n.accept(open({ t: "T", save: { ask: "Save?", ok: "OK" } }, document), {});
  const translations = open({ t: "T", quit: { ask: "Quit?", ok: "OK" } }, document);
  i18n.applyPlan(new i18n.Plan(translations), translations);
  expect([document.get("quit.ok"), document.getHeading("quit")]).toEqual(["Gut", undefined]);
});
