import { canWatchObject } from "../probes.js";
import { keyOf, parentOf, type Syntax } from "../source/tree.js";
import { isTested } from "../source/usage.js";
import { spreadsIn } from "../values.js";
import type { Rule } from "./context.js";
import { seesOneItem } from "./iteration.js";

/** Whether a position means the same however many items the spreads give: it lies before them all, or is counted back to after them. */
export function isFixed(array: readonly unknown[], position: unknown, width: 0 | 1): boolean {
  const [spreads, index] = [spreadsIn(array), Number(position)];
  return index < 0
    ? array.length + index > (spreads.at(-1) ?? -1)
    : index + width <= (spreads[0] ?? Infinity);
}

/** `.length` and indexes, on an array that holds a spread. */
export const positions: Rule = (node, { probes, warn }) => {
  if (node.type !== "MemberExpression" || !canWatchObject(node)) return;
  if (keyOf(node) === "length") {
    const parent = parentOf(node);
    if (parent?.type === "AssignmentExpression" && parent.left === node) return;
    probes.watch(node.object, (array) => {
      const spreads = spreadsIn(array).length;
      const hasOwnItem = spreads > 0 && (array as unknown[]).length > spreads;
      if (spreads > 0 && !(hasOwnItem && asksIfEmpty(node)))
        warn(
          node.property,
          seesOneItem(".length", "fn.len(list), or omitEmpty(list) to leave out an empty one"),
        );
    });
  } else if (node.computed) {
    probes.watchAll([node.object, node.property], (array, index) => {
      if (
        typeof index === "number" &&
        index >= 0 &&
        spreadsIn(array).length > 0 &&
        !isFixed(array as unknown[], index, 1)
      )
        warn(node.property, seesOneItem("an index", "fn.at(list, index), fn.first(list) or fn.last(list)"));
    });
  }
};

function asksIfEmpty(length: Syntax): boolean {
  const parent = parentOf(length) as Syntax;
  if (parent.type === "ChainExpression") return asksIfEmpty(parent);
  if (parent.type !== "BinaryExpression" || parent.right.type !== "Literal") return isTested(length);
  return /^(?:(?:[=!]==?|>|<=) 0|(?:<|>=) 1)$/.test(`${parent.operator} ${parent.right.value}`);
}
