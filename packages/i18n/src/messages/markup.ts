// The tags, links and images of a text. A translator may change them, but not break them or lose what they lead to.

const TAG = /<(\/?)([A-Za-z][\w.:-]*|\d+)(?=[\s/>])([^<>]*)>/g;
/** A tag whose quotes are all closed. A value in them can hold a `>`. */
const SOUND_TAG = /<(?:=\s*'[^'<]*'|"[^"<]*"|(?!=\s*')[^<>"])*>/y;
const MARKDOWN_LINK = /(!?)\[(?:[^[\]]|\[[^[\]]*\])*\]\(([^()\s]+)/g;
const VOID = new Set("area base br col embed hr img input meta source track wbr".split(" "));
/** Any other name is a component, which the program fills in. */
const HTML = new Set(
  `a abbr address article aside b bdi bdo big blockquote body button caption center cite code dd del details dfn div dl dt em
  figcaption figure font footer h1 h2 h3 h4 h5 h6 head header html i ins kbd label li main mark nav ol p pre q rp rt ruby s samp
  section small span strike strong style sub summary sup table tbody td tfoot th thead time title tr tt u ul var`.split(
    /\s+/,
  ),
);

export interface Markup {
  /** By name: whether each of its tags is closed, and in order. */
  isBalanced: Map<string, boolean>;
  components: Set<string>;
  /** The address of each. */
  links: string[];
  images: string[];
  hasCurlyQuotes: boolean;
  hasOpenQuote: boolean;
}

export function readMarkup(text: string): Markup {
  const markup: Markup = {
    isBalanced: new Map(),
    components: new Set(),
    links: [],
    images: [],
    hasCurlyQuotes: false,
    hasOpenQuote: false,
  };
  const depths = new Map<string, number>();
  for (const { 1: slash, 2: written, 3: attributes, index } of text.matchAll(TAG)) {
    const lower = written!.toLowerCase();
    const name = HTML.has(lower) || VOID.has(lower) ? lower : written!;
    const outsideValues = attributes!.replace(/=\s*(?:"[^"]*"|'[^']*')/g, "");
    markup.hasCurlyQuotes ||= outsideValues.includes("=") && /[“”„‘’‚«»]/.test(outsideValues);
    SOUND_TAG.lastIndex = index;
    markup.hasOpenQuote ||=
      attributes!.includes("=") && outsideValues.includes('"') && !SOUND_TAG.test(text);
    if (!slash && name === "a") markup.links.push(attributes!);
    if (name === "img") markup.images.push(attributes!);
    // HTML never closes a <link>. One that is closed is a component.
    if (VOID.has(name) && !(name === "link" && text.includes("</link>"))) continue;
    const isEmpty = attributes!.endsWith("/");
    // "<your name>" is never closed, and is text.
    if (!HTML.has(name) && (slash || isEmpty || /^\d/.test(name))) markup.components.add(name);
    // Once a tag is closed too early, the depth stays unknown.
    const depth = (depths.get(name) ?? 0) + (isEmpty ? 0 : slash ? -1 : 1);
    depths.set(name, depth < 0 ? NaN : depth);
  }
  for (const [name, depth] of depths) markup.isBalanced.set(name, depth === 0);
  const findLinks = (inside: string): void => {
    for (const [whole, bang, address] of inside.matchAll(MARKDOWN_LINK)) {
      (bang ? markup.images : markup.links).push(address!);
      // A link's text can be an image.
      if (!bang) findLinks(whole.slice(1));
    }
  };
  findLinks(text);
  return markup;
}

/** Phrases that go on from "The translation". `otherForms` are the source's plural forms, if it is one. */
export function compareMarkup(source: Markup, translation: Markup, otherForms: Markup[]): string[] {
  const forms = [source, ...otherForms];
  const open = [...translation.isBalanced].filter(
    ([name, isBalanced]) => !isBalanced && source.isBalanced.get(name),
  );
  const lacking = [...source.components].filter(
    (name) =>
      !translation.components.has(name) && forms.every(({ components }) => components.has(name)),
  );
  // The cases of one message repeat a link, and a language can have fewer cases.
  const hasFewer = (kind: "links" | "images"): boolean =>
    forms.every((form) => translation[kind].length < new Set(form[kind]).size);
  return [
    ...open.map(([name]) => `does not close <${name}> as the source does`),
    ...lacking.map((name) => `lacks the tag <${name}>`),
    ...(translation.hasCurlyQuotes && !source.hasCurlyQuotes
      ? ["has an attribute in curly quotes"]
      : []),
    ...(translation.hasOpenQuote && !source.hasOpenQuote && !translation.hasCurlyQuotes
      ? ["has an attribute that lacks a quote"]
      : []),
    ...(hasFewer("links") ? ["lacks a link"] : []),
    ...(hasFewer("images") ? ["lacks an image"] : []),
  ];
}
