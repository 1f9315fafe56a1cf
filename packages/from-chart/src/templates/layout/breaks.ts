import { armsOf, isBlock, type Piece } from "../evaluate/pieces.js";

/**
 * Whether the output of the pieces from `start` on begins a new line, whichever way their blocks go. `atEnd` is the
 * answer for what follows them. With `lenient`, spaces may come before the line break.
 */
export function startsWithBreak(
  pieces: readonly Piece[],
  start: number,
  atEnd: boolean,
  lenient: boolean,
): boolean {
  for (let index = start; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    if (typeof piece === "string") {
      const text = lenient ? piece.replace(/^[ \t]+/, "") : piece;
      if (text) return text.startsWith("\n");
    } else if (piece.kind === "output") {
      return false;
    } else if (isBlock(piece)) {
      const arms = armsOf(piece);
      if (!arms.every((arm) => startsWithBreak(arm, 0, true, lenient))) return false;
      if (piece.kind === "branch" && arms.every((arm) => startsWithBreak(arm, 0, false, lenient)))
        return true;
    }
  }
  return atEnd;
}

/** Whether any text among the pieces has a line break. */
export function hasBreak(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) =>
    typeof piece === "string" ? piece.includes("\n") : isBlock(piece) && armsOf(piece).some(hasBreak),
  );
}

/** Whether the pieces print nothing, whichever way their blocks go. */
export function isSilent(pieces: readonly Piece[]): boolean {
  return pieces.every(
    (piece) =>
      typeof piece !== "string" &&
      piece.kind !== "output" &&
      (!isBlock(piece) || armsOf(piece).every(isSilent)),
  );
}
