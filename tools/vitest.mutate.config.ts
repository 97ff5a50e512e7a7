// The tests that judge a mutant: those that run the source. The others run the build, which has no mutant in it.
import { defineConfig } from "vitest/config";
import quick from "../vitest.config.js";

const testsIn = (include: string, pool: "threads" | "forks"): { extends: true; test: object } => ({
  extends: true,
  test: { name: pool, include: [include], pool },
});

export default defineConfig((environment) => ({
  ...quick(environment),
  test: {
    testTimeout: 180_000,
    projects: [
      testsIn("packages/{core,stringify,handlebars,convert,merge,i18n}/test/*.test.js", "threads"),
      // These change the current folder, which only a process can.
      testsIn("packages/cli/test/{check,dates,drops,escapes,syntax,i18n-*}.test.js", "forks"),
    ],
  },
}));
