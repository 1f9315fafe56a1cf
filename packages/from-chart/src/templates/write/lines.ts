import { isIndented, joined } from "../evaluate/pieces.js";
import { type Line, linesIn, type Row } from "../layout/rows.js";
import { type Code, constant, NOTHING } from "./code.js";
import { array, type Element, each } from "./collections.js";
import { choose } from "./conditions.js";
import { soleText, tagged, withIndents, writeFail } from "./text.js";
import { STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** Rows as `lines()`, which ends each with a line break. */
export function writeLines(rows: readonly Row[], writer: Writer): Code {
  return writer.call("lines", [lineArguments(rows, writer, false)], STRING);
}

/** Rows as the arguments of `lines()`, or with `isInPlace` as those of `blockScalar()`. */
export function lineArguments(rows: readonly Row[], writer: Writer, isInPlace: boolean): string {
  return array(...lineElements(rows, writer, isInPlace)).text.slice(1, -1);
}

function lineElements(
  rows: readonly Row[],
  writer: Writer,
  isInPlace: boolean,
): [elements: Element[], below: string[]] {
  const elements: Element[] = [];
  let above: string[] = [];
  for (const row of rows) {
    if (row.kind === "comment") {
      above.push(row.text);
      continue;
    }
    const code = writeRow(row, writer, isInPlace);
    if (code === NOTHING) continue;
    elements.push({ ...code, above });
    above = [];
  }
  return [elements, above];
}

function writeRow(row: Exclude<Row, { kind: "comment" }>, writer: Writer, isInPlace: boolean): Code {
  const arm = (rows: readonly Row[]): Code => {
    const [elements, below] = lineElements(rows, writer, isInPlace);
    const [only, second] = elements;
    if (!only) return NOTHING;
    return second || only.above?.length || below.length > 0 ? array(elements, below) : only;
  };
  switch (row.kind) {
    case "fail":
      return writeFail(row.message, writer);
    case "branch":
      return choose(
        row.condition,
        () => arm(row.body),
        () => arm(row.otherwise),
        writer,
      );
    case "repeat":
      return [...linesIn([row])].length > 0 || row.body.some(({ kind }) => kind !== "comment")
        ? each(row.loop, () => arm(row.body), writer)
        : NOTHING;
    case "line":
      return writeLine(row, writer, isInPlace);
  }
}

function writeLine({ indent, pieces: own }: Line, writer: Writer, isInPlace: boolean): Code {
  const pieces = joined([" ".repeat(indent), ...own]);
  const [only, second] = joined(withIndents(pieces));
  if (!only) return constant("");
  if (!second && typeof only === "object" && only.kind === "output")
    return soleText({ kind: "output", value: only.value }, writer);
  const text = tagged("str", pieces, writer);
  // `blockScalar()` indents what `lines()` gives, and not the values within a line.
  return isInPlace && pieces.some(isIndented) ? writer.call("lines", [text], STRING) : text;
}
