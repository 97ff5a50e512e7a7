// Handlebars templates, with its own parser.
import { findTooDeep, MAX_NESTING } from "@stache-backwards/core/internal";
import Handlebars from "handlebars";
import { CallChecker } from "./handlebars-calls.js";
import { type Message, type Part, Unparsable } from "./message.js";

type Call = Pick<hbs.AST.SubExpression, "path" | "params" | "hash">;

/** With `checksCalls`, it also refuses the calls that parse, but at which Handlebars throws later. */
export function readHandlebars(text: string, checksCalls = false): Message {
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
  const program = parse(text);
  if (checksCalls) new CallChecker().accept(program);
  message.parts = read(program, "");
  return message;
}

function parse(text: string): hbs.AST.Program {
  const tooDeep = findTooDeep(text);
  if (tooDeep !== undefined) {
    const line = text.slice(0, tooDeep).split("\n").length;
    throw new Unparsable(`it is nested more than ${MAX_NESTING} deep`, line);
  }
  try {
    return Handlebars.parse(text);
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    // Its parser gives the line only in words, and lists the tokens that it had expected.
    const line = / on line (\d+)/.exec(message)?.[1];
    if (!line) throw new Unparsable(message.replace(/ - \d+:\d+$/, "").slice(0, 200), lineNumber);
    const isOpenBlock = message.endsWith("'OPEN_ENDBLOCK', got 'EOF'");
    throw new Unparsable(
      isOpenBlock
        ? "a block lacks its closing tag, such as {{/if}}"
        : "a tag is malformed, unclosed or out of place",
      Number(line),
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
