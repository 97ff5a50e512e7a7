import { extract } from "@stache-backwards/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";

describe.for([
  [
    "Zod",
    z.object({
      title: z.string().transform((text) => text.length),
      links: z.array(z.object({ href: z.string(), rank: z.number() })),
    }),
  ],
  [
    "Valibot",
    v.object({
      title: v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
      links: v.array(v.object({ href: v.string(), rank: v.number() })),
    }),
  ],
])("%s", ([, schema]) => {
  test("gives the schema's output", () => {
    expect(
      extract(tag('key="title"', "abc") + tag('key="links" type="json"', "[]"), { schema }),
    ).toEqual({ title: 3, links: [] });
  });

  test("lists every issue with its path and line", () => {
    const source = [
      "",
      tag('path="links[0].href"', "/"),
      tag('path="links[0].rank"', "1"),
      tag('path="links[1].href"', "/"),
    ].join("\n");
    const error = thrownBy(() => extract(source, { schema, file: "a.stache" }));
    expect(error).toMatchObject({ code: "SCHEMA", file: "a.stache" });
    expect(error.issues).toMatchObject([
      { path: ["title"], line: 1 },
      { path: ["links", 0, "rank"], line: 3 },
      { path: ["links", 1, "rank"], line: 4 },
    ]);
    expect(error.message).toContain("links[1].rank (line 4): ");
  });
});

test("an asynchronous schema is refused", () => {
  const schema = z.object({}).refine(async () => true);
  expect(thrownBy(() => extract("", { schema })).reason).toContain("asynchronous");
});

test("a transform's own error comes through, and no rejection is left behind", async () => {
  const own = new Error("mine");
  const throwing = z.object({
    a: z.string().transform(() => {
      throw own;
    }),
  });
  const rejecting = { "~standard": { validate: () => Promise.reject(own) } };
  expect(thrownBy(() => extract(tag('key="a"', ""), { schema: throwing }))).toBe(own);
  expect(thrownBy(() => extract("", { schema: rejecting })).code).toBe("SCHEMA");
  // Vitest fails the run on an unhandled rejection.
  await new Promise((resolve) => setTimeout(resolve));
});
