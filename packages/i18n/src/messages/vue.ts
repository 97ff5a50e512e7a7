// vue-i18n's messages, with its own compiler: `{name}`, `@:key`, `{'@'}` and `one | many`.
import {
  type CompileError,
  createParser,
  type MessageNode,
  type Node,
} from "@intlify/message-compiler";
import { COUNT, type Message, Unparsable } from "./message.js";

/** What the compiler's nodes hold, of which it exports only the types. */
type Element = Node & { key?: string | Element; index?: number; value?: string };
const TEXT = 3;

export function readVue(text: string, source: string): Message {
  const cases = casesOf(text);
  const names = cases.map((elements) => elements.flatMap(nameOf));
  const rest = cases.flat().map(({ type, value }) => (Number(type) === TEXT ? value : " "));
  // A `|` that the source lacks splits the text, and only one part is shown. So each part needs every value.
  const isSplit = cases.length > 1 && casesOf(source).length === 1;
  const isShown = (name: string): boolean =>
    !isSplit || COUNT.test(name) || names.every((own) => own.includes(name));
  return { parts: names.flat().filter(isShown), asks: names.flat(), rest: rest.join("") };
}

function nameOf({ key, index }: Element): string[] {
  if (typeof key === "object") return [`@:${key.value ?? nameOf(key).join("")}`];
  return (key ?? index) === undefined ? [] : [`{${key ?? index}}`];
}

function casesOf(text: string): Element[][] {
  const onError = ({ message, location }: CompileError): never => {
    const cause = message.charAt(0).toLowerCase() + message.slice(1);
    throw new Unparsable(cause, location?.start.line);
  };
  const { body } = createParser({ onError }).parse(text);
  const cases: MessageNode[] = "cases" in body ? body.cases : [body];
  return cases.map(({ items }) => items);
}
