import { joined, type Piece } from "../evaluate/pieces.js";
import { giveUp } from "../unconvertible.js";

const HOLE = /\uE000(\d+)\uE001/g;

/** Lets text with actions be read as YAML, with a word of private-use characters in place of each action. */
export class Holes {
  readonly #pieces: Piece[] = [];

  hide(pieces: readonly Piece[]): string {
    return pieces
      .map((piece) => {
        if (typeof piece !== "string") return `\uE000${this.#pieces.push(piece) - 1}\uE001`;
        if (piece.includes("\r")) giveUp("a line of it ends in a carriage return alone");
        return piece.includes("\uE000") ? giveUp("it holds the character U+E000") : piece;
      })
      .join("");
  }

  reveal(text: string): Piece[] {
    return joined(
      text.split(HOLE).map((part, index) => (index % 2 ? (this.#pieces[Number(part)] ?? "") : part)),
    );
  }
}

/** Text for people, with an ellipsis for each action. */
export function elided(text: string): string {
  return text.replace(HOLE, "…");
}
