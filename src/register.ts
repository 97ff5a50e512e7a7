export { register } from "unplugin-stache/register";
