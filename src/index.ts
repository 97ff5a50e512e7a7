export * from "@stache-backwards/core";
export * from "@stache-backwards/stringify";
export {
  type ContentHelper,
  handlebars,
  type HandlebarsExtractOptions,
} from "@stache-backwards/handlebars";
