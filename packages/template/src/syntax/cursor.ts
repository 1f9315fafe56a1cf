import type { LexedAction } from "./lexer.js";
import { excerpt, extend, type Source } from "./source.js";
import type { Token } from "./tokens.js";
import type { Position } from "./tree.js";

/** Goes through the tokens of one action. Past the last, it stays at the closing delimiter. */
export class Cursor {
  readonly source: Source;
  readonly #action: LexedAction;
  #index = 0;

  constructor(source: Source, action: LexedAction) {
    this.source = source;
    this.#action = action;
  }

  peek(ahead = 0): Token {
    return this.#action.tokens[this.#index + ahead] ?? this.#action.closing;
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  /** Takes the next token if it is of this kind. */
  accept(kind: Token["kind"]): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  /** The position from `first` to the last token that was taken. */
  since(first: Token): Position {
    const { end } = this.peek(-1).position;
    return end === first.position.end ? first.position : extend(first.position, end);
  }

  /** The error for a next token that is not what the grammar needs. */
  expected(what: string): Error {
    const { text, position } = this.peek();
    return this.source.fault(`expected ${what}, found ${excerpt(text)}`, position);
  }
}
