export { stacheLoader, type StacheLoaderOptions } from "unplugin-stache/astro";
