import { asNode, type Stored } from "../nodes/collection.js";
import type { AnyNode } from "../nodes/kinds.js";
import type { List } from "../nodes/list.js";
import type { Handle, Mapping } from "../nodes/mapping.js";
import type { Spread } from "../nodes/wrappers.js";
import { anchorOf } from "./anchor.js";
import { trailingComment } from "./comment-line.js";
import { printBranches } from "./control.js";
import { printMember } from "./member.js";
import { absence, isTestedAhead, takesElse } from "./presence.js";
import type { Printer, Slot } from "./printer.js";
import { printInline } from "./scalar.js";

export function printCollection(printer: Printer, node: List | Mapping, slot: Slot): void {
  if (slot.place !== "entries" && slot.place !== "items") printWhole(printer, node, slot);
  else if ((slot.place === "items") === (node.kind === "list")) printChildren(printer, node, slot.column);
  else throw printer.misplaced(node, slot);
}

export function printSpread(printer: Printer, node: Spread, slot: Slot): void {
  if (slot.place !== "item" && slot.place !== "items") throw printer.misplaced(node, slot);
  printMember(printer, node.body, { ...slot, place: "items" });
}

function printWhole(printer: Printer, node: List | Mapping, slot: Slot): void {
  const tests = absence(node);
  const vacant = tests?.length === 0;
  const column = slot.column + depthOfChildren(printer, node, slot);
  if (tests && !vacant && slot.place === "item" && isTestedAhead(node) && !takesElse(node)) {
    const printItem = (): void => {
      printOpening(printer, node, slot, column);
      printChildren(printer, node, column);
    };
    printBranches(printer, node, slot, [{ action: `if ${anyOf(tests, false)}`, print: printItem }], () =>
      printInline(printer, node, slot, emptyOf(node)),
    );
    return;
  }
  if (vacant) printInline(printer, node, slot, emptyOf(node));
  else printOpening(printer, node, slot, column);

  if (!tests || vacant) printChildren(printer, node, column);
  else printChildrenOrEmpty(printer, node, slot, column, tests);
}

function printChildrenOrEmpty(
  printer: Printer,
  node: List | Mapping,
  slot: Slot,
  column: number,
  tests: string[],
): void {
  // Dashes may stand in their key's column, but `[]` may not.
  const printEmpty = (): void =>
    printer.line(
      column === slot.column && slot.label ? column + printer.settings.indent : column,
      emptyOf(node),
    );
  if (takesElse(node)) {
    printChildren(printer, node, column, printEmpty);
    return;
  }
  const inner = { ...slot, column };
  if (isTestedAhead(node)) {
    const print = (): void => printChildren(printer, node, column);
    printBranches(printer, node, inner, [{ action: `if ${anyOf(tests, false)}`, print }], printEmpty);
    return;
  }
  printChildren(printer, node, column);
  printBranches(printer, node, inner, [{ action: `if not ${anyOf(tests, true)}`, print: printEmpty }]);
}

function anyOf(tests: readonly string[], asOperand: boolean): string {
  const [only = "", second] = tests;
  if (second === undefined) return asOperand || !/\s/.test(only) ? only : only.slice(1, -1);
  return asOperand ? `(or ${tests.join(" ")})` : `or ${tests.join(" ")}`;
}

function emptyOf({ kind }: List | Mapping): string {
  return kind === "list" ? "[]" : "{}";
}

function depthOfChildren(printer: Printer, node: List | Mapping, { place }: Slot): number {
  const { indent, indentLists } = printer.settings;
  const asRead = node.attributes?.layout?.indent;
  if (place === "item") return Math.max(2, asRead ?? 2);
  if (place !== "value") return 0;
  return node.kind === "list" ? (asRead ?? (indentLists ? indent : 0)) : asRead || indent;
}

function printOpening(printer: Printer, node: List | Mapping, slot: Slot, column: number): void {
  const rest = node.attributes ? anchorOf(printer, node) + trailingComment(printer, node) : "";
  if (slot.place === "item" && !rest && !node.attributes?.layout?.trailing)
    printer.dash(slot.column, column - slot.column);
  else if (slot.label) printer.line(slot.column, slot.label + rest);
  else if (rest) printer.line(slot.column, rest.trimStart());
}

function printChildren(
  printer: Printer,
  parent: List | Mapping,
  column: number,
  otherwise?: () => void,
): void {
  let previous: AnyNode | undefined;
  for (let index = 0; index < parent.stored.length; index++) {
    const stored = parent.stored[index];
    if (stored === undefined) continue;
    const key = parent.kind === "mapping" ? parent.handles[index] : undefined;
    const label = key === undefined ? "-" : labelOf(printer, key, stored, column);
    // Most lines hold a short value with no attributes, and are written without making its node.
    if (typeof stored !== "object" && !printer.settings.emptyLines && !String(stored).includes("\n")) {
      printer.line(column, label, typeof stored === "string" ? printer.inline(stored) : String(stored));
      continue;
    }
    const child = asNode(stored);
    const place = key === undefined ? "item" : label ? "value" : "entries";
    separateSiblings(printer, previous, child);
    printMember(printer, child, { place, column, label, separate: false }, otherwise);
    previous = child;
  }
}

/** YAML looks no further than this for the colon of an ordinary key. */
const LONGEST_KEY = 1000;

function labelOf(printer: Printer, key: Handle, member: Stored, column: number): string {
  if (typeof key === "symbol") return "";
  if (typeof key !== "string") return `${key}:`;
  const asRead = typeof member === "object" ? member.attributes?.layout?.key : undefined;
  if (asRead?.means === key && !printer.settings.template) return `${asRead.text}:`;
  const text = printer.inline(key);
  return text.length > LONGEST_KEY ? `? ${text}\n${printer.pad(column)}:` : `${text}:`;
}

/** With `emptyLines`, a node that has a comment or a block is set apart from both its neighbours. */
export function separateSiblings(printer: Printer, previous: AnyNode | undefined, next: AnyNode): void {
  if (!printer.settings.emptyLines || !previous || isBlank(previous) || isBlank(next)) return;
  if (standsOut(previous) || standsOut(next)) printer.gap();
}

function standsOut(node: AnyNode): boolean {
  return node.comment !== "" || node.block !== "" || node.kind === "control";
}

function isBlank(node: AnyNode): boolean {
  return node.kind === "aside" && (node.form === "blank" || (node.form === "note" && node.comment === ""));
}
