import type { ErrorCodes, HelmgenError } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { Position } from "./tree.js";

/** How deep blocks may nest, and parentheses within an action. It keeps any recursion over a parsed tree safe. */
export const MAX_DEPTH = 500;

/** Template text that is read from start to end, with the place that the reading has come to. */
export class Source {
  readonly text: string;
  offset = 0;
  readonly #file: string;
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;

  constructor(text: string, file = "template") {
    this.text = text;
    this.#file = file;
    this.#lineEnd = text.indexOf("\n");
  }

  /** Moves on to `end`, and gives the position of what was passed. */
  advance(end: number): Position {
    const start = this.offset;
    while (this.#lineEnd >= 0 && this.#lineEnd < start) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = this.text.indexOf("\n", this.#lineStart);
    }
    this.offset = end;
    return { start, end, line: this.#line, column: start - this.#lineStart + 1 };
  }

  /** The empty position at the present place. */
  here(): Position {
    return this.advance(this.offset);
  }

  /** What a sticky pattern matches at the present place, or `""`. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0] ?? "";
  }

  /** The error for text that Go would not parse. */
  fault(reason: string, at: Position = this.here()): HelmgenError {
    return this.#error("TEMPLATE_SYNTAX", reason, at);
  }

  /** The error for nesting past `MAX_DEPTH`. */
  tooDeep(what: "blocks" | "parentheses", at: Position): HelmgenError {
    return this.#error("TOO_DEEP", `${what} are nested more than ${MAX_DEPTH} deep`, at);
  }

  #error(code: ErrorCodes["template"], reason: string, { line, column }: Position): HelmgenError {
    return new TemplateError(code, reason, { origin: { file: this.#file, line, column } });
  }
}

/** The position that starts as `first` does, and ends at the offset `end`. */
export function extend({ start, line, column }: Position, end: number): Position {
  return { start, end, line, column };
}

/** A piece of source as a message shows it: in quotes, and cut short if it is long. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40).toWellFormed()}…` : text);
}
