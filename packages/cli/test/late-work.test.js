// Work that a script did not await. Only a real process shows when it ends.
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { slowTest } from "../../../test-fixtures/helpers.js";
import { filesOf, start } from "./interrupting.js";
import { project } from "./stache.js";

const PAGE = stringify({ en: "Hi", de: "Hallo" });

async function migrate(body) {
  const script = `import fs from "node:fs"; import net from "node:net";
    import { setTimeout as sleep } from "node:timers/promises";
    // Calls back in the first turn in which a result is staged.
    const whileWriting = (work) => {
      const look = () => (fs.readdirSync(".").some((name) => name.endsWith("-0.tmp")) ? work() : setImmediate(look).unref());
      look();
    };
    export default (doc, { file, create, remove }) => { ${body} };`;
  const site = project({ "m.mjs": script, "a.stache": PAGE });
  const result = await start(site, ["migrate", "m.mjs", "a.stache"]);
  const files = filesOf(site);
  delete files["m.mjs"];
  return { ...result, files };
}

test("late edits are included", async () => {
  const split = `Object.keys(doc.toJS()).forEach(async (l) => { await sleep(50); create(l + "/x.stache", { t: doc.toBlocks([l]) }); }); remove(file);`;
  expect(await migrate(split)).toEqual({
    status: 0,
    stderr: "Changed 0 of 1 file, created 2, removed 1.\n",
    files: { "en/x.stache": stringify({ t: "Hi" }), "de/x.stache": stringify({ t: "Hallo" }) },
  });
  const { files } = await migrate('doc.update({}); setTimeout(() => doc.set("a", "b"), 50);');
  expect(files).toEqual({ "a.stache": stringify({ a: "b" }) });
});

slowTest("late failures, and work that does not end, leave everything as it was", async () => {
  const two = 'create("new/b.stache"); doc.delete("en");';
  const cases = [
    ['sleep(20).then(() => { throw new Error("boom"); });', "did not await failed: Error: boom"],
    ['setTimeout(() => { throw new Error("boom"); }, 20);', "did not await failed: Error: boom"],
    ["setTimeout(() => process.exit(0), 20);", "stopped without finishing"],
    ["whileWriting(() => process.exit(0));", "stopped without finishing"],
    ['whileWriting(() => Promise.reject(new Error("boom")));', "boom"],
    ['whileWriting(() => { try { doc.set("x", 1); } catch {} });', "a.stache came too late"],
    ['whileWriting(() => create("x.stache"));', "x.stache came too late"],
    ['sleep(600_000).then(() => doc.set("x", 1));', "was not done"],
    ['setTimeout(() => doc.set("x", 1), 30_000);', "was not done"],
  ];
  const results = await Promise.all(cases.map(([late]) => migrate(two + late)));
  expect(results).toEqual(
    cases.map(([, message]) => ({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`${message}[^]*Nothing was written`)),
      files: { "a.stache": PAGE },
    })),
  );
});

slowTest("an open timer or server does not keep the command from ending", async () => {
  const open =
    'setInterval(() => {}, 100); setTimeout(() => {}, 1e9); net.createServer().listen(0, "127.0.0.1");';
  expect(await migrate(`${open} doc.delete("de");`)).toEqual({
    status: 0,
    stderr: expect.stringContaining("left a timer or a connection open"),
    files: { "a.stache": stringify({ en: "Hi" }) },
  });
});
