import type { Command } from "commander";
import { addReadFlags } from "../help.js";
import { define as accept } from "./commands/accept.js";
import { define as exportTexts } from "./commands/export.js";
import { define as importTexts } from "./commands/import.js";
import { define as status } from "./commands/status.js";
import { define as sync } from "./commands/sync.js";
import { addSyntaxFlags } from "./syntax.js";

export function define(command: Command): void {
  command.description("keep translations in step, and take them to translators and back");
  const commands = { status, export: exportTexts, import: importTexts, accept, sync };
  for (const [name, defineOne] of Object.entries(commands)) defineOne(command.command(name));
  for (const one of command.commands) {
    if (one.name() !== "sync") addSyntaxFlags(one);
    addReadFlags(one);
  }
}
