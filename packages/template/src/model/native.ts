import type { AnyNode } from "@helmgen/core";

/** The template text that a core node prints, apart from its children. */
export function codeOf(node: AnyNode): string {
  if (node.kind === "splice") return asAction(node.pipeline);
  if (node.kind === "aside") return node.action && asAction(node.action);
  return node.kind === "scalar" ? node.toString() : "";
}

export function asAction(code: string): string {
  return `{{ ${code} }}`;
}
