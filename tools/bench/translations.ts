// `stache i18n` as a process, on generated texts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, stache } from "./built.js";
import { medians, printTable, round } from "./measure.js";

const PATTERN = "{locale}.stache";

function texts(count: number, word: string): string {
  const entries = Array.from({ length: count / 20 }, (_, group) => [
    `group${group}`,
    Object.fromEntries(
      Array.from({ length: 20 }, (_, key) => [
        `key${key}`,
        `${word} ${key} of ${group}${key % 5 ? "" : " for {{name}}"}`,
      ]),
    ),
  ]);
  return stache.stringify(Object.fromEntries(entries) as object);
}

async function inFolder<Result>(
  work: (run: (...words: string[]) => unknown, at: (name: string) => string) => Promise<Result>,
): Promise<Result> {
  const cwd = mkdtempSync(join(tmpdir(), "stache-bench-"));
  try {
    const run = (...words: string[]): unknown =>
      execFileSync(process.execPath, [bin, ...words], { cwd, stdio: "pipe" });
    return await work(run, (name) => join(cwd, name));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function measureStatus(): Promise<string[][]> {
  return inFolder(async (run, at) => {
    writeFileSync(at("en.stache"), texts(2000, "Text"));
    for (let locale = 100; locale < 149; locale++)
      writeFileSync(at(`de-${locale}.stache`), texts(2000, "Wort"));
    run("i18n", "accept", PATTERN);
    const { check = NaN, status = NaN } = await medians(
      { check: () => run("check", "."), status: () => run("i18n", "status", PATTERN, "--strict") },
      5,
    );
    return [
      [
        "`status` of 50 locales of 2,000 keys",
        `${round(status)} ms`,
        `${round(status / check)}× \`check\``,
      ],
    ];
  });
}

function timeImport(rows: number): Promise<number> {
  return inFolder(async (run, at) => {
    writeFileSync(at("en.stache"), texts(rows, "Text"));
    run("i18n", "export", PATTERN, "--locale", "de", "--out", "de.xlf");
    const filled = readFileSync(at("de.xlf"), "utf8").replace(
      /(<source>Text(.*)<\/source>\s*<target state=")[^"]*">/g,
      '$1translated">Wort$2',
    );
    writeFileSync(at("de.xlf"), filled);
    const work = (): void => {
      run("i18n", "import", PATTERN, "de.xlf");
      rmSync(at("de.stache"));
    };
    return (await medians({ work }, 3)).work!;
  });
}

export async function measureTranslations(): Promise<void> {
  const [small, large] = [await timeImport(2000), await timeImport(20_000)];
  const importing = [
    "`import` of 20,000 units of XLIFF",
    `${round(large)} ms`,
    `${round(large / small)}× that of 2,000`,
  ];
  printTable(["`stache i18n`", "time", "ratio"], [...(await measureStatus()), importing]);
}
