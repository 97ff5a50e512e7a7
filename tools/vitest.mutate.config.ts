// The tests that judge a mutant: those of the libraries. The others run the build, which has no mutant in it.
import { defineConfig } from "vitest/config";
import quick from "../vitest.config.js";

export default defineConfig((environment) => ({
  ...quick(environment),
  test: {
    include: ["packages/{core,stringify,handlebars,convert,merge,i18n}/test/*.test.js"],
    testTimeout: 180_000,
  },
}));
