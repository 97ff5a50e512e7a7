#!/usr/bin/env node
import { flushOutput, ignoreClosedPipes } from "./io/terminal.js";
import { main } from "./main.js";

const words = process.argv.slice(2);
ignoreClosedPipes();
void main(words).then(async () => {
  if (words[0] === "lsp") return;
  // A user's module may have left a timer or a connection open.
  await flushOutput();
  process.exit();
});
