import { expect, test } from "vitest";
import { runsOf } from "../../../test-fixtures/helpers.js";
import { seeded } from "../../../tools/random.ts";
import { checkConvertedProject, checkRandomSession } from "../../../tools/translating/model.ts";

test("no order of changes and commands loses or misplaces a translation", async () => {
  const { SEED = 1 } = process.env;
  const runs = runsOf(300);
  let [own, lookAlike] = [0, 0];
  for (let run = 0; run < runs; run++) {
    const counts = await checkRandomSession(seeded(SEED * 1e6 + run));
    own += counts.own;
    lookAlike += counts.lookAlike;
  }
  // Marking everything as a guess would keep the laws too.
  expect(own).toBeGreaterThan(30 * runs);
  expect(lookAlike / own).toBeLessThan(0.02);
});

test("a translation without a stamp is done only under its own parent", async () => {
  const { SEED = 1 } = process.env;
  let followed = 0;
  for (let run = 0; run < runsOf(1500); run++)
    followed += await checkConvertedProject(seeded(SEED * 1e6 + run));
  expect(followed).toBeGreaterThan(0);
});
