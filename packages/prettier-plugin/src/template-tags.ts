// Prettier takes the tags of a template language for text or markup, and would rewrap or respell them.
// No list of them can be complete.

const TAGS = [
  /\{\{|\{!!/, // Handlebars, Mustache, Go, Blade
  /\{[%#]/, // Liquid, Jinja, Nunjucks, Twig, Svelte
  /<[%?#@]|\[%/, // EJS, ERB, JSP, PHP, FreeMarker, Template Toolkit
  /\{[$/]\w/, // Smarty, Latte
  /#(?:if|foreach|set|parse|include) ?\(/, // Velocity
  /%\{|\{\s*\w+,\s*(?:plural|select)/, // Rails, ICU
  /<!(?:--)?\[(?:if|endif)\b|<!--#/i, // Outlook's conditions, server-side includes
  /\*\|[^|\n]+\|\*/, // Mailchimp, Mandrill
  /%%|%[A-Za-z_][\w.]*%/, // Marketing Cloud, Mailgun, ActiveCampaign
  /\[\[\w+:|\[(?:if:|\w+,fallback=)/, // Mailjet, Campaign Monitor
];

/** Tags too, except in the languages that have this syntax themselves. */
const TAGS_OR_CODE = [
  /[$#]\{/, // FreeMarker, Thymeleaf, Ruby
  /@(?:if|unless|for|foreach|section|include|extends|yield) ?\(|@Model\b/, // Blade, Razor
];

const CODE = /^(?:[cm]?[jt]sx?|javascript|typescript|scss|less)$/;

/** Blade and Razor can call anything: `@lang(…)`, `@Html.Raw(…)`, `@ViewData[…]`, `@(…)`. CSS has a few such rules of its own. */
const CALL =
  /\B@(?!(?:media|supports|container|scope)\()(?:await )?(?:[A-Za-z_][\w.]*(?:[([]| \(["'$])|[({])/;

/** GraphQL writes its directives as calls, and in JSON one can only be in a string, which Prettier keeps. */
const KEEPS_CALLS = /^(?:graphql|json[c5]?)$/;

/** In a URL, as in `caf%C3%A9` or `caf%E9%20au`. They would read as a tag between percent signs. */
const ESCAPED_LETTERS = /%[C-F][\dA-F](?:%[89AB][\dA-F])+|%[A-F]\d(?=[\w.]*%[\dA-F]{2})/gi;

export function holdsTemplateTags(text: string, language: string): boolean {
  const isCode = CODE.test(language);
  const tags = isCode ? TAGS : [...TAGS, ...TAGS_OR_CODE];
  const plain = text.replace(ESCAPED_LETTERS, "%20");
  const hasCall = !isCode && !KEEPS_CALLS.test(language) && CALL.test(text);
  return hasCall || tags.some((tag) => tag.test(plain));
}
