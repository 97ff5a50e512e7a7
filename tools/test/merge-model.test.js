import { merge } from "@stache-backwards/merge";
import { expect, test } from "vitest";
import { findExcuse, randomTrial } from "../merging/check.ts";
import { seeded } from "../random.ts";

test.for([{ isNamed: true }, { isNamed: true, isRepetitive: true }])(
  "the limits of the model %j do not excuse a merge that lets clashes pass",
  (mix) => {
    const takeOurs = (base, ours, theirs) => {
      const result = merge(base, ours, theirs);
      return result.conflicts.length ? { text: ours, conflicts: [] } : result;
    };
    const clashes = Array.from({ length: 400 }, (_, seed) =>
      randomTrial(seeded(seed), mix, 4),
    ).filter(({ expected }) => !expected);
    const excused = clashes.filter(({ versions }) => findExcuse(versions, takeOurs));
    expect(excused.length).toBeLessThan(clashes.length / 3);
  },
);

test("a text that both sides added is excused only if one side rewrote all of it", () => {
  const version = (...texts) => ({
    id: 0,
    kind: "object",
    key: "",
    children: [
      {
        id: 1,
        kind: "list",
        key: "tags",
        children: texts.map((text, at) => ({
          id: 2 + at,
          kind: "value",
          key: "",
          text,
          children: [],
        })),
      },
    ],
  });
  const excuseFor = (text) =>
    findExcuse([version("OK"), version("OK", "Delete?"), version("OK", text)]);
  expect(excuseFor("yes")).toBe("namesake");
  for (const typo of ["Delete?s", "delete?", "Dlete?", "eDlete?", "DDelete?"])
    expect(excuseFor(typo), typo).toBeUndefined();
});
