// Prettier takes the tags of a template language for text or markup, and would rewrap or respell them.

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

export function holdsTemplateTags(text: string, language: string): boolean {
  const tags = CODE.test(language) ? TAGS : [...TAGS, ...TAGS_OR_CODE];
  return tags.some((tag) => tag.test(text));
}
