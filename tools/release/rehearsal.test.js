// A release in a scratch clone: the steps of CONTRIBUTING.md, and then those of the workflow that the tag starts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { inRepo, scratch, writeFiles } from "../../test-fixtures/helpers.js";
import { attempt, copyRepo, fencesOf, manifestOf, run } from "../installing.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const changeset = (name, text) => `---\n"${name}": minor\n---\n\n${text}\n`;

test("changesets become a version, a tag and a release", { timeout: 600_000 }, () => {
  const base = scratch({ "bin/gh": '#!/bin/sh\necho "$@"' });
  const [clone, forge, runner] = ["clone", "forge.git", "runner"].map((name) => join(base, name));
  const shell = (cwd, script) => run(cwd, "bash", "-ec", script);
  const { "release.sh": steps } = fencesOf("CONTRIBUTING.md", "release.sh");
  const refusal = () => {
    const { status, stderr } = attempt(clone, "bash", "-ec", steps);
    expect(status).not.toBe(0);
    return stderr;
  };
  copyRepo(clone);
  shell(
    clone,
    `chmod +x ../bin/gh; rm -f .changeset/*.md; git commit --allow-empty -qam Start
    git clone -q --bare . "${forge}"; git remote add origin "${forge}"; git push -qu origin main`,
  );
  const present = `v${manifestOf(clone).version}`;
  shell(clone, steps);
  expect(shell(forge, `git tag; git log -1 --format=%s ${present}; git log -1 --format=%s`)).toBe(
    `${present}\nStart\nStart\n`,
  );
  expect(refusal()).toContain("No changeset");
  writeFiles(clone, {
    ".changeset/a.md": changeset("@stache-backwards/cli", "### Topic\n\n- A flag."),
    ".changeset/b.md": changeset("@stache-backwards/core", "It costs $& less."),
  });
  expect(refusal()).toContain("not committed");
  shell(clone, `git add .; git commit -qm Change\n${steps}`);

  const { version, private: isPrivate } = manifestOf(clone);
  expect(version).not.toBe(manifestOf(inRepo("")).version);
  // On npm, the name is another package's.
  expect(isPrivate).toBe(true);
  for (const name of readdirSync(join(clone, "packages")))
    expect(manifestOf(join(clone, "packages", name)).version).toBe(version);
  const section = `## ${version}\n\n- It costs $& less.\n\n### Topic\n\n- A flag.\n\n## `;
  expect(read(clone, "CHANGELOG.md")).toContain(section);
  expect(shell(clone, "git status --porcelain; ls .changeset")).toBe("config.json\n");

  const tag = run(forge, "git", "tag", "--points-at", "main").trim();
  const workflow = parse(read(clone, ".github/workflows/release.yml"));
  expect(picomatch.isMatch(tag, workflow.on.push.tags)).toBe(true);
  run(base, "git", "clone", "--branch", tag, forge, runner);
  const variables = `export GITHUB_REF_NAME=${tag} PATH="${base}/bin:$PATH"`;
  const printed = workflow.jobs.release.steps.flatMap((step) =>
    step.run ? shell(runner, `${variables}\n${step.run}`) : [],
  );
  const files = [`stache-backwards-${version}.tgz`, `stache-vscode-${version}.vsix`];
  expect(printed.at(-1)).toContain(`release create ${tag} release/${files.join(" release/")} `);
  expect(read(runner, "README.md")).toContain(files[0]);
  expect(read(runner, "docs/editors.md")).toContain(files[1]);
});
