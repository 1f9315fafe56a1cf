import type { SyntaxNode } from "./tree.js";

/** The nodes directly under a node, in source order. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case "list":
      return node.nodes;
    case "action":
      return [node.pipe];
    case "if":
    case "with":
    case "range":
      return [node.pipe, node.list, ...node.elses, node.end];
    case "else":
      return node.pipe ? [node.pipe, node.list] : [node.list];
    case "template":
      return node.pipe ? [node.name, node.pipe] : [node.name];
    case "define":
      return [node.name, node.list, node.end];
    case "block":
      return [node.name, node.pipe, node.list, node.end];
    case "pipe":
      return [...(node.variables ?? []), ...node.commands];
    case "command":
      return node.args;
    case "chain":
      return [node.node];
    case "text":
    case "comment":
    case "end":
    case "break":
    case "continue":
    case "identifier":
    case "dot":
    case "field":
    case "variable":
    case "nil":
    case "bool":
    case "number":
    case "string":
      return [];
  }
}

/** A node and all under it, in source order, at any depth. It stays out of a node for which `enters` is false. */
export function* walk(tree: SyntaxNode, enters?: (node: SyntaxNode) => boolean): Generator<SyntaxNode> {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enters?.(node) === false) continue;
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
}
