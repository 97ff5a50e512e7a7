export { default } from "unplugin-stache/loader";
