// Handlebars templates, with its own parser.
import Handlebars from "handlebars";
import { type Message, type Part, Unparsable } from "./message.js";

type Call = Pick<hbs.AST.SubExpression, "path" | "params" | "hash">;

export function readHandlebars(text: string): Message {
  const message: Message = { parts: [], asks: [], rest: "" };
  /** `context` names the blocks around that can give a name another meaning, such as `each`. */
  const read = (program: hbs.AST.Program | undefined, context: string): Part[] =>
    (program?.body ?? []).flatMap((statement): Part[] => {
      const { type } = statement;
      message.rest +=
        type === "ContentStatement" ? (statement as hbs.AST.ContentStatement).value : " ";
      if (type === "ContentStatement" || type === "CommentStatement") return [];
      if (type === "MustacheStatement") {
        const { escaped, ...call } = statement as hbs.AST.MustacheStatement;
        const inside = spellCall(call as Call, true);
        return [(escaped ? `{{${inside}}}` : `{{{${inside}}}}`) + context];
      }
      // A block, a partial or a decorator.
      const {
        name,
        path = name,
        params,
        hash,
        program: body,
        inverse,
      } = statement as Partial<Pick<hbs.AST.BlockStatement, "path" | "program" | "inverse">> &
        hbs.AST.PartialStatement;
      const sign =
        ((body ?? inverse) ? "#" : "") +
        (type.startsWith("Partial") ? "> " : type.startsWith("Decorator") ? "* " : "");
      const names = body?.blockParams?.length ? ` as |${body.blockParams.join(" ")}|` : "";
      const tag = `{{${sign}${spellCall({ path, params, hash } as Call, false)}${names}}}`;
      const isCondition = /^\{\{#(?:if|unless) /.test(tag);
      const cases = new Map([
        ["yes", read(body, isCondition ? context : ` in ${tag}${context}`)],
        ["other", read(inverse, context)],
      ]);
      const by = tag + context;
      return [by, ...(inverse ? [`the {{else}} of ${by}`] : []), { by, cases }];
    });
  message.parts = read(parse(text), "");
  return message;
}

function parse(text: string): hbs.AST.Program {
  try {
    return Handlebars.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const line = / on line \d+/.exec(message)?.[0];
    throw new Unparsable(
      line
        ? `a tag is malformed, unclosed or out of place${line}`
        : message.replace(/ - \d+:\d+$/, ""),
    );
  }
}

/** The text in `{{t "Hello"}}` is for the reader, and may be translated. That in `(eq plan "pro")` is not. */
function spellCall({ path, params, hash }: Call, isForReader: boolean): string {
  const spell = (expression: hbs.AST.Expression): string => {
    if (expression.type === "SubExpression")
      return `(${spellCall(expression as hbs.AST.SubExpression, false)})`;
    const { original } = expression as hbs.AST.PathExpression;
    if (expression.type !== "StringLiteral") return String(original);
    return isForReader && expression !== path ? '"…"' : JSON.stringify(original);
  };
  const pairs = (hash?.pairs ?? []).map(({ key, value }) => `${key}=${spell(value)}`).sort();
  return [spell(path), ...params.map(spell), ...pairs].join(" ");
}
