// Loading Handlebars takes longer than all the rest, so it waits until it is needed. Only CommonJS
// can do that without a promise, and in a way that bundlers follow.
module.exports = () => require("handlebars");
