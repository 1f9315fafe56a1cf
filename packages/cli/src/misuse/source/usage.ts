import { functionOf } from "./bindings.js";
import { isFromTemplate } from "./provenance.js";
import {
  ancestorsOf,
  descendantsOf,
  dottedName,
  isFunction,
  isName,
  keyOf,
  parentOf,
  perNode,
  type Syntax,
} from "./tree.js";

/** Whether JavaScript asks only if this expression is true, and has no use for its value. */
export function isTested(node: Syntax): boolean {
  const parent = parentOf(node);
  switch (parent?.type) {
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return parent.test === node;
    case "ConditionalExpression":
      return parent.test === node || isTested(parent);
    case "UnaryExpression":
      return parent.operator === "!";
    case "LogicalExpression":
      return (parent.operator === "&&" && parent.left === node) || isTested(parent);
    case "CallExpression":
      return isName(parent.callee, "Boolean") && parent.arguments[0] === node;
    default:
      return false;
  }
}

/** The `if`, `?:` or outermost operator that an operand helps to decide. */
function decisionOf(operand: Syntax): Syntax {
  const parent = parentOf(operand);
  if (!parent) return operand;
  if ("test" in parent && parent.test === operand) return parent;
  return isTested(operand) || /^(?:Logical|Binary)Expression$/.test(parent.type)
    ? decisionOf(parent)
    : operand;
}

function lastStatementOf(decision: Syntax): string | undefined {
  if (decision.type !== "IfStatement") return undefined;
  const { consequent } = decision;
  return (consequent.type === "BlockStatement" ? consequent.body.at(-1) : consequent)?.type;
}

/** Where the code that a test decides on uses the operand's value. After an early exit, that is the rest of the block. */
const guardedUsesOf = perNode((operand: Syntax): Syntax[] => {
  const [decision, name] = [decisionOf(operand), dottedName(operand)];
  const block = parentOf(decision);
  const exits = /^(?:Return|Continue|Break|Throw)Statement$/.test(lastStatementOf(decision) ?? "");
  const guarded =
    exits && block?.type === "BlockStatement"
      ? block.body.filter(({ start }) => start >= decision.start)
      : [decision];
  return descendantsOf(...guarded).filter((node) => {
    const parent = parentOf(node);
    const isKey =
      parent?.type === "Property"
        ? parent.value !== node
        : parent?.type === "MemberExpression" && parent.object !== node;
    const isCompared = parent?.type === "BinaryExpression" || parent?.type === "ChainExpression";
    return (
      (node === operand || (name && dottedName(node) === name)) && !isKey && !isCompared && !isTested(node)
    );
  });
});

/** Whether the operand itself goes into the chart where the test passes, as in `tag ? { tag } : {}`. */
export function isPassedOn(operand: Syntax): boolean {
  return guardedUsesOf(operand).length > 0;
}

/** Whether the guarded code lets Helm make the same test, as in `on ? when(on, body) : undefined`. */
export const isTestedByHelm = perNode((operand: Syntax): boolean =>
  guardedUsesOf(operand).some((use) => {
    const call = parentOf(use);
    if (call?.type !== "CallExpression" || !isFromTemplate(call.callee)) return false;
    return /(?:^|\.)(?:when|withValue|omitEmpty|fallback|required|not|and|or)\d*$/.test(
      dottedName(call.callee) ?? "",
    );
  }),
);

/** Whether the guarded code only makes the operand the value of a key, which is left out where the value is absent. */
export function isOnlyCopied(operand: Syntax): boolean {
  const isCopy = (use: Syntax): boolean => {
    const parent = parentOf(use);
    return parent?.type === "Property" || (parent?.type === "AssignmentExpression" && parent.right === use);
  };
  return isPassedOn(operand) && guardedUsesOf(operand).every(isCopy);
}

/** Whether a test's answer does not bear on the chart: `if (!name) throw …`, `list ?? []`, or one that Helm repeats. */
export function isHarmless(operand: Syntax): boolean {
  const parent = parentOf(operand);
  const other = parent?.type === "LogicalExpression" && parent.operator !== "&&" ? parent.right : undefined;
  const members =
    other?.type === "ArrayExpression"
      ? other.elements
      : other?.type === "ObjectExpression"
        ? other.properties
        : undefined;
  return (
    members?.length === 0 ||
    lastStatementOf(decisionOf(operand)) === "ThrowStatement" ||
    isTestedByHelm(operand)
  );
}

/** Whether a loop's body treats a spread rightly: it only copies each item, as in `out.push(item)`, or walks a tree. */
export function copiesOrWalks(item: Syntax | undefined, body: Syntax): boolean {
  const [only, second] = body.type === "BlockStatement" ? body.body : [body];
  const call = only?.type === "ExpressionStatement" && !second ? only.expression : body;
  const isPush =
    call.type === "CallExpression" &&
    call.callee.type === "MemberExpression" &&
    keyOf(call.callee) === "push";
  const copies =
    isPush &&
    item?.type === "Identifier" &&
    call.arguments.length === 1 &&
    isName(call.arguments[0], item.name);
  return copies || isRecursive(body);
}

/** Whether a piece of code names a function that it is inside of. */
export const isRecursive = perNode((code: Syntax): boolean => {
  const around: unknown[] = [...ancestorsOf(code)].filter(isFunction);
  return descendantsOf(code).some((node) => node.type === "Identifier" && around.includes(functionOf(node)));
});
