import { parse } from "stache-backwards";

export default function (eleventyConfig) {
  // With `encoding: null` the parser gets bytes, and so can tell a file in another encoding.
  eleventyConfig.addDataExtension("stache", { parser: parse, encoding: null });
}
