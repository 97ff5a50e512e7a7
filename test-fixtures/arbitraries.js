import fc from "fast-check";

const joined = (pieces, maxLength) => fc.array(pieces, { maxLength }).map((all) => all.join(""));
const among = (...pieces) => fc.constantFrom(...pieces);

// prettier-ignore
const AWKWARD = [
  "{", "}", "{{", "}}", "{{{{", "}}}}", "{{{{content}}}}", '{{{{ content key="x"}}}}', "{{{{/content}}}}",
  "{{{{raw}}}}", "{{{{/raw}}}}", "{{{{/", "{{!}}", "--}}", "--~}}", "\\", "\\u007b", "\\r", '"', "'", "\n", "\n", "\r", "\r\n",
  " ", "  ", "\t", "\u00a0", "\ufeff", "\u2028", "\v", "\0", "\ufffd", "\ud800", "\udc00", "😀", "é", "a", "word", "<&>", "=======",
];
export const text = joined(among(...AWKWARD), 8);

export const key = fc.oneof(
  among(
    "a",
    "b",
    "c",
    "",
    "0",
    "1",
    "404",
    "01",
    "a.b",
    "a[0]",
    "__proto__",
    "constructor",
    "length",
    "toJSON",
  ),
  joined(among(...AWKWARD, ".", "[", "]", "7"), 3),
);

const scalar = fc.oneof(
  { weight: 6, arbitrary: text },
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  fc.constant(null),
  fc.date({ noInvalidDate: true }),
);

const objectOf = (values) =>
  fc.array(fc.tuple(key, values), { maxLength: 4 }).map(Object.fromEntries);

export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 2, arbitrary: scalar },
    fc.array(tie("value"), { maxLength: 4 }),
    objectOf(tie("value")),
  ),
}));
export const data = objectOf(value);
export const lists = among(undefined, "numbered", "unnumbered");

// Layouts: sound files as people type them. Handlebars can parse every one.

const space = among("\n", "\n", "\n\n", "\n\n\n", " ", "  ", "\t", "\u00a0", "\v", "\ufeff");
const remark = among(
  "{{! c }}",
  "{{~! t ~}}",
  "{{!-- {{{{x}}}} }} --}}",
  "{{!\nm\n}}",
  "{{!}}",
  "{{! prettier-ignore }}",
  "text",
  "p\n\nq",
  "{!-- n --}",
  " }",
);
const between = joined(fc.oneof({ weight: 2, arbitrary: space }, remark), 4);
const body = joined(
  fc.oneof(
    space,
    among(
      "x",
      "y z",
      "{{a}}",
      "x}",
      "\\",
      "{{{{raw}}}}\n{{{{/raw}}}}",
      '{{{{content key="n"}}}} {{{{/content}}}}',
    ),
  ),
  6,
);

// Each is one way to fill a part of the data, so any choice of them is free of clashes.
const PARTS = [
  ['key="a"'],
  ["key = 'b' lang=\"html\" data-n=1"],
  ['escape="html"\n  key="h"'],
  ['path="o.x"', "path='o.404'", "path=\"o['y z'].deep\""],
  ['path="l[0]"', 'path="l.1"', 'path="l[2].t"', 'path="l[2].u[0]"'],
  [
    'path="u[+].q"',
    "path='u[=].t[+]'",
    'path="u[=].t[+]"',
    'path="u[=].a"',
    'path="u[+]"',
    'path="u[+][0]"',
  ],
  ['path="r[1]"', 'path="r[0]"'],
  [
    ['key="n" type="number"', " 1.50\n"],
    ['key="e" type="json"', "[]"],
  ],
  [['key="j" type="json"', '\n{\n  "a": [1, 2.0, {"b": null}],\n  "c" : "\\u00e9]", "d": {}\n}\n']],
  [['key="s" encoding="backslash"', "x\\r\n\\\\"]],
];

export const layout = fc
  .tuple(
    fc.subarray(PARTS, { minLength: 1 }),
    fc.array(fc.tuple(between, body, fc.nat(3)), { minLength: 26, maxLength: 26 }),
    between,
  )
  .map(([parts, fillers, end]) => {
    // Sorting by a rank that only grows within a part interleaves the parts, and keeps each in order.
    let used = 0;
    const blocks = parts.flatMap((part) => {
      let rank = 0;
      return part.map((block) => {
        const [before, anyBody, step] = fillers[used++];
        const [attributes, text = anyBody] = [block].flat();
        return {
          rank: (rank += step),
          source: `${before}{{{{content ${attributes}}}}}${text}{{{{/content}}}}`,
        };
      });
    });
    return (
      blocks
        .sort((a, b) => a.rank - b.rank)
        .map(({ source }) => source)
        .join("") + end
    );
  });

/** A layout with LF, CRLF, CR or a mix, and perhaps a byte-order mark. */
export const savedLayout = fc
  .tuple(
    layout,
    among(["\n"], ["\r\n"], ["\r"], ["\n", "\r\n"], ["\r\n", "\n", "\r"]),
    among("", "\ufeff"),
  )
  .map(([source, ends, mark]) => {
    let line = 0;
    return mark + source.replaceAll("\n", () => ends[line++ % ends.length]);
  });
