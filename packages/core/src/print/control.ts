import type { Control } from "../nodes/control.js";
import type { AnyNode } from "../nodes/kinds.js";
import { printOnDash } from "./dash.js";
import { printMember } from "./member.js";
import { type Printer, type Slot, TAKES_BLANKS } from "./printer.js";

interface PrintableBranch {
  readonly action: string;
  readonly print: (slot: Slot) => void;
}

export function printControl(printer: Printer, node: Control, slot: Slot, otherwise?: () => void): void {
  if (!otherwise && printOnDash(printer, node, slot)) return;
  const branches = node.branches.map(({ action, body }) => ({
    action,
    print: (inner: Slot) => printMember(printer, body, inner),
  }));
  printBranches(printer, node, slot, branches, otherwise);
}

/** Writes an action with its branches and its `end`. Actions trim to the left only: YAML needs the newline after. */
export function printBranches(
  printer: Printer,
  node: AnyNode,
  slot: Slot,
  branches: readonly PrintableBranch[],
  otherwise?: () => void,
): void {
  printer.requireTemplate(node, "a block");
  const before = printer.ending;
  let endings = before;
  printer.depth++;
  for (const { action, print } of otherwise
    ? [...branches, { action: "else", print: otherwise }]
    : branches) {
    printer.action(slot.column, `{{- ${action} }}`);
    // The start of a loop also follows its own end.
    printer.ending = isLoop(action) ? before | TAKES_BLANKS : before;
    // Without `---` inside it, a loop would give one document with repeated keys.
    const repeats = slot.place === "document" && isLoop(action) && printer.settings.separator !== false;
    print(repeats ? { ...slot, separate: true } : slot);
    endings |= printer.ending;
  }
  printer.action(slot.column, "{{- end }}");
  printer.ending = endings;
  printer.depth--;
}

export function isLoop(action: string): boolean {
  return /^\s*range\b/.test(action);
}
