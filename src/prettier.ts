export { default, languages, options, parsers, printers } from "prettier-plugin-stache";
