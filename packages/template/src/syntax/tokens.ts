import { excerpt, type Source } from "./source.js";
import type { Position } from "./tree.js";

type Punctuation = "(" | ")" | "|" | "," | "=" | ":=" | "}}";

/** The smallest unit inside an action. A `word` is a keyword or a function's name, and a `field` is one `.name`. */
export interface Token {
  readonly kind: Punctuation | "word" | "field" | "variable" | "dot" | "number" | "character" | "string";
  readonly text: string;
  readonly position: Position;
  /** White space comes before it, which tells `f .a` from `f.a`. */
  readonly spaced: boolean;
}

const SPACE = /[ \t\r\n]*/y;
const PUNCTUATION = /[()|,=]|:=/y;
// Bounded, since a pattern that may match surrogate pairs needs stack for each character.
const NAME_PART = /[\p{L}\p{Nd}_]{1,1000}/uy;
const AFTER_NAME = /[ \t\r\n.,|:()]|\}\}|$/y;
const NUMBER_START = /[+\-\d]|\.\d/y;
/** As loose as Go's lexer: it finds where a number ends, and `numberValue` says whether it is one. */
const NUMBER =
  /[+-]?(?:0x[\da-f_]*\.?[\da-f_]*(?:p[+-]?[\d_]*)?|0[ob][\d_.]*|[\d_]*\.?[\d_]*(?:e[+-]?[\d_]*)?)i?/iy;

/** Reads the next token of the action that starts at `opening`. */
export function readToken(source: Source, opening: Position): Token {
  const spaced = source.match(SPACE).length;
  source.offset += spaced;
  const { text, offset } = source;
  if (offset === text.length) throw source.fault("this action has no closing }}", opening);
  const [kind, end] = spaced && text.startsWith("-}}", offset) ? (["}}", offset + 3] as const) : scan(source);
  return { kind, text: text.slice(offset, end), position: source.advance(end), spaced: spaced > 0 };
}

function scan(source: Source): [kind: Token["kind"], end: number] {
  const { text, offset } = source;
  const first = text[offset];
  if (text.startsWith("}}", offset)) return ["}}", offset + 2];
  if (text.startsWith("/*", offset)) throw source.fault('a comment must start with "{{/*" or "{{- /*"');
  if (first === '"' || first === "`") return ["string", endOfQuoted(source, first)];
  if (first === "'") return ["character", endOfQuoted(source, first)];
  if (first === "$") return ["variable", endOfName(source, offset + 1)];
  if (source.match(NUMBER_START)) return ["number", endOfNumber(source)];
  if (first === ".") {
    const end = endOfName(source, offset + 1);
    return [end > offset + 1 ? "field" : "dot", end];
  }
  const punctuation = source.match(PUNCTUATION) as Punctuation | "";
  if (punctuation) return [punctuation, offset + punctuation.length];
  const end = endOfName(source, offset);
  if (end === offset) throw badCharacter(source, offset);
  return ["word", end];
}

function endOfQuoted(source: Source, quote: string): number {
  const { text, offset } = source;
  const isRaw = quote === "`";
  for (let index = offset + 1; index < text.length && (isRaw || text[index] !== "\n"); index++) {
    if (text[index] === quote) return index + 1;
    if (!isRaw && text[index] === "\\" && text[index + 1] !== "\n") index++;
  }
  const what = quote === "'" ? "character" : "string";
  throw source.fault(`this ${what} has no closing ${quote}${isRaw ? "" : " on its line"}`);
}

function endOfName(source: Source, start: number): number {
  const end = skipName(source.text, start);
  AFTER_NAME.lastIndex = end;
  if (!AFTER_NAME.test(source.text)) throw badCharacter(source, end);
  return end;
}

function skipName(text: string, start: number): number {
  let end = start;
  for (NAME_PART.lastIndex = start; NAME_PART.test(text); ) end = NAME_PART.lastIndex;
  return end;
}

/** A sign directly after a number starts its imaginary part. Letters after it are taken too, for the message. */
function endOfNumber({ text, offset }: Source): number {
  const skipNumber = (start: number): number => {
    NUMBER.lastIndex = start;
    NUMBER.test(text);
    return NUMBER.lastIndex;
  };
  const end = skipNumber(offset);
  return skipName(text, text[end] === "+" || text[end] === "-" ? skipNumber(end) : end);
}

function badCharacter(source: Source, at: number): Error {
  const name = source.text.slice(source.offset, at);
  const code = source.text.codePointAt(at) ?? 0;
  const isVisible = code > 0x20 && code < 0x7f;
  const character = isVisible
    ? excerpt(String.fromCodePoint(code))
    : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  source.offset = at;
  return source.fault(
    `unexpected character ${character} ${name ? `after ${excerpt(name)}` : "in an action"}`,
  );
}
