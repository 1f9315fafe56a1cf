import type { CST } from "yaml";
import { CHARACTERS_PER_PART, LEVELS_PER_PART, MAX_PARTS, MAX_TOKENS } from "../limits.js";
import type { Source } from "./source.js";

/** The parts that a piece of syntax starts, by its first character. An entry is two: its key and its value. */
const PARTS: Readonly<Record<string, number>> = {
  "-": 1,
  ",": 1,
  ":": 2,
  "?": 2,
  "[": 2,
  "{": 2,
  "&": 1,
  "!": 1,
};
/** Between braces, it is the comma that starts an entry, as a key there needs no colon. */
const PARTS_IN_BRACES: Readonly<Record<string, number>> = { ...PARTS, ",": 2, ":": 0, "?": 0 };

/**
 * Refuses a file while it is being parsed, before its trees outgrow a heap of 1 GB. Memory goes with the number of
 * things in a file and not with its size: a list item of two bytes takes about a kilobyte.
 */
export class Budget {
  readonly #source: Source;
  #parts = 0;
  #tokens = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /**
   * Counts a token that starts with `first`, which is `""` for a scalar without quotes. `stack` is the parser's, which
   * holds the collections around it.
   */
  addToken(first: string, length: number, offset: number, stack: readonly CST.Token[]): void {
    if (++this.#tokens > MAX_TOKENS)
      this.#refuse(MAX_TOKENS, "scalars, signs, spaces and line breaks", offset);
    if (first === "#") this.#add(1, offset, stack.length);
    else if (length >= CHARACTERS_PER_PART) this.#add(Math.floor(length / CHARACTERS_PER_PART), offset, 0);
    else if (first in PARTS && !this.#opensEmpty(first, offset)) {
      const flow = stack.findLast((token) => token.type === "flow-collection" && token.end.length === 0);
      const inBraces = flow?.type === "flow-collection" && flow.start.source === "{";
      this.#add((inBraces ? PARTS_IN_BRACES : PARTS)[first] ?? 0, offset, stack.length);
    }
  }

  /** Counts a comment or blank line, which the parser does not see. */
  addLine(offset: number, stack: readonly CST.Token[]): void {
    this.#add(1, offset, stack.length);
  }

  #opensEmpty(first: string, offset: number): boolean {
    const next = this.#source.text[offset + 1];
    return (first === "[" && next === "]") || (first === "{" && next === "}");
  }

  #add(parts: number, offset: number, depth: number): void {
    this.#parts += parts * (1 + Math.floor(depth / LEVELS_PER_PART));
    if (this.#parts > MAX_PARTS) this.#refuse(MAX_PARTS, "keys, values, comments and blank lines", offset);
  }

  #refuse(limit: number, things: string, offset: number): never {
    throw this.#source.error(
      "TOO_LARGE",
      `the file has more than ${limit.toLocaleString("en")} ${things}`,
      offset,
    );
  }
}
