export { default } from "@stache-backwards/grammar";
