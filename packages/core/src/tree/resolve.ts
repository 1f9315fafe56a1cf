import { attributes } from "../nodes/attributes.js";
import { Control } from "../nodes/control.js";
import { convert } from "../nodes/convert.js";
import { type Deferred, toNode } from "../nodes/deferred.js";
import type { AnyNode, Place } from "../nodes/kinds.js";
import type { ChildMapper, Step } from "../nodes/node.js";
import { Trail } from "./trail.js";

/**
 * The tree with each deferred node replaced by the node that it stands for. Parts that hold none are shared with
 * the original. What comes back has no cycle and is not too deep, so the printer checks neither.
 */
export function resolve(root: AnyNode): AnyNode {
  const trail = new Trail();
  const ancestors: Ancestor[] = [];

  const visit: ChildMapper = (node, step) => {
    if (node.kind === "scalar") return node;
    trail.enter(node, step);
    ancestors.push({ node, step });
    const resolved = node.kind === "deferred" ? expand(node) : node.mapChildren(visit);
    ancestors.pop();
    trail.leave();
    return resolved;
  };

  const expand = (deferred: Deferred): AnyNode => {
    const value = deferred.source[toNode]({ path: trail.path(), ...surroundings(ancestors) });
    return adopt(visit(convert(value, undefined, trail), undefined), deferred);
  };

  return visit(root, undefined);
}

interface Ancestor {
  readonly node: AnyNode;
  readonly step: Step;
}

function surroundings(ancestors: readonly Ancestor[]): { place: Place; blocks: string[] } {
  let place: Place = "document";
  const blocks: string[] = [];
  for (const [index, { node }] of ancestors.entries()) {
    if (node.block) blocks.push(node.block);
    const child = ancestors[index + 1];
    if (!child) break;
    if (node.kind === "control")
      blocks.push(node.branches.find(({ body }) => body === child.node)?.action ?? "");
    place = placeOfChild(node, child.step, place);
  }
  return { place, blocks };
}

/** Where the child of `parent` under `step` stands, given where `parent` stands. */
function placeOfChild(parent: AnyNode, step: Step, place: Place): Place {
  switch (parent.kind) {
    case "mapping":
      return step === undefined ? "entries" : "value";
    case "list":
      return "item";
    case "spread":
      return "items";
    case "documents":
      return "document";
    case "definition":
      return "body";
    default:
      return place;
  }
}

/** Gives the deferred node's attributes to the node that takes its place. Neither loses its block. */
function adopt(resolved: AnyNode, deferred: Deferred): AnyNode {
  if (!deferred.attributes) return resolved;
  const { block, ...others } = deferred.attributes;
  if (!block) return resolved.copy().set(attributes(others));
  return new Control([{ action: block, body: resolved }]).set(attributes(others));
}
