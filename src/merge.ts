export * from "@stache-backwards/merge";
