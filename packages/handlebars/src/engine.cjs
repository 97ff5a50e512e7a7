// Loading Handlebars takes longer than all the rest, so it waits until it is needed. Only CommonJS
// can do that without a promise, and in a way that bundlers follow.
// A bundler without CommonJS support may keep this line although nothing uses it.
if (typeof module !== "undefined") module.exports = () => require("handlebars");
