import { CST, Lexer, Parser } from "yaml";
import { MAX_DEPTH, TOO_DEEP } from "../limits.js";
import { Budget } from "./budget.js";
import { isClosed } from "./dialect.js";
import type { Source } from "./source.js";

/** What the parser made of a file. */
export interface Tokens {
  readonly tokens: CST.Token[];
  /** Where each comment starts, in order. */
  readonly comments: number[];
  /** The first quoted string or flow collection that a line too far left has ended. */
  readonly endedEarly: [offset: number, indent: number] | undefined;
}

/**
 * Feeds the parser piece by piece, to see the comments go by and to stop at a limit at once. Lines that hold no
 * data are most of a real file, and are shared out by their columns later, so the parser is spared them.
 */
export function tokenize(source: Source): Tokens {
  const { text } = source;
  const parser = new Parser();
  const budget = new Budget(source);
  const tokens: CST.Token[] = [];
  const comments: number[] = [];
  const commentOrBlank = / *(?:#.*)?\n/y;
  let endedEarly: Tokens["endedEarly"];
  let previous = "";
  let skipUntil = 0;
  for (const lexeme of new Lexer().lex(text)) {
    const { offset, stack } = parser;
    // The first character tells what a piece is, unless the lexer has announced a scalar.
    const first = previous === CST.SCALAR ? "" : lexeme.charAt(0);
    previous = lexeme;
    if (first === "#") comments.push(offset);
    if ((first === " " || first === "#" || first === "\n") && text[offset - 1] === "\n") {
      commentOrBlank.lastIndex = offset;
      if (commentOrBlank.test(text)) skipUntil = commentOrBlank.lastIndex;
    }
    if (offset < skipUntil) {
      if (first === "\n") budget.addLine(offset, stack);
      parser.offset += lexeme.length;
      continue;
    }

    if (lexeme !== CST.SCALAR) budget.addToken(first, lexeme.length, offset, stack);
    if (first === CST.FLOW_END || ((first === '"' || first === "'") && !isClosed(lexeme))) {
      const flow = stack.find(({ type }) => type === "flow-collection");
      const block = stack.findLast((token) => token.type === "block-map" || token.type === "block-seq");
      endedEarly ??= [flow?.offset ?? offset, block?.indent ?? 0];
    }
    for (const token of parser.next(lexeme)) tokens.push(token);
    // The stack also holds the document and the scalar at hand.
    if (stack.length > MAX_DEPTH + 2) throw source.error("TOO_DEEP", TOO_DEEP, offset);
    // Only the first fault is reported, and this is one.
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());
  return { tokens, comments, endedEarly };
}
