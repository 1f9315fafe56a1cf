import type { Piece } from "../text/pieces.js";

/** A place where a line may start, with the best way to set all that comes before it. */
interface Start {
  readonly index: number;
  /** Where its piece would begin if the paragraph were one line. */
  readonly column: number;
  readonly cost: number;
  readonly previous: Start | undefined;
}

/**
 * Finds the lines with the least sum of squared unused columns; the last line is free.
 *
 * Of two starts, the later one is the better for every line end from some column on. So the starts that can still
 * win form a queue, which each enters and leaves once: the time is linear, whatever the room.
 */
export function fillEvenly(paragraph: Iterable<Piece>, room: number): Piece[][] {
  const pieces = [...paragraph];
  const costTo = (start: Start, end: number): number => start.cost + (room - (end - start.column)) ** 2;
  /** The line end beyond which `late` beats `early`: where their costs cross, or where `early` overflows. */
  const takeover = (early: Start, late: Start): number => {
    const middle = room + (early.column + late.column) / 2;
    const shift =
      late.cost === early.cost ? 0 : (late.cost - early.cost) / (2 * (late.column - early.column));
    return Math.min(middle + shift, early.column + room);
  };

  // A piece that is too wide stands alone, and counts as a full line.
  const total = pieces.reduce((sum, { gap, width }) => sum + gap.length + Math.min(width, room), 0);
  const queue: Start[] = [];
  const at = (position: number): Start => queue.at(position) as Start;
  let head = 0;
  let end = 0;
  let best: Start | undefined;
  let last: Start | undefined;
  for (const [index, { gap, width }] of pieces.entries()) {
    const start = { index, column: end + gap.length, cost: best ? costTo(best, end) : 0, previous: best };
    if (total - start.column <= room && (!last || start.cost < last.cost)) last = start;
    while (queue.length - head > 1 && takeover(at(-2), at(-1)) >= takeover(at(-1), start)) queue.pop();
    queue.push(start);

    end = start.column + Math.min(width, room);
    while (queue.length - head > 1 && end > takeover(at(head), at(head + 1))) head++;
    best = at(head);
    // Starts that have lost are dropped in batches, since `shift` copies a long array.
    if (head > queue.length / 2) head -= queue.splice(0, head).length;
  }

  const lines: Piece[][] = [];
  let next = pieces.length;
  for (let start = last; start; start = start.previous) {
    lines.push(pieces.slice(start.index, next));
    next = start.index;
  }
  return lines.reverse();
}
