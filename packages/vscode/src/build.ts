import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import grammars from "@stache-backwards/grammar";
import { build } from "esbuild";

mkdirSync("dist", { recursive: true });
writeFileSync("dist/stache.tmLanguage.json", JSON.stringify(grammars[0], null, 2));
copyFileSync("../../LICENSE", "dist/LICENSE");

const { metafile } = await build({
  entryPoints: ["src/extension.ts", "src/server.ts"],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  external: ["vscode"],
  metafile: true,
});

// The libraries in the bundles ask that their licences go with them.
const libraries = new Set(
  Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  ),
);
const notices = [...libraries].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map(
      (name) =>
        `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`,
    ),
);
writeFileSync("dist/THIRD-PARTY-LICENSES", notices.join("\n\n"));
