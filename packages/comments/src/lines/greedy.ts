import type { Piece } from "../text/pieces.js";

/** Gives each line as many pieces as fit. */
export function* fillGreedily(pieces: Iterable<Piece>, room: number): Generator<Piece[]> {
  let line: Piece[] = [];
  let used = 0;
  for (const piece of pieces) {
    if (line.length > 0 && used + piece.gap.length + piece.width > room) {
      yield line;
      line = [];
    }
    used = (line.length > 0 ? used + piece.gap.length : 0) + piece.width;
    line.push(piece);
  }
  yield line;
}
