export { default, languages, parsers, printers } from "prettier-plugin-stache";
