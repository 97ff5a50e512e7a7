export { default } from "unplugin-stache/jest";
