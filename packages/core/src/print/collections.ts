import type { AnyNode } from "../nodes/kinds.js";
import type { List } from "../nodes/list.js";
import type { Handle, Mapping } from "../nodes/mapping.js";
import type { Spread } from "../nodes/wrappers.js";
import { isWord, plainOrQuoted } from "../text/quote.js";
import { trailingComment } from "./comment.js";
import { anchorOf } from "./layout.js";
import { printMember } from "./member.js";
import { absence, takesElse } from "./presence.js";
import type { Printer, Slot } from "./printer.js";
import { printInline } from "./scalar.js";

export function printMapping(printer: Printer, node: Mapping, slot: Slot): void {
  if (slot.place === "items") throw printer.misplaced(node, slot);
  if (slot.place === "entries") printEntries(printer, node, slot.column);
  else printCollection(printer, node, slot);
}

export function printList(printer: Printer, node: List, slot: Slot): void {
  if (slot.place === "entries") throw printer.misplaced(node, slot);
  if (slot.place === "items") printItems(printer, node, slot.column);
  else printCollection(printer, node, slot);
}

export function printSpread(printer: Printer, node: Spread, slot: Slot): void {
  if (slot.place !== "item" && slot.place !== "items") throw printer.misplaced(node, slot);
  printMember(printer, node.body, { ...slot, place: "items" });
}

function printCollection(printer: Printer, node: List | Mapping, slot: Slot): void {
  const empty = node.kind === "list" ? "[]" : "{}";
  const tests = absence(node);
  const vacant = tests?.length === 0;
  const column = slot.column + depthOfChildren(printer, node, slot);
  if (vacant) printInline(printer, node, slot, empty);
  else printOpening(printer, node, slot, column);

  const printChildren = node.kind === "list" ? printItems : printEntries;
  if (!tests || vacant) {
    printChildren(printer, node as List & Mapping, column);
    return;
  }

  // Dashes may stand in their key's column, but `[]` may not.
  const printEmpty = (): void =>
    printer.line(column === slot.column && slot.label ? column + printer.settings.indent : column, empty);
  if (takesElse(node)) {
    printChildren(printer, node as List & Mapping, column, printEmpty);
    return;
  }
  printChildren(printer, node as List & Mapping, column);
  printer.requireTemplate(node, "a presence test");
  const { ending } = printer;
  printer.action(column, `{{- if not ${tests.length > 1 ? `(or ${tests.join(" ")})` : tests[0]} }}`);
  printEmpty();
  printer.action(column, "{{- end }}");
  printer.ending = ending;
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

function printItems(printer: Printer, list: List, column: number, otherwise?: () => void): void {
  const slot: Slot = { place: "item", column, label: "-", separate: false };
  let previous: AnyNode | undefined;
  for (const item of list.items) {
    separateSiblings(printer, previous, item);
    printMember(printer, item, slot, otherwise);
    previous = item;
  }
}

function printEntries(printer: Printer, mapping: Mapping, column: number, otherwise?: () => void): void {
  let previous: AnyNode | undefined;
  mapping.members.forEach((member, key) => {
    separateSiblings(printer, previous, member);
    const place = typeof key === "symbol" ? "entries" : "value";
    printMember(
      printer,
      member,
      { place, column, label: labelOf(printer, key, member, column), separate: false },
      otherwise,
    );
    previous = member;
  });
}

/** YAML looks no further than this for the colon of an ordinary key. */
const LONGEST_KEY = 1000;

function labelOf(printer: Printer, key: Handle, member: AnyNode, column: number): string {
  if (typeof key === "symbol") return "";
  if (typeof key !== "string") return `${key}:`;
  const asRead = member.attributes?.layout?.key;
  if (asRead?.means === key && !printer.settings.template) return `${asRead.text}:`;
  const text = isWord(key) ? key : printer.literal(plainOrQuoted(key));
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
