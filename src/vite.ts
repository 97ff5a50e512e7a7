export { default } from "unplugin-stache/vite";
