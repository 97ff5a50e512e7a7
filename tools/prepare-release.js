// Turns the changesets into the next version, and commits and tags that. CONTRIBUTING.md has the steps around it.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** These name the files of the latest release. */
const PAGES = ["README.md", "docs/editors.md"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// Through a shell, because on Windows the tools are .cmd files.
const run = (command) => String(execSync(command, { stdio: ["ignore", "pipe", "inherit"] }));
const read = (path) => readFileSync(path, "utf8");
const edit = (path, change) => writeFileSync(path, change(read(path)));
const readVersion = () => JSON.parse(read("package.json")).version;

function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Changesets would put each text only in the changelogs of the packages that it names. We have one for all. */
function readChanges() {
  const texts = readdirSync(".changeset")
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) =>
      read(`.changeset/${name}`)
        .replace(/^---[^]*?^---/m, "")
        .trim(),
    )
    .filter(Boolean);
  const sections = texts.filter((text) => text.startsWith("### "));
  const items = texts
    .filter((text) => !sections.includes(text))
    .map((text) => `- ${text.replaceAll("\n", "\n  ")}`);
  return [items.join("\n"), ...sections].filter(Boolean).join("\n\n");
}

if (run("git status --porcelain")) stop("Some changes are not committed. Commit them first.");
const [old, changes] = [readVersion(), readChanges()];
if (!changes) stop("No changeset says what is new. Add one with `changeset`, and commit it.");

run("changeset version");
const version = readVersion();
if (version === old) stop("No changeset raises the version. Run `git restore .`, and add one.");
edit("CHANGELOG.md", (text) => text.replace(/^(?=## )/m, () => `## ${version}\n\n${changes}\n\n`));
for (const page of PAGES) edit(page, (text) => text.replaceAll(`-${old}.`, `-${version}.`));
run(`prettier --write CHANGELOG.md ${PAGES.join(" ")}`);

run(`git commit --all --message "Release ${version}"`);
run(`git tag --annotate v${version} --message "Release ${version}"`);
console.log(`Committed and tagged v${version}. To release it, run git push --follow-tags.`);
