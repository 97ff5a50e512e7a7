import type { ParserOptions, SupportOptions } from "prettier";

export interface StacheOptions extends ParserOptions {
  stacheLists?: "preserve" | "numbered" | "unnumbered" | undefined;
  stacheBodies?: string[] | undefined;
}

/** The settings `stacheLists` and `stacheBodies`, with their defaults. */
export const options: SupportOptions = {
  stacheLists: {
    category: "Stache",
    type: "choice",
    default: "preserve",
    description: "How to write the lists of a .stache file.",
    choices: [
      { value: "preserve", description: "Keep the style of each list." },
      { value: "numbered", description: "With numbers: faq[0].question." },
      { value: "unnumbered", description: "Without numbers: faq[+].question." },
    ],
  },
  stacheBodies: {
    category: "Stache",
    type: "string",
    array: true,
    default: [{ value: [] }],
    description: "The languages whose blocks to format. This changes their text.",
  },
};
