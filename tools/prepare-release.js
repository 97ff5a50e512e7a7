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

function commitNextVersion(changes) {
  const old = readVersion();
  run("changeset version");
  const version = readVersion();
  if (version === old) stop("No changeset raises the version. Run `git restore .`, and add one.");
  edit("CHANGELOG.md", (text) =>
    text.replace(/^(?=## )/m, () => `## ${version}\n\n${changes}\n\n`),
  );
  for (const page of PAGES) edit(page, (text) => text.replaceAll(`-${old}.`, `-${version}.`));
  run(`prettier --write CHANGELOG.md ${PAGES.join(" ")}`);
  run(`git commit --all --message "Release ${version}"`);
}

if (run("git status --porcelain")) stop("Some changes are not committed. Commit them first.");
const changes = readChanges();
if (changes) commitNextVersion(changes);

// A version can reach `main` without its tag. Then the tag is all that there is to make.
const version = readVersion();
if (!changes && run(`git tag --list v${version}`))
  stop(
    `No changeset says what is new since v${version}. Add one with \`changeset\`, and commit it.`,
  );
run(`git tag --annotate v${version} --message "Release ${version}"`);
console.log(`Tagged v${version}. To release it, run git push --follow-tags.`);
