// Git for Windows refuses to check out some names, and on macOS too, twins in another letter case are one file.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { inRepo } from "../../test-fixtures/helpers.js";

const RESERVED = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
const FORBIDDEN = /[<>:"\\|?*\p{Cc}]|[. ]$/u;
/** Of Windows' 260 characters, this leaves 100 for the folder of the clone. */
const LONGEST_PATH = 160;

function findUnportable(paths) {
  const spellings = new Map();
  return paths.filter((path) =>
    path.split("/").some((name, depth, names) => {
      const start = names.slice(0, depth + 1).join("/");
      const folded = start.normalize().toLowerCase();
      if (!spellings.has(folded)) spellings.set(folded, start);
      const isTwin = spellings.get(folded) !== start;
      return isTwin || RESERVED.test(name) || FORBIDDEN.test(name) || start.length > LONGEST_PATH;
    }),
  );
}

const listing = spawnSync("git", ["ls-files", "-z"], { cwd: inRepo(""), encoding: "utf8" });

// A copy without git tracks nothing.
test.skipIf(listing.status !== 0)("every tracked name can be checked out everywhere", () => {
  const paths = listing.stdout.split("\0").filter(Boolean);
  expect(paths).toContain("package.json");
  expect(findUnportable(paths)).toEqual([]);
});

test("the check finds each kind of name", () => {
  const bad = ["src/nul.ts", "COM1/a", "a?.md", "dot./a", "Docs/b.md", "docs/A.md"];
  expect(findUnportable(["docs/a.md", "src/null.ts", ...bad])).toEqual(bad);
});
