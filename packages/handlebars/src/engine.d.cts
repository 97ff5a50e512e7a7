import type Handlebars from "handlebars";

export default function loadHandlebars(): typeof Handlebars;
