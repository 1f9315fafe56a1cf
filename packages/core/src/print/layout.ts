import type { Layout } from "../nodes/attributes.js";
import type { AnyNode } from "../nodes/kinds.js";
import { commentLines } from "../text/escape.js";
import { plainOrQuoted, quoted } from "../text/quote.js";
import { printCommentLine, trailingComment } from "./comment.js";
import type { Printer, Slot } from "./printer.js";
import { endBlockScalar, printInline } from "./scalar.js";

/** Writes comment and blank lines as a source file had them. A line that is neither becomes a comment. */
export function printLinesAsRead(printer: Printer, source: string, layout: Layout, column: number): void {
  const shift = column - (layout.column ?? column);
  for (const line of commentLines(source)) {
    const text = line.replace(/^[ \t]+/, "");
    const indent = Math.max(0, line.length - text.length + shift);
    if (text) printCommentLine(printer, indent, text.startsWith("#") ? text : `# ${text}`);
    else printer.blank();
  }
}

/** ` &name` for a node that has an anchor, which later aliases may then use. */
export function anchorOf(printer: Printer, node: AnyNode): string {
  const anchor = node.attributes?.layout?.anchor;
  if (!anchor || printer.settings.template) return "";
  printer.anchors.set(anchor, node);
  return ` &${anchor}`;
}

/**
 * Writes a value as a source file had it, or in the same style if it has changed. Returns `false` where neither
 * fits. Templates take no spellings, as those know nothing of `{{` or of what Helm trims.
 */
export function printValueAsRead(printer: Printer, node: AnyNode, layout: Layout, slot: Slot): boolean {
  if (printer.settings.template || slot.place === "entries" || slot.place === "items") return false;

  const target = layout.alias === undefined ? undefined : printer.anchors.get(layout.alias);
  if (target && !layout.anchor && isSame(node, target)) {
    printInline(printer, node, slot, `*${layout.alias}`);
    return true;
  }
  if (!layout.value) return false;

  const { text, means } = layout.value;
  if (isSame(node, means)) {
    printSpelling(printer, node, slot, text, slot.column - (layout.column ?? slot.column));
    return true;
  }
  const restyled = restyle(node, text.trim());
  if (restyled !== undefined) printInline(printer, node, slot, restyled);
  return restyled !== undefined;
}

function printSpelling(printer: Printer, node: AnyNode, slot: Slot, source: string, shift: number): void {
  const [first = "", ...rest] = source.split("\n");
  const moved = rest.map(
    (line) => line && (shift < 0 ? line.replace(RegExp(`^ {0,${-shift}}`), "") : printer.pad(shift) + line),
  );
  const header = /^[^"'[{]*?\s([|>][-+\d]*)\s*$/.exec(first)?.[1];
  const start = slot.label + anchorOf(printer, node) + first;
  const trailing = trailingComment(printer, node);
  const text = header ? [start + trailing, ...moved].join("\n") : [start, ...moved].join("\n") + trailing;
  printer.line(slot.column, slot.label ? text : text.trimStart());
  if (!header) return;
  const indented = /\d/.test(header) ? undefined : moved.find((line) => line.trim());
  endBlockScalar(printer, header, indented?.search(/[^ ]/) ?? slot.column + 1);
}

/** A changed string keeps its quotes, and a changed flow collection that had content stays on its line. */
function restyle(node: AnyNode, old: string): string | undefined {
  if (node.kind !== "scalar") return /^[[{]\s*[^\s\]}]/.test(old) ? flow(node) : undefined;
  const mark = old[0];
  if (typeof node.value !== "string" || node.raw || node.value.includes("\n")) return undefined;
  return mark === '"' || mark === "'" ? quoted(node.value, mark) : undefined;
}

function flow(node: AnyNode): string | undefined {
  if (node.kind === "scalar") {
    if (node.raw) return undefined;
    if (typeof node.value !== "string") return String(node.value);
    return restyle(node, node.attributes?.layout?.value?.text.trim() ?? "") ?? flowString(node.value);
  }
  const members = membersOf(node)?.map(([key, child]) => {
    const text = isBare(child) ? flow(child) : undefined;
    if (text === undefined || node.kind === "list") return text;
    return typeof key === "string" && key.length < 100 ? `${flowString(key)}: ${text}` : undefined;
  });
  if (!members || members.includes(undefined)) return undefined;
  return node.kind === "list" ? `[${members.join(", ")}]` : `{${members.join(", ")}}`;
}

function flowString(text: string): string {
  return /[,:?[\]{}]/.test(text) ? quoted(text, '"') : plainOrQuoted(text);
}

function membersOf(node: AnyNode): [unknown, AnyNode][] | undefined {
  if (node.kind === "list") return [...node.items.entries()];
  return node.kind === "mapping" ? [...node.members] : undefined;
}

function isBare(node: AnyNode): boolean {
  return !node.comment && !node.block && !node.attributes?.trailing;
}

/** Whether text that stands for `model` also says all that `node` holds: its data, and its children's comments. */
function isSame(node: AnyNode, model: AnyNode): boolean {
  if (node.kind === "scalar")
    return model.kind === "scalar" && node.value === model.value && node.raw === model.raw;
  const holdsData = ([, child]: [unknown, AnyNode]): boolean => child.kind !== "aside";
  const own = membersOf(node);
  const others = membersOf(model)?.filter(holdsData);
  if (!own || node.kind !== model.kind || own.length !== others?.length) return false;
  return own.every(([key, child], index) => {
    const [otherKey, other] = others[index] as [unknown, AnyNode];
    return (node.kind === "list" || key === otherKey) && isBare(child) && isSame(child, other);
  });
}
