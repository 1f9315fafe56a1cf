import {
  type Aside,
  armsOf,
  type Branch,
  isBlock,
  type Output,
  type Piece,
  type Repeat,
} from "../evaluate/pieces.js";

/** One line of output, or a block around whole lines. Each line stands for a line break and then its pieces. */
export type Row = Line | Aside | Branch<Row> | Repeat<Row>;

export interface Line {
  readonly kind: "line";
  /** The spaces at its start. */
  readonly indent: number;
  /** What follows them. No text in it has a line break, and no two texts are adjacent. */
  readonly pieces: readonly Piece[];
}

export function lineOf(pieces: readonly Piece[], indent = 0): Line {
  const [first, ...others] = pieces;
  if (typeof first !== "string") return { kind: "line", indent, pieces };
  const text = first.replace(/^ +/, "");
  return {
    kind: "line",
    indent: indent + first.length - text.length,
    pieces: text ? [text, ...others] : others,
  };
}

export function isBlank(pieces: readonly Piece[]): boolean {
  return pieces.every((piece) => typeof piece === "string" && piece.trim() === "");
}

/** The output that is all of these pieces but white space. */
export function soleOutput(pieces: readonly Piece[]): Output | undefined {
  const [only, second] = pieces.filter((piece) => !isBlank([piece]));
  return !second && typeof only === "object" && only.kind === "output" ? only : undefined;
}

/** The lines among rows and in their blocks, in the order of the source. */
export function* linesIn(rows: readonly Row[]): Generator<Line> {
  for (const row of rows) {
    if (row.kind === "line") yield row;
    else if (isBlock(row)) for (const arm of armsOf(row)) yield* linesIn(arm);
  }
}
