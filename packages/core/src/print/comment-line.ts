import type { AnyNode } from "../nodes/kinds.js";
import { commentLines } from "../text/escape.js";
import type { Printer } from "./printer.js";

/** Writes one line that starts with `#`, far enough left to stay out of a block scalar before it. */
export function printCommentLine(printer: Printer, column: number, text: string): void {
  printer.line(Math.min(column, printer.textColumn - 1), printer.literal(text));
}

/** The end of a node's first line: nothing, or a space and a comment. */
export function trailingComment(printer: Printer, node: AnyNode): string {
  if (!node.attributes) return "";
  const { trailing = "", layout } = node.attributes;
  const asRead = layout?.trailing?.means === trailing && /^[ \t]+(?:#|$)/.test(layout.trailing.text);
  const text = asRead ? layout.trailing?.text : trailing && ` # ${trailing}`;
  return text ? printer.literal(commentLines(text).join("\\n")) : "";
}
