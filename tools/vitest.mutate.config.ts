// The tests that judge a mutant: those that run the source. The others run the build, which has no mutant in it.
import { defineConfig } from "vitest/config";
import quick from "../vitest.config.js";

export default defineConfig((environment) => ({
  ...quick(environment),
  plugins: [
    {
      // Stryker asks for threads. The command's tests change the current folder, which only a process can.
      name: "processes",
      configureVitest: ({ project }) => void (project.config.pool = "forks"),
    },
  ],
  test: {
    include: [
      "packages/{core,stringify,handlebars,convert,merge,i18n}/test/*.test.js",
      "packages/cli/test/{check,dates,drops,escapes,syntax,i18n-*}.test.js",
    ],
    testTimeout: 180_000,
  },
}));
