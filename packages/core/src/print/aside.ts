import type { Aside } from "../nodes/aside.js";
import type { Printer, Slot } from "./printer.js";

/** Writes a statement or a blank line. A note is all comment, which is written by then. */
export function printAside(printer: Printer, node: Aside, slot: Slot): void {
  if (node.form === "statement") {
    printer.requireTemplate(node, "a statement");
    printer.action(slot.column, `{{- ${node.action} }}`);
  } else if (slot.place === "value") {
    throw printer.misplaced(node, slot);
  } else if (node.form === "blank") {
    printer.blank();
  }
}
