import { armsOf, isBlock, mapArms, type Piece } from "../evaluate/pieces.js";
import { call, literal } from "../evaluate/values.js";
import type { Margins } from "../layout/margins.js";
import { isBlank, type Line, linesIn, type Row } from "../layout/rows.js";
import { giveUp } from "../unconvertible.js";
import { BLOCK_HEADER } from "./line-forms.js";
import type { BlockScalar } from "./members.js";

/** The block scalar that `header` opens under a key or dash in the column `parent`. */
export function readBlockScalar(
  header: string,
  rows: readonly Row[],
  parent: number,
  margins: Margins,
): BlockScalar {
  const [, style = "|", width, ending = ""] = BLOCK_HEADER.exec(header) ?? [];
  const own = dedented(rows, width ? parent + Number(width) : undefined, margins);
  return { kind: "blockScalar", header: style + ending, rows: ending === "+" ? own : withoutBlankEnd(own) };
}

/** Rows without their common indentation, which is that of the first line unless it is given. */
export function dedented(rows: readonly Row[], given: number | undefined, margins: Margins): Row[] {
  const filled = rows.filter((row) => [...linesIn([row])].some(({ pieces }) => !isBlank(pieces)));
  const indents = [...linesIn(filled)].filter(({ pieces }) => !isBlank(pieces)).map(({ indent }) => indent);
  const width = given ?? indents[0] ?? Infinity;
  if (indents.every((indent) => indent >= width)) return shifted(rows, width, margins);
  const [only, second] = filled;
  if (second || only?.kind !== "branch")
    return giveUp("the lines of a block of text start in different columns");
  return rows.flatMap((row) =>
    row === only ? mapArms(only, (arm) => dedented(arm, given, margins)) : shifted([row], width, margins),
  );
}

function shifted(rows: readonly Row[], width: number, margins: Margins): Row[] {
  const result: Row[] = [];
  for (const row of rows) {
    if (row.kind !== "line") {
      result.push(isBlock(row) ? mapArms(row, (arm) => shifted(arm, width, margins)) : row);
      continue;
    }
    // The line break that a named template brings along is in its text already.
    const last = result.at(-1);
    const [first] = row.pieces;
    const joins = ownsBreak(first) && last?.kind === "line" && last.pieces.length === 0;
    if (joins) result.pop();
    const pieces = row.pieces.map((piece) => shiftedPiece(piece, width, margins, !joins));
    result.push({ ...row, indent: Math.max(0, row.indent - width), pieces } satisfies Line);
  }
  return result;
}

function ownsBreak(piece: Piece | undefined): boolean {
  return typeof piece === "object" && piece.kind === "output" && piece.ownsBreak === true;
}

function shiftedPiece(piece: Piece, width: number, margins: Margins, dropsBreak: boolean): Piece {
  if (typeof piece === "string" || piece.kind !== "output") return piece;
  const { value, hang = 0 } = piece;
  if (hang < width && margins.of(value).hasLines)
    giveUp("a named template indents its own lines in a block of text");
  const text = piece.ownsBreak && dropsBreak ? call("trimPrefix", literal("\n"), value) : value;
  return {
    kind: "output",
    value: text,
    ...(piece.hang !== undefined && { hang: Math.max(0, hang - width) }),
  };
}

export function withoutBlankEnd(rows: readonly Row[]): Row[] {
  const end = rows.findLastIndex((row) => !isEmpty(row));
  const last = rows[end];
  return [
    ...rows.slice(0, Math.max(0, end)),
    ...(last?.kind === "branch" ? [mapArms(last, withoutBlankEnd)] : last ? [last] : []),
  ];
}

function isEmpty(row: Row): boolean {
  if (isBlock(row)) return armsOf(row).every((arm) => arm.every(isEmpty));
  return row.kind === "comment" || (row.kind === "line" && row.indent === 0 && row.pieces.length === 0);
}
