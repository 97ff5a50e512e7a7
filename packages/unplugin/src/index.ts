import { readFile } from "node:fs/promises";
import { extract, type ReadOptions, StacheError } from "@stache-backwards/core";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { toModule } from "./module.js";
import type { Options } from "./options.js";

export type { Options };

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>((options, { framework }) => ({
  name: "stache",
  load: {
    // A query, such as Vite's ?raw, asks for something else.
    filter: { id: /^[^\0?]*\.stache$/ },
    async handler(file) {
      this.addWatchFile(file);
      try {
        // Bytes, because a bundler would read any file as UTF-8.
        const data = extract(await readFile(file), { ...options, file } satisfies ReadOptions);
        return { code: toModule(data), map: null, moduleType: "js" };
      } catch (error) {
        if (!(error instanceof StacheError)) throw error;
        const { message, line = 1, column = 1 } = error;
        // Bundlers count columns from 0.
        const loc = { file, line, column: column - 1 };
        if (framework !== "esbuild" && framework !== "webpack")
          throw Object.assign(new Error(message), { id: file, loc });
        this.error({ message, id: file, loc });
        return "export default undefined;";
      }
    },
  },
}));
