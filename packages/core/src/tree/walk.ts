import type { Path } from "../location.js";
import type { AnyNode } from "../nodes/kinds.js";
import type { ChildMapper, Node } from "../nodes/node.js";
import { PathStack } from "./path-stack.js";

/**
 * Calls `visit` for every node, parents first, through every branch. Returning `false` skips a node's children.
 *
 * @example walk(tree, (node, path) => console.log(formatPath(path), node.kind))
 */
export function walk(root: Node, visit: (node: AnyNode, path: Path) => unknown): void {
  const stack = new PathStack();
  const descend: ChildMapper = (node, step) => {
    stack.enter(node, step);
    if (visit(node, stack.path()) !== false) node.mapChildren(descend);
    stack.leave();
    return node;
  };
  descend(root as AnyNode, undefined);
}
