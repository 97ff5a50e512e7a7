// `stache check` as a process, with each syntax, on many texts and on one long one.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, stache } from "./built.js";
import { medians, printTable, round } from "./measure.js";
import { inScratchFolder } from "./processes.js";

const SENTENCES = {
  handlebars: '<p>Hello {{name}}, {{#if late}}<a href="{{link}}">pay now</a>{{/if}}.</p>\n',
  icu: "Hello {name}, you have <b>{n, plural, one {# file} other {# files}}</b>.\n",
  i18next: "Hello {{name}}, you have {{n, number}} $t(files).\n",
  "vue-i18n": "Hello {name}, write to help{'@'}example.org about @:files now.\n",
};
const COUNTS = [4000, 40_000];

const SHAPES = {
  "a block each": (sentence: string, count: number): object =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, `${at} ${sentence}`])),
  "in one block": (sentence: string, count: number): object => ({ text: sentence.repeat(count) }),
};

export const writeTemplates = (file: string): void =>
  writeFileSync(file, stache.stringify(SHAPES["a block each"](SENTENCES.handlebars, COUNTS[1]!)));

export const measureTemplates = (): Promise<void> =>
  inScratchFolder(async (folder, node) => {
    const rows: string[][] = [];
    for (const [syntax, sentence] of Object.entries(SENTENCES)) {
      for (const [shape, dataOf] of Object.entries(SHAPES)) {
        const tasks = COUNTS.map((count): [string, () => unknown] => {
          writeFileSync(join(folder, `${count}.stache`), stache.stringify(dataOf(sentence, count)));
          return [
            String(count),
            () => node(bin, "check", `${count}.stache`, "--strict", "--syntax", syntax),
          ];
        });
        const [few = NaN, many = NaN] = Object.values(await medians(Object.fromEntries(tasks), 3));
        rows.push([
          `${syntax}, ${shape}`,
          `${round(few)} ms`,
          `${round(many)} ms`,
          `${round(many / few)}×`,
        ]);
      }
    }
    printTable(
      ["`check --syntax`", ...COUNTS.map((count) => `${count} sentences`), "growth"],
      rows,
    );
  });
