import { extend, type Source } from "./source.js";
import { readToken, type Token } from "./tokens.js";
import type { CommentNode, Delimited, Positioned, TextNode } from "./tree.js";

/** The tokens of one action, between its delimiters. */
export interface LexedAction extends Required<Delimited> {
  readonly kind: "tokens";
  readonly tokens: readonly Token[];
  readonly closing: Token;
}

// A trim marker includes exactly one character of white space: `{{-3}}` is a number.
const OPENING = /\{\{(?:-[ \t\r\n])?/y;
const CLOSING = /(?:[ \t\r\n]-)?\}\}/y;

/** Reads the next text, comment or action, or gives `undefined` at the end of the source. */
export function lex(
  source: Source,
): ((TextNode | CommentNode) & Required<Positioned>) | LexedAction | undefined {
  const { text, offset } = source;
  if (offset === text.length) return undefined;
  const delimiter = source.match(OPENING);
  if (!delimiter) return lexText(source);

  const opening = source.advance(offset + delimiter.length);
  const trimLeft = delimiter !== "{{";
  if (text.startsWith("/*", source.offset)) {
    const [comment, trimRight] = lexComment(source);
    return { kind: "comment", text: comment, trimLeft, trimRight, position: extend(opening, source.offset) };
  }

  const tokens: Token[] = [];
  let token = readToken(source, opening);
  for (; token.kind !== "}}"; token = readToken(source, opening)) tokens.push(token);
  const position = extend(opening, source.offset);
  return { kind: "tokens", tokens, closing: token, trimLeft, trimRight: token.text !== "}}", position };
}

function lexText(source: Source): Required<TextNode> {
  const { text, offset } = source;
  const next = text.indexOf("{{", offset);
  const end = next < 0 ? text.length : next;
  return { kind: "text", text: text.slice(offset, end), position: source.advance(end) };
}

function lexComment(source: Source): [text: string, trimRight: boolean] {
  const start = source.offset + 2;
  const end = source.text.indexOf("*/", start);
  if (end < 0) throw source.fault("this comment has no closing */");
  source.offset = end + 2;
  const delimiter = source.match(CLOSING);
  if (!delimiter) throw source.fault('a comment must end in "*/}}" or "*/ -}}"');
  source.offset += delimiter.length;
  return [source.text.slice(start, end), delimiter !== "}}"];
}
