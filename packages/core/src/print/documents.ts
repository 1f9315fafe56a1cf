import type { AnyNode } from "../nodes/kinds.js";
import type { Documents } from "../nodes/list.js";
import type { Definition } from "../nodes/wrappers.js";
import type { Settings } from "../options.js";
import { separateSiblings } from "./collections.js";
import { isLoop } from "./control.js";
import { printMember } from "./member.js";
import { NEEDS_NEWLINE, Printer, type Slot } from "./printer.js";

/** The text of a resolved tree. `follows` says that the same stream already holds a document. */
export function printRoot(root: AnyNode, settings: Settings, follows: boolean): string {
  const printer = new Printer(root, settings);
  let separated = settings.separator ?? follows;
  if (separated && isDocument(root) && !repeats(root)) {
    printer.line(0, "---");
    separated = false;
  }
  printMember(printer, root, { place: "document", column: 0, label: "", separate: separated });
  return printer.text();
}

/** Writes `---` if `node` is itself a document, and does not merely hold some. */
export function separate(printer: Printer, node: AnyNode): void {
  if (isDocument(node)) printer.line(0, "---");
}

export function printDocuments(printer: Printer, node: Documents, slot: Slot): void {
  if (slot.place !== "document") throw printer.misplaced(node, slot);
  let previous: AnyNode | undefined;
  let follows = false;
  for (const item of node.values()) {
    const holdsData = item.kind !== "aside" && item.kind !== "definition";
    if (holdsData && printer.settings.separator === false && (follows || repeats(item))) {
      throw printer.error(
        item,
        "INVALID_OPTION",
        "these documents would run together, as separator is false",
      );
    }
    if (previous && (previous.kind === "definition" || item.kind === "definition")) printer.gap();
    else separateSiblings(printer, previous, item);
    printMember(printer, item, { ...slot, separate: slot.separate || follows });
    follows ||= holdsData;
    previous = item;
  }
}

export function printDefinition(printer: Printer, node: Definition, slot: Slot): void {
  if (slot.place !== "document") throw printer.misplaced(node, slot);
  if (printer.depth > 0) throw printer.error(node, "MISPLACED_NODE", "a definition cannot stand in a block");
  printer.requireTemplate(node, "a definition");
  const { ending } = printer;
  printer.action(0, `{{- define ${JSON.stringify(node.name)} -}}`);
  printer.ending = 0;
  printMember(printer, node.body, { place: "body", column: 0, label: "", separate: false });
  printer.action(0, printer.ending & NEEDS_NEWLINE ? "{{ end }}" : "{{- end }}");
  printer.ending = ending;
}

function isDocument({ kind }: AnyNode): boolean {
  return kind === "mapping" || kind === "list" || kind === "scalar" || kind === "splice";
}

function repeats(node: AnyNode): boolean {
  return (
    isLoop(node.block) ||
    (node.kind === "control" && node.branches.some((b) => isLoop(b.action) || repeats(b.body)))
  );
}
