// What `convert` writes, read by the libraries of other sites. It needs Debian's python3-yaml and ruby.
import { convert } from "@stache-backwards/convert";
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify, block } from "../../packages/stringify/src/index.ts";
import { PYTHON } from "./python.js";

const python = (load) => [
  PYTHON,
  "-c",
  `import json, sys, tomllib, yaml\nprint(json.dumps([${load}(text) for text in json.load(sys.stdin)]))`,
];
const READERS = [
  ["PyYAML", "yaml", python("yaml.safe_load")],
  [
    "Ruby",
    "yaml",
    [
      "ruby",
      "-E",
      "UTF-8",
      "-ryaml",
      "-rjson",
      "-e",
      "puts JSON.generate(JSON.parse(STDIN.read).map { |text| YAML.safe_load(text) })",
    ],
  ],
  ["tomllib", "toml", python("tomllib.loads")],
];

// prettier-ignore
const WORDS = [
  "1,000", "1,5", ":)", ":a", "=", "2024-03-04 08:00:00 -0700", "2024-3-4", "2024-03-04", "12:30", "1_000", "0o7", "0b1", "0x_f", "1e3", "1.", ".5", ".",
  "yEs", "No", "y", "nULL", "~", ".Inf", ".nan", "<<", "-", "- a", "? a", "a: b", "a #b", "#", "'", '"', "'''", "\\", "%", "@", "`", "!", "&a", "*a", "|", ">", "---", "...",
  "\u0085", "\u2028", "\u2029", "\x7f", "\x9f", "\ufffe", "\uffff", "\ufeff", "\u00a0", "\t", "\r", "\x1b", "\0", " ", "\n", "\n", "\n\n", "word", "é", "😀", "0", "1", "e", "+", ",", ":", "_",
];
const text = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 }).map((words) => words.join(""));
const numbers = [1e-7, 1e21, -1e-7, 1.5e300, 5e-324, 1e20, 0.1, -0, 7];
const samples = [
  ...WORDS.map((word) => ({ [word]: { a: word }, list: [word] })),
  { numbers },
  ...fc.sample(
    fc.record(
      {
        object: fc.dictionary(text, text, { maxKeys: 3, noNullPrototype: true }),
        list: fc.array(text, { maxLength: 3 }),
        last: text,
      },
      { noNullPrototype: true },
    ),
    { seed: 1, numRuns: 3000 },
  ),
];

test.for(READERS)("%s reads our %s as we do", ([, to, [command, ...words]]) => {
  const files = samples.map((data, index) => {
    const source = stringify({
      noted: block("x", { comment: `a${WORDS[index % WORDS.length]}b: c` }),
      ...data,
    });
    return convert(source, { to }).text;
  });
  const results = JSON.parse(
    execFileSync(command, words, {
      input: JSON.stringify(files),
      encoding: "utf8",
      maxBuffer: Infinity,
    }),
  );
  samples.forEach((data, index) =>
    expect(results[index], files[index]).toEqual({ noted: "x", ...data }),
  );
});
