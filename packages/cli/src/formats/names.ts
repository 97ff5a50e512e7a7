// Apart from the formats themselves, so that --help need not load their libraries.

export const FORMAT_NAMES = ["stache", "json", "jsonc", "yaml", "toml", "markdown"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];
