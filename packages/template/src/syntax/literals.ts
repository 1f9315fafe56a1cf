import { numberValue } from "./numbers.js";
import { excerpt, type Source } from "./source.js";
import { badEscape, characterValue, stringValue } from "./strings.js";
import type { Token } from "./tokens.js";
import type { NumberNode, StringNode } from "./tree.js";

/** The node for a `string` token. */
export function parseString(source: Source, token: Token): StringNode {
  checkEscapes(source, token);
  return { kind: "string", text: token.text, value: stringValue(token.text), position: token.position };
}

/** The node for a `character` token. */
export function parseCharacter(source: Source, token: Token): NumberNode {
  checkEscapes(source, token);
  const { text, position } = token;
  const value = characterValue(text);
  if (value !== undefined) return { kind: "number", text, value, position };
  throw source.fault("single quotes hold exactly one character; put a string in double quotes", position);
}

/** The node for a `number` token. */
export function parseNumber(source: Source, { text, position }: Token): NumberNode {
  const value = numberValue(text);
  if (value) return { kind: "number", text, ...value, position };
  throw source.fault(`${excerpt(text)} is not a number that Go can read in 64 bits`, position);
}

function checkEscapes(source: Source, { text, position }: Token): void {
  const bad = badEscape(text);
  if (!bad) return;
  const at = { ...position, column: position.column + bad.index };
  throw source.fault(`${bad[0]} is not a valid escape; write \\\\ for a backslash`, at);
}
