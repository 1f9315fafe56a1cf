import type { Layout } from "../nodes/attributes.js";
import type { AnyNode } from "../nodes/kinds.js";
import { commentLines } from "../text/escape.js";
import { anchorOf } from "./anchor.js";
import { printCommentLine, trailingComment } from "./comment-line.js";
import type { Printer, Slot } from "./printer.js";
import { endBlockScalar } from "./scalar.js";

/** Writes comment and blank lines as a source file had them. A line that is neither becomes a comment. */
export function printLinesAsRead(
  printer: Printer,
  source: string | undefined,
  layout: Layout,
  column: number,
): void {
  if (source === undefined) return;
  const shift = column - (layout.column ?? column);
  for (const line of commentLines(source)) {
    const text = line.replace(/^[ \t]+/, "");
    const indent = Math.max(0, line.length - text.length + shift);
    if (text) printCommentLine(printer, indent, text.startsWith("#") ? text : `# ${text}`);
    // After a block scalar, the spaces of a blank line could be read as its text.
    else if (line && printer.textColumn === Infinity) printer.line(indent, "");
    else printer.blank();
  }
}

/**
 * Writes a value as its layout spells it, and says whether it did. Templates take no spellings, as those know
 * nothing of `{{` or of what Helm trims.
 */
export function printValueAsRead(printer: Printer, node: AnyNode, layout: Layout, slot: Slot): boolean {
  const spelling = !printer.settings.template && layout.value?.(node, slot.place, printer.anchors);
  if (!spelling) return false;

  const shift = slot.column - (layout.column ?? slot.column);
  const move = (text: string): string =>
    text.replace(/\n(?=[^\n])( *)/g, (_, pad) => `\n${printer.pad(Math.max(0, pad.length + shift))}`);
  const [head, body] = spelling;
  const lines = body ? move(`\n${body.slice(0, -1)}`) : "";
  const text = slot.label + anchorOf(printer, node) + move(head) + trailingComment(printer, node) + lines;
  if (text) printer.line(slot.column, text);
  if (body !== undefined) {
    const header = head.slice(head.search(/[|>][-+\d]*$/));
    const indent = /\d/.test(header) ? undefined : /\n( *)[^ \n]/.exec(lines)?.[1]?.length;
    endBlockScalar(printer, header, indent ?? slot.column + 1);
  }
  return true;
}
