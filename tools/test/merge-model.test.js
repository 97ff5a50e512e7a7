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
