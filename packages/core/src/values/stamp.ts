// The attribute by which a translation names the source text that it was made from.
export const STAMP = "data-translated-from";

/** A stamp that starts with this counts as outdated, whatever the source says. */
export const GUESS = "guess";
