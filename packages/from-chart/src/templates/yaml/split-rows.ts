import { armsOf, isBlock } from "../evaluate/pieces.js";
import { type Line, linesIn, type Row } from "../layout/rows.js";
import { giveUp } from "../unconvertible.js";

/** Whether a line belongs to what is being read. `undefined` leaves that to the lines after it. */
export type Belongs = (line: Line) => boolean | undefined;

/** Rows that are taken from the front. */
export class RowQueue {
  readonly #reversed: Row[];

  constructor(rows: readonly Row[]) {
    this.#reversed = rows.toReversed();
  }

  next(): Row | undefined {
    return this.#reversed.pop();
  }

  putBack(rows: readonly Row[]): void {
    for (const row of rows.toReversed()) this.#reversed.push(row);
  }

  rest(): Row[] {
    return this.#reversed.toReversed();
  }

  /** The rows up to the first line that does not belong. A condition around both kinds of line is cut in two. */
  take(belongs: Belongs): Row[] {
    const taken: Row[] = [];
    let sure = 0;
    for (let row = this.next(); row; row = this.next()) {
      const verdicts = row.kind === "line" ? [belongs(row)] : [...linesIn([row])].map(belongs);
      if (!verdicts.includes(false)) {
        taken.push(row);
        if (verdicts.includes(true)) sure = taken.length;
        continue;
      }
      const [head, tail] = cut(row, belongs);
      this.putBack([tail]);
      if (head) sure = taken.push(head);
      break;
    }
    this.putBack(taken.splice(sure));
    return taken;
  }
}

function cut(row: Row, belongs: Belongs): [head: Row | undefined, tail: Row] {
  if (!isBlock(row)) return [undefined, row];
  const queues = armsOf(row).map((arm) => new RowQueue(arm));
  const [body = [], otherwise = []] = queues.map((queue) => queue.take(belongs));
  if (body.length + otherwise.length === 0) return [undefined, row];
  if (row.kind === "repeat") {
    const isBlank = [...linesIn(body)].every(({ pieces }) => pieces.length === 0);
    return isBlank ? [undefined, row] : giveUp("a loop ends at a lower level of the YAML than it starts");
  }
  const [bodyLeft = [], otherwiseLeft = []] = queues.map((queue) => queue.rest());
  return [
    { ...row, body, otherwise },
    { ...row, body: bodyLeft, otherwise: otherwiseLeft },
  ];
}
