import { canWatchObject } from "../probes.js";
import { keyOf, parentOf, type Syntax } from "../source/tree.js";
import { isTested } from "../source/usage.js";
import { factsOf } from "../values.js";
import type { Context, Rule } from "./context.js";
import {
  isMistakenPresenceTest,
  isMistakenTruthTest,
  mayBeReference,
  type Operand,
  watchOperand,
} from "./operands.js";

const FIXES: Readonly<Record<string, string>> = {
  if: "when(condition, body, otherwise)",
  "?:": "when(condition, body, otherwise)",
  "a loop": "each(count, (index) => …)",
  "!": "not(condition)",
  "&&": "when(condition, body), or and(a, b) for a condition",
  "||": "when(value, value, other), or(a, b) for a condition, or fallback(value, other) to keep false and 0",
  "??": "fallback(value, other)",
  "Boolean()": "the reference itself as a condition, or not(not(value)) for a boolean",
};

/** `if`, `?:`, loops' conditions, `!`, `Boolean()`, `&&`, `||` and `??`. */
export const truthTests: Rule = (node, context) => {
  // The parts of these are watched one by one.
  const isCompound = node.type === "LogicalExpression" || node.type === "ConditionalExpression";
  if (!mayBeReference(node) || (isCompound && isTested(node))) return;
  const construct = constructAround(node);
  if (construct) watchOperand(node, context, (operand) => operand && judge(operand, construct, context));
};

/** `&&=`, `||=` and `??=`, whose left side cannot be put inside a call. */
export const logicalAssignments: Rule = (node, context) => {
  if (node.type !== "AssignmentExpression" || !["&&=", "||=", "??="].includes(node.operator)) return;
  const { left, operator } = node;
  const see = (value: unknown): void => {
    const facts = factsOf(value);
    if (facts) judge({ ...facts, node: left }, operator.slice(0, 2), context);
  };
  if (left.type === "Identifier") context.probes.before(node, left.name, see);
  if (left.type !== "MemberExpression" || !canWatchObject(left)) return;
  const key = keyOf(left);
  if (key === undefined) return;
  context.probes.watch(left.object, (owner) => {
    if (factsOf(owner)) context.warn(left, reasonFor(operator.slice(0, 2)));
    // A getter must not run twice.
    else see(Object.getOwnPropertyDescriptor(owner ?? {}, key)?.value);
  });
};

function judge(operand: Operand, construct: string, context: Context): void {
  const isMistaken = construct === "??" ? isMistakenPresenceTest : isMistakenTruthTest;
  if (isMistaken(operand, context)) context.warn(operand.node, reasonFor(construct));
}

function reasonFor(construct: string): string {
  const finding = construct === "??" ? "never absent" : "always true";
  return `${construct} sees a reference, which to JavaScript is ${finding}, whatever Helm finds; write ${FIXES[construct]}`;
}

/** The name of what tests an expression, if anything does. */
function constructAround(node: Syntax): string | undefined {
  const parent = parentOf(node);
  if (
    parent?.type === "LogicalExpression" &&
    parent.left === node &&
    !(parent.operator === "??" && isTested(node))
  )
    return parent.operator;
  if (!parent || !isTested(node)) return undefined;
  switch (parent.type) {
    case "IfStatement":
      return "if";
    case "UnaryExpression":
      return "!";
    case "CallExpression":
      return "Boolean()";
    case "ConditionalExpression":
      return parent.test === node ? "?:" : constructAround(parent);
    case "LogicalExpression":
      return constructAround(parent);
    default:
      return "a loop";
  }
}
