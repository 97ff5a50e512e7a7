import type Handlebars from "handlebars";

declare function loadHandlebars(): typeof Handlebars;
export = loadHandlebars;
