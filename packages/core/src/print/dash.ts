import type { Control } from "../nodes/control.js";
import type { Printer, Slot } from "./printer.js";

/** An attribute of a control that is an item's first entry: it may be written on the line of the dash. */
export const ON_DASH: unique symbol = Symbol.for("helmgen.onDash");

/** Writes `- {{ if .a }}key: value{{ end }}`, if that is all that a control holds. */
export function printOnDash(printer: Printer, node: Control, { place, column, label }: Slot): boolean {
  const [branch, second] = node.branches;
  if (!node.attributes?.[ON_DASH] || !printer.hasDashes() || place !== "value" || !branch || second)
    return false;
  const { action, body } = branch;
  const isBare = body.kind === "scalar" && !body.comment && !body.block && !body.attributes?.trailing;
  if (!isBare || `${body.value}${label}`.includes("\n") || label.startsWith("{")) return false;
  printer.requireTemplate(node, "a block");
  body.attributes?.onPrint?.(printer.text().length);
  const text = typeof body.value === "string" && !body.raw ? printer.inline(body.value) : String(body.value);
  printer.line(column, `{{ ${action} }}${label}`, `${text}{{ end }}`);
  return true;
}
