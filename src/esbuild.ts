export { default } from "unplugin-stache/esbuild";
