import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import grammars from "@stache-backwards/grammar";

mkdirSync("dist", { recursive: true });
writeFileSync("dist/stache.tmLanguage.json", JSON.stringify(grammars[0], null, 2));
copyFileSync("../../LICENSE", "dist/LICENSE");
