import type { AnyNode } from "../nodes/kinds.js";
import type { Scalar } from "../nodes/scalar.js";
import { fitsBlockScalar } from "../text/quote.js";
import { anchorOf } from "./anchor.js";
import { trailingComment } from "./comment-line.js";
import { NEEDS_NEWLINE, type Printer, type Slot, TAKES_BLANKS } from "./printer.js";

/** An attribute of a raw block scalar: gives its source for the column of its lines, which an action in it must know. */
export const SOURCE_AT: unique symbol = Symbol.for("helmgen.sourceAt");

export function printScalar(printer: Printer, node: Scalar, slot: Slot): void {
  if (slot.place === "entries" || slot.place === "items") throw printer.misplaced(node, slot);
  const { value } = node;
  if (typeof value !== "string") {
    printInline(printer, node, slot, String(value));
  } else if (node.raw) {
    printLines(printer, node, slot, value, slot.label ? depthOfText(printer, slot) : 0);
  } else if (fitsBlockScalar(value)) {
    const source = value.endsWith("\n") ? `|\n${value.slice(0, -1)}` : `|-\n${value}`;
    printLines(printer, node, slot, printer.literal(source), depthOfText(printer, slot));
  } else {
    printInline(printer, node, slot, printer.inline(value));
  }
}

function depthOfText(printer: Printer, slot: Slot): number {
  return slot.column + (slot.place === "item" ? 2 : printer.settings.indent);
}

/** Writes a value on the line of its key or dash. */
export function printInline(printer: Printer, node: AnyNode, slot: Slot, text: string): void {
  const line = `${slot.label}${anchorOf(printer, node)} ${text}${trailingComment(printer, node)}`;
  printer.line(slot.column, slot.label ? line : line.slice(1));
}

/** Writes a value whose later lines start at `column`. */
function printLines(printer: Printer, node: Scalar, slot: Slot, source: string, column: number): void {
  const isBlock = /^[|>]/.test(source);
  const pad = printer.pad(isBlock ? Math.max(column, 2) : column);
  const sourceAt = node.attributes?.[SOURCE_AT] as ((column: number) => string) | undefined;
  const text = (sourceAt?.(pad.length) ?? source).replace(/\n(?=[^\n])/g, `\n${pad}`);
  if (!isBlock) {
    printInline(printer, node, slot, text);
    return;
  }
  const header = text.split("\n", 1)[0] as string;
  printInline(printer, node, slot, header);
  if (text !== header) printer.write(`${text.slice(header.length + 1)}\n`);
  endBlockScalar(printer, header, pad.length);
}

/** Notes what the lines after a block scalar must avoid. */
export function endBlockScalar(printer: Printer, header: string, column: number): void {
  printer.textColumn = column;
  printer.ending = (header.includes("-") ? 0 : NEEDS_NEWLINE) | (header.includes("+") ? TAKES_BLANKS : 0);
}
