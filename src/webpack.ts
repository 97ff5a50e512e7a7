export { default } from "unplugin-stache/webpack";
