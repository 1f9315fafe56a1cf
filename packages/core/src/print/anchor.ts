import type { AnyNode } from "../nodes/kinds.js";
import type { Printer } from "./printer.js";

/** ` &name` for a node that has an anchor, which later aliases may then use. */
export function anchorOf(printer: Printer, node: AnyNode): string {
  const anchor = node.attributes?.layout?.anchor;
  if (!anchor || printer.settings.template) return "";
  printer.anchors.set(anchor, node);
  return ` &${anchor}`;
}
