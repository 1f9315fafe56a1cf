import type { Attributes } from "../nodes/attributes.js";
import type { AnyNode } from "../nodes/kinds.js";
import { printAside } from "./aside.js";
import { printCollection, printSpread } from "./collections.js";
import { printComment } from "./comment.js";
import { printCommentLine, trailingComment } from "./comment-line.js";
import { printBranches, printControl } from "./control.js";
import { printDefinition, printDocuments, separate } from "./documents.js";
import { printLinesAsRead, printValueAsRead } from "./layout.js";
import type { Printer, Slot } from "./printer.js";
import { printScalar } from "./scalar.js";
import { printSplice } from "./splice.js";

/** Writes a node with its comment and block. `otherwise` is the `[]` or `{}` for an `else` branch of its action. */
export function printMember(printer: Printer, node: AnyNode, slot: Slot, otherwise?: () => void): void {
  if (slot.separate && !node.block) separate(printer, node);
  if (node.attributes) printWithAttributes(printer, node, node.attributes, slot, otherwise);
  else printContent(printer, node, slot);
}

function printWithAttributes(
  printer: Printer,
  node: AnyNode,
  { block, layout, trailing, onPrint }: Attributes,
  slot: Slot,
  otherwise?: () => void,
): void {
  printComment(printer, node, slot.column);
  if (trailing && !hasLine(node, slot))
    printCommentLine(printer, slot.column, trailingComment(printer, node).trimStart());
  onPrint?.(printer.text().length);
  const spelt = layout && !block && printValueAsRead(printer, node, layout, slot);
  if (block) {
    const print = (inner: Slot): void => {
      if (inner.separate) separate(printer, node);
      printContent(printer, node, inner);
    };
    printBranches(printer, node, slot, [{ action: block, print }], otherwise);
  } else if (!spelt) {
    printContent(printer, node, slot, otherwise);
  }
  if (!layout) return;
  if (!spelt) printLinesAsRead(printer, layout.inside, layout, slot.column);
  printLinesAsRead(printer, layout.below, layout, slot.column);
}

/** Whether a node has a line of its own for a trailing comment to end. If not, the comment stands above it. */
function hasLine({ kind }: AnyNode, { place }: Slot): boolean {
  if (kind === "splice") return place === "value";
  return (
    kind === "scalar" || ((kind === "mapping" || kind === "list") && place !== "entries" && place !== "items")
  );
}

function printContent(printer: Printer, node: AnyNode, slot: Slot, otherwise?: () => void): void {
  switch (node.kind) {
    case "scalar":
      printScalar(printer, node, slot);
      break;
    case "mapping":
    case "list":
      printCollection(printer, node, slot);
      break;
    case "spread":
      printSpread(printer, node, slot);
      break;
    case "splice":
      printSplice(printer, node, slot);
      break;
    case "aside":
      printAside(printer, node, slot);
      break;
    case "documents":
      printDocuments(printer, node, slot);
      break;
    case "definition":
      printDefinition(printer, node, slot);
      break;
    case "control":
      printControl(printer, node, slot, otherwise);
      break;
    default:
      // Deferred nodes are resolved before printing, and any other kind fails to compile here.
      throw printer.misplaced(node satisfies { kind: "deferred" }, slot);
  }
}
