export * from "@stache-backwards/convert";
