export { default } from "unplugin-stache/rollup";
