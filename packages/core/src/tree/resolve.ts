import { attributes } from "../nodes/attributes.js";
import { asNode, type Stored } from "../nodes/collection.js";
import { Control } from "../nodes/control.js";
import { convert } from "../nodes/convert.js";
import { type Deferred, toNode } from "../nodes/deferred.js";
import type { AnyNode, Place } from "../nodes/kinds.js";
import type { Step } from "../nodes/node.js";
import { MAX_DEPTH, PathStack } from "./path-stack.js";

/**
 * The tree with each deferred node replaced by the node that it stands for. Parts that hold none are shared with
 * the original. What comes back has no cycle and is not too deep, so the printer checks neither.
 */
export function resolve(root: AnyNode, template: boolean): AnyNode {
  const stack = new PathStack();

  const visit = (node: AnyNode, step: Step, place: Place, outer: readonly string[]): AnyNode => {
    const blocks = node.block ? [...outer, node.block] : outer;
    let resolved: AnyNode;
    stack.enter(node.kind === "deferred" ? node.source : node, step);
    if (node.kind === "deferred") {
      const value = node.source[toNode]({ path: stack.path(), place, blocks, template });
      resolved = adopt(visit(asNode(convert(value, undefined, stack)), undefined, place, blocks), node);
    } else {
      const actions = node.kind === "control" && node.branches.map(({ action }) => action);
      resolved = node.mapChildren((child, step) => {
        const inner = actions ? [...blocks, actions.shift() as string] : blocks;
        return visit(child, step, placeOfChild(node, step, place), inner);
      });
    }
    stack.leave();
    return resolved;
  };

  return isResolved(root, MAX_DEPTH) ? root : visit(root, undefined, "document", []);
}

/** Whether a tree has no deferred node and is not too deep. Large trees mostly pass, and this test keeps no path. */
function isResolved(node: AnyNode, room: number): boolean {
  const { kind } = node;
  if (kind === "scalar") return true;
  if (kind === "deferred" || room === 0) return false;
  for (const child of storedIn(node))
    if (typeof child === "object" && !isResolved(child, room - 1)) return false;
  return true;
}

/** A node's children as it holds them. `mapChildren` would make a node of each scalar. */
function storedIn(node: AnyNode): readonly (Stored | undefined)[] {
  if ("stored" in node) return node.stored;
  if ("body" in node) return [node.body];
  return node.kind === "control" ? node.branches.map(({ body }) => body) : [];
}

/** Where the child of `parent` under `step` stands, given where `parent` stands. */
function placeOfChild(parent: AnyNode, step: Step, place: Place): Place {
  if (parent.kind === "mapping") return step === undefined ? "entries" : "value";
  return PLACES[parent.kind] ?? place;
}

const PLACES: Partial<Record<AnyNode["kind"], Place>> = {
  list: "item",
  spread: "items",
  documents: "document",
  definition: "body",
};

/** Gives the deferred node's attributes to the node that takes its place. Neither loses its block. */
function adopt(resolved: AnyNode, deferred: Deferred): AnyNode {
  if (!deferred.attributes) return resolved;
  const { block, ...others } = deferred.attributes;
  const heir = block ? new Control([{ action: block, body: resolved }]) : resolved.copy();
  return heir.set(attributes(others));
}
