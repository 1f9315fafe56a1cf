import { armsOf, type Block, type Branch, isBlock, joined, mapArms, type Piece } from "../evaluate/pieces.js";
import { attempt, giveUp } from "../unconvertible.js";
import { hasBreak, isSilent, startsWithBreak } from "./breaks.js";
import { isBlank, lineOf, type Row } from "./rows.js";

// Trim markers let a block start and end anywhere in a line. This pass moves text across the blocks' edges, without
// changing the output, until each block either lies within one line or holds only whole lines.
//
// A block whose arms start with a line break, and after which one follows, is in that form already. Into any other, the
// start of the current line is copied. If its arms then all end in the same indentation, that goes on after the block.
// If they do not, the rest of the line is copied into them too, which a loop does not allow.

/** The line that is being written. It is `undefined` where a line break is sure to come next. */
type Open = readonly Piece[] | undefined;

interface Laid {
  readonly rows: Row[];
  readonly open: Open;
}

interface Job {
  /** Spaces at the end of a line count. */
  readonly exact: boolean;
  /** How many more pieces may be visited. Copying can double them at each block. */
  steps: number;
}

/** How many steps each piece may cost. A text has other ways to be written, so it gets fewer than YAML. */
const STEPS = { text: 4, yaml: 200 };

/** The rows whose lines, joined by line breaks, are the output of `pieces`. Without `exact`, they are YAML. */
export function layOut(pieces: readonly Piece[], exact: boolean): Row[] {
  const laid = lay(pieces, [], true, {
    exact,
    steps: (sizeOf(pieces) + 10) * STEPS[exact ? "text" : "yaml"],
  });
  return closed(laid ?? giveUp("a loop starts or ends in the middle of a line"));
}

/** The rows of a text, unless they would repeat too much of it. */
export function textRows(pieces: readonly Piece[]): Row[] | undefined {
  return attempt(
    () => layOut(pieces, true),
    () => undefined,
  );
}

/** Cuts a text that has no rows into parts that have, or that are one block. */
export function textParts(pieces: readonly Piece[]): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const [index, piece] of pieces.entries()) {
    const isLong = isBlock(piece) && hasBreak([piece]);
    if (isLong && !textRows([piece])) parts.push([piece], []);
    else parts.at(-1)?.push(piece);
    if (isLong && !startsWithBreak(pieces, index + 1, true, false)) parts.push([]);
  }
  return parts.filter(({ length }) => length > 0);
}

function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + 1 + (isBlock(piece) ? sizeOf(armsOf(piece).flat()) : 0), 0);
}

function closed({ rows, open }: Laid): Row[] {
  return open ? [...rows, lineOf(joined(open))] : rows;
}

/** Gives `undefined` if the last line depends on the arm that was taken, and what follows goes on with it. */
function lay(given: readonly Piece[], start: Open, breakFollows: boolean, job: Job): Laid | undefined {
  const rows: Row[] = [];
  let [pieces, open] = [given, start];
  const close = (): void => {
    if (open) rows.push(lineOf(joined(open)));
    open = undefined;
  };
  for (let index = 0; index < pieces.length; index++) {
    if (--job.steps < 0) giveUp("too many blocks share their lines");
    const piece = pieces[index] as Piece;
    if (typeof piece === "string") {
      const [first = "", ...others] = piece.split("\n");
      if (open) open = [...open, first];
      for (const line of others) {
        close();
        open = [line];
      }
    } else if (piece.kind === "output") {
      open = [...(open ?? []), piece];
    } else if (!isBlock(piece) || isSilent([piece])) {
      if (
        piece.kind === "comment" &&
        open &&
        !isBlank(open) &&
        startsWithBreak(pieces, index, breakFollows, false)
      )
        close();
      rows.push(silentRow(piece));
    } else {
      const endsLine = startsWithBreak(pieces, index + 1, breakFollows, !job.exact);
      if (endsLine && startsWithBreak([piece], 0, true, !job.exact)) {
        close();
        rows.push(mapArms(piece, (arm) => layOutWhole(arm, undefined, job)));
      } else if (open && staysInLine(piece, open, endsLine && !job.exact)) {
        open = [...open, piece];
      } else {
        const laid = layAround(piece, open, endsLine, job);
        if (laid) {
          rows.push(...laid.rows);
          open = laid.open;
          continue;
        }
        if (piece.kind === "repeat") giveUp("a loop starts or ends in the middle of a line");
        if (index === pieces.length - 1) return undefined;
        pieces = withRestOfLine(piece, pieces.slice(index + 1));
        index = -1;
      }
    }
  }
  return { rows, open };
}

function silentRow(piece: Piece): Row {
  return isBlock(piece) ? mapArms(piece, (arm) => arm.map(silentRow)) : (piece as Row);
}

function layOutWhole(pieces: readonly Piece[], start: Open, job: Job): Row[] {
  return closed(lay(pieces, start, true, job) ?? giveUp("a block ends in the middle of a line"));
}

/** A condition that is all of a line, or all of a key's value or an item, may hold more than a piece of text. */
function staysInLine(block: Block<Piece>, open: readonly Piece[], endsYamlLine: boolean): boolean {
  if (hasBreak([block])) return false;
  const last = joined(open).at(-1) ?? "";
  const startsValue = isBlank(open) || (typeof last === "string" && /(?::|^ *-) *$/.test(last));
  return !(block.kind === "branch" && endsYamlLine && startsValue);
}

/** Lays a block out with the start of the current line in each of its arms. */
function layAround(block: Block<Piece>, open: Open, endsLine: boolean, job: Job): Laid | undefined {
  if (block.kind === "branch" && endsLine)
    return { rows: [mapArms(block, (arm) => layOutWhole(arm, open, job))], open: undefined };
  const body = lay(block.body, open, false, job);
  const otherwise = block.kind === "branch" ? lay(block.otherwise, open, false, job) : { rows: [], open };
  if (!body || !otherwise) return undefined;
  const [first, second] = [indentationOf(body.open), indentationOf(otherwise.open)];
  if (first !== undefined && first === second) {
    const arms =
      block.kind === "branch" ? { body: body.rows, otherwise: otherwise.rows } : { body: body.rows };
    return { rows: [{ ...block, ...arms } as Row], open: [first] };
  }
  return undefined;
}

function indentationOf(open: Open): string | undefined {
  return open && isBlank(open) ? open.join("") : undefined;
}

/** Copies what follows a condition into its arms, up to the next line break or through the next other piece. */
function withRestOfLine(block: Branch<Piece>, [next, ...others]: readonly Piece[]): Piece[] {
  const end = typeof next === "string" ? next.indexOf("\n", 1) : -1;
  const [moved, left] =
    typeof next === "string" && end >= 0 ? [next.slice(0, end), next.slice(end)] : [next, ""];
  return joined([mapArms(block, (arm) => joined([...arm, moved ?? ""])), left, ...others]);
}
