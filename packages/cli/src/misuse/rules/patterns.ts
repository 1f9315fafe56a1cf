import { isFunction, namesIn, parentOf, type Syntax } from "../source/tree.js";
import { isEmptyLiteral } from "../source/usage.js";
import { factsOf, spreadsIn } from "../values.js";
import type { Rule } from "./context.js";
import { isAlwaysPassed, isAlwaysReference, isField } from "./operands.js";

const DEFAULT =
  "this default never applies, since to JavaScript a reference is never undefined; write fallback(value, other)";
const DESTRUCTURING =
  "array destructuring cannot see the items of a list until Helm runs; write list[0], fn.first(list) or fn.rest(list)";

/** Defaults and array patterns, in declarations and parameters. The names are watched once they have their values. */
export const declaredNames: Rule = (node, { probes, warn }) => {
  const patterns = isFunction(node) ? node.params : node.type === "VariableDeclarator" ? [node.id] : [];
  let source: unknown;
  for (const name of patterns.flatMap(namesIn)) {
    const parent = parentOf(name) as Syntax;
    const holder = parent.type === "AssignmentPattern" ? parentOf(parent) : parent;
    if (parent.type !== "AssignmentPattern" && holder?.type !== "ArrayPattern") continue;
    probes.declared(node, name.name, (value) => {
      const facts = factsOf(value);
      if (facts?.isSpread && holder?.type === "ArrayPattern") return warn(holder, DESTRUCTURING);
      if (!facts || parent.type !== "AssignmentPattern") return;
      const operand = { ...facts, node: name, hasReferenceOwner: factsOf(source) !== undefined };
      const isNeeded = facts.type.nullable && !isEmptyLiteral(parent.right);
      if (isAlwaysReference(operand) || (isNeeded && (isField(operand) || isAlwaysPassed(name))))
        warn(name, DEFAULT);
    });
  }
  if (node.type !== "VariableDeclarator" || node.id.type !== "ObjectPattern" || !node.init) return;
  if (!namesIn(node.id).some((name) => parentOf(name)?.type === "AssignmentPattern")) return;
  probes.watch(node.init, (value) => {
    source = value;
  });
};

/** An array pattern that reaches a spread, which the names alone do not show in `[, second]` or `[, ...rest]`. */
export const arrayPatterns: Rule = (node, { probes, warn }) => {
  const [pattern, source] =
    node.type === "VariableDeclarator"
      ? [node.id, node.init]
      : node.type === "AssignmentExpression"
        ? [node.left, node.right]
        : [];
  if (pattern?.type !== "ArrayPattern" || !source) return;
  const taken = pattern.elements.filter((element) => element?.type !== "RestElement").length;
  probes.watch(source, (value) => {
    const first = factsOf(value) ? 0 : (spreadsIn(value)[0] ?? Infinity);
    if (first < taken) warn(pattern, DESTRUCTURING);
  });
};
