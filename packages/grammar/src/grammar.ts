export interface Rule {
  name?: string;
  contentName?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  captures?: Record<string, Rule>;
  beginCaptures?: Record<string, Rule>;
  endCaptures?: Record<string, Rule>;
  patterns?: Rule[];
}

export interface Grammar {
  name: string;
  displayName: string;
  scopeName: string;
  fileTypes: string[];
  embeddedLangsLazy: string[];
  patterns: Rule[];
  repository: Record<string, Rule>;
}

/** By language id: the values of `lang` that choose it, and the scopes that editors give it. */
const LANGUAGES = {
  html: { names: "html", scopes: ["text.html.basic"] },
  markdown: { names: "markdown|md", scopes: ["text.html.markdown", "text.html.markdown#inline"] },
  css: { names: "css", scopes: ["source.css"] },
  javascript: { names: "javascript|js", scopes: ["source.js"] },
  json: { names: "json", scopes: ["source.json"] },
  handlebars: { names: "handlebars|hbs", scopes: ["text.html.handlebars"] },
};

const OPEN = String.raw`\{\{\{\{`;
const CLOSE = String.raw`\}\}\}\}`;
const NAME = String.raw`[^\s!"#%-,./;->@\[-\^\x60{-~]+`;
const ANY_TAG = String.raw`${OPEN}(?:/${NAME}${CLOSE}|\s*content(?![^\s}]))`;
const PUNCTUATION = { name: "punctuation.definition.tag.stache" };
const TAG_NAME = { name: "entity.name.tag.stache" };
const ATTRIBUTE_PARTS = {
  1: { name: "entity.other.attribute-name.stache" },
  2: { name: "punctuation.separator.key-value.stache" },
  3: { name: "string.quoted.stache" },
};

/**
 * A block's tag is read inside one rule, and its body inside a second. Both end at the block's
 * closing tag, which they leave to the block's own rule.
 */
function body(language: keyof typeof LANGUAGES | undefined, innerScope = ""): Rule {
  const patterns = language ? LANGUAGES[language].scopes.map((include) => ({ include })) : [];
  const name = language
    ? `meta.embedded.block.${language} ${innerScope}`.trim()
    : "constant.other.stache";
  return {
    begin: CLOSE,
    beginCaptures: { 0: PUNCTUATION },
    end: `(?=${OPEN}/${NAME}${CLOSE})`,
    patterns: [
      { include: "#nested" },
      // The language sees only the text up to a tag, so an open comment or string in it cannot hide that tag.
      { match: `(?!${ANY_TAG})(.+?)(?=${ANY_TAG})`, captures: { 1: { name, patterns } } },
      { begin: `(?!.*${ANY_TAG})(?=.)`, while: `^(?!.*${ANY_TAG})`, contentName: name, patterns },
    ],
  };
}

function attributeChoosing(
  attribute: string,
  values: string,
  language: keyof typeof LANGUAGES | undefined,
): Rule {
  return {
    begin: String.raw`(${attribute})\s*(=)\s*("(?:${values})"|'(?:${values})')`,
    beginCaptures: ATTRIBUTE_PARTS,
    end: `(?=${OPEN}/${NAME}${CLOSE})`,
    patterns: [body(language), { include: "#attribute" }],
  };
}

export const grammar: Grammar = {
  name: "stache",
  displayName: "Stache",
  scopeName: "text.stache",
  fileTypes: ["stache"],
  embeddedLangsLazy: Object.keys(LANGUAGES),
  patterns: [{ include: "#comment" }, { include: "#block" }],
  repository: {
    comment: {
      patterns: [
        {
          name: "comment.block.stache",
          begin: String.raw`\{\{~?!(?=--)`,
          end: String.raw`--~?\}\}`,
        },
        { name: "comment.block.stache", begin: String.raw`\{\{~?!`, end: String.raw`\}\}` },
      ],
    },
    block: {
      name: "meta.block.stache",
      begin: String.raw`(${OPEN})\s*(${NAME})`,
      beginCaptures: { 1: PUNCTUATION, 2: TAG_NAME },
      end: String.raw`(${OPEN}/)(\2)(${CLOSE})`,
      endCaptures: { 1: PUNCTUATION, 2: TAG_NAME, 3: PUNCTUATION },
      patterns: [
        ...Object.entries(LANGUAGES).map(([language, { names }]) =>
          attributeChoosing("lang", names, language as keyof typeof LANGUAGES),
        ),
        attributeChoosing("type", "json", "json"),
        attributeChoosing("type", "[a-z]+", undefined),
        // It is coloured as HTML, but may be plain text, into which an editor must not write HTML's comments.
        body("html", "meta.embedded.text.stache"),
        { include: "#attribute" },
      ],
    },
    attribute: {
      patterns: [
        {
          begin: String.raw`(path)\s*(=)\s*(["'])`,
          beginCaptures: ATTRIBUTE_PARTS,
          contentName: "string.quoted.stache",
          end: String.raw`(?<!\\)\3`,
          endCaptures: { 0: { name: "string.quoted.stache" } },
          patterns: [
            // In a quoted segment, a mark is only text.
            { match: String.raw`\['(?:[^'"\\]|\\.)*'\]` },
            { name: "keyword.operator.item.stache", match: String.raw`\[[+=]\]` },
          ],
        },
        { name: "string.quoted.stache", begin: '"', end: String.raw`(?<!\\)"` },
        { name: "string.quoted.stache", begin: "'", end: String.raw`(?<!\\)'` },
        {
          name: "constant.language.stache",
          match: String.raw`(?:true|false|-?\d+(?:\.\d+)?)(?=[\s}])`,
        },
        { name: "entity.other.attribute-name.stache", match: NAME },
        { name: "punctuation.separator.key-value.stache", match: "=" },
      ],
    },
    // A block shown inside another is text, but its closing tag must not end the outer one.
    nested: {
      name: "string.unquoted.nested.stache",
      begin: String.raw`${OPEN}\s*content(?![^\s}])`,
      end: `${OPEN}/content${CLOSE}`,
      patterns: [{ include: "#nested" }],
    },
  },
};
