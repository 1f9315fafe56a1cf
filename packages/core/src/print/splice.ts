import type { Splice } from "../nodes/splice.js";
import { trailingComment } from "./comment.js";
import { type Printer, type Slot, TAKES_BLANKS } from "./printer.js";

export function printSplice(printer: Printer, node: Splice, slot: Slot): void {
  printer.requireTemplate(node, "a splice");
  const trailing = trailingComment(printer, node);
  let { column } = slot;
  if (slot.place === "value") {
    printer.line(column, slot.label + trailing);
    column += printer.settings.indent;
  } else if (trailing) {
    printer.line(column, trailing.trimStart());
  }

  if (column === 0) printer.line(0, `{{ ${node.pipeline} }}`);
  else printer.action(column, `{{- ${node.pipeline} | nindent ${column} }}`);
  printer.ending |= TAKES_BLANKS;
}
