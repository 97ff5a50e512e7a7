// Calls that Handlebars parses, and then throws at whatever the values are: `{{#if}}`, `{{#if a b}}`, `{{each a}}`.
import Handlebars from "handlebars";
import { Unparsable } from "./message.js";

const BLOCK_HELPERS = new Set(["if", "unless", "each", "with"]);

type Call = hbs.AST.Node & Pick<hbs.AST.MustacheStatement, "path" | "params">;

export class CallChecker extends Handlebars.Visitor {
  override accept(node: hbs.AST.Node | undefined): void {
    if (!node) return;
    const cause = findMisuse(node as Call);
    if (cause) throw new Unparsable(cause, node.loc.start.line);
    super.accept(node);
  }
}

function findMisuse({ type, path, params }: Call): string | undefined {
  if (type.startsWith("Partial"))
    return params.length > 1 ? "a partial takes one value at most" : undefined;
  if (!/^(?:BlockStatement|MustacheStatement|SubExpression)$/.test(type)) return undefined;
  const name = String((path as hbs.AST.PathExpression).original);
  if (name === "lookup")
    return params.length === 2 ? undefined : 'the helper "lookup" takes two values';
  if (!BLOCK_HELPERS.has(name) || (type === "BlockStatement" && params.length === 1))
    return undefined;
  return `the helper "${name}" starts a block, and takes one value, as in {{#${name} value}}…{{/${name}}}`;
}
