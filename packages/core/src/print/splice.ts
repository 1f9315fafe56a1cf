import type { Splice } from "../nodes/splice.js";
import { trailingComment } from "./comment-line.js";
import { type Printer, type Slot, TAKES_BLANKS } from "./printer.js";

export function printSplice(printer: Printer, node: Splice, slot: Slot): void {
  printer.requireTemplate(node, "a splice");
  let { column } = slot;
  if (slot.place === "value") {
    printer.line(column, slot.label + trailingComment(printer, node));
    column += printer.settings.indent;
  }

  if (column === 0) printer.line(0, `{{ ${node.pipeline} }}`);
  else printer.action(column, `{{- ${node.pipeline} | nindent ${column} }}`);
  printer.ending |= TAKES_BLANKS;
}
