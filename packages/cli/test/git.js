import { expect } from "vitest";
import { writeFiles } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

/** A repository on the branch `main`, whose first commit has these files. */
export function gitProject(files) {
  const site = project(files);
  const git = (commands) => {
    const result = site.shell(`set -e; ${commands}`);
    expect(result.status, result.stdout + result.stderr).toBe(0);
    return result;
  };
  git(`git init -qb main; git config user.name t; git config user.email t@example.invalid
    git add .; git commit -qm base`);
  /** Commits files on a branch, which starts at `from` if that is given. */
  const commit = (branch, changed, from) => {
    git(from ? `git checkout -qB ${branch} ${from}` : `git checkout -q ${branch}`);
    writeFiles(site.cwd, changed);
    git(`git add .; git commit -qm ${branch}`);
  };
  return { ...site, git, commit };
}
