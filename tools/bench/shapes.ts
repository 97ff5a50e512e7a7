// Files that would show a quadratic step: each is read at two sizes.
import { stache } from "./built.js";
import { asRead, medians, printTable, round } from "./measure.js";

const block = (body: string, attributes = 'key="a"'): string =>
  `{{{{content ${attributes}}}}}${body}{{{{/content}}}}`;
const fill = (piece: string, size: number): string => piece.repeat(size / piece.length);

const SHAPES: Record<string, (size: number) => string> = {
  "braces in a body": (size) => block(fill("{", size)),
  "braces outside": (size) => fill("{", size),
  spaces: (size) => fill(" ", size / 2) + block(`\n${fill(" ", size / 2)}`),
  "blank lines": (size) =>
    block("") + fill("\r\n", size / 2) + "text" + fill("\n", size / 2) + "text",
  comments: (size) => block("") + fill("{{! c }}", size),
  "unclosed comments": (size) => fill("{{!-- ", size),
  "unclosed tags": (size) => fill('{{{{content key="a"}}}}', size),
  "nested tags": (size) =>
    block(fill("{{{{content}}}}", size / 2) + fill("{{{{/content}}}}", (size / 30) * 16)),
  "digits in a number": (size) => block(`${fill("1", size)}x`, 'key="a" type="number"'),
  "blocks on one line": (size) =>
    Array.from({ length: size / 50 }, (_, index) => block("", `path="a[${index}]"`)).join(""),
};

function readEveryWay(text: string): () => void {
  const readers = [
    stache.extract,
    stache.format,
    (source: string) => stache.parseDocument(source).toString(),
  ];
  return () => {
    for (const read of readers) {
      try {
        read(text);
      } catch (error) {
        if (!(error instanceof stache.StacheError)) throw error;
      }
    }
  };
}

export async function measureShapes(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, make] of Object.entries(SHAPES)) {
    const { small = NaN, large = NaN } = await medians(
      { small: readEveryWay(asRead(make(1.2e6))), large: readEveryWay(asRead(make(12e6))) },
      3,
    );
    rows.push([name, `${round(small)} ms`, `${round(large)} ms`]);
  }
  printTable(["`extract`, `format` and `parseDocument`", "1.2 MB", "12 MB"], rows);
}
