import { isFromTemplate } from "./provenance.js";
import { descendantsOf, dottedName, isName, parentOf, perNode, type Syntax } from "./tree.js";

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
  if (isTypeTest(parent)) return decisionOf(parent);
  return isTested(operand) || /^(?:Logical|Binary)Expression$/.test(parent.type)
    ? decisionOf(parent)
    : operand;
}

function isTypeTest(node: Syntax | undefined): boolean {
  if (node?.type === "CallExpression") return dottedName(node.callee) === "Array.isArray";
  return node?.type === "UnaryExpression" && node.operator === "typeof";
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
    const isCompared =
      parent?.type === "BinaryExpression" || parent?.type === "ChainExpression" || isTypeTest(parent);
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

/** Whether the guarded code only chooses what to put around the operand, as in `Array.isArray(x) ? x : [x]`. */
export function isOnlyWrapped(operand: Syntax): boolean {
  const holders = guardedUsesOf(operand).map((use) => parentOf(use)?.type);
  const isLiteral = (holder: string | undefined): boolean =>
    holder === "Property" || holder === "ArrayExpression";
  return (
    holders.some(isLiteral) &&
    holders.every(
      (holder) => isLiteral(holder) || holder === "ConditionalExpression" || holder === "ReturnStatement",
    )
  );
}

/** Whether a test's answer does not bear on the chart: `if (!name) throw …`, `list ?? []`, or one that Helm repeats. */
export function isHarmless(operand: Syntax): boolean {
  const parent = parentOf(operand);
  const fallsBackToEmpty =
    parent?.type === "LogicalExpression" && parent.operator !== "&&" && isEmptyLiteral(parent.right);
  return (
    fallsBackToEmpty || lastStatementOf(decisionOf(operand)) === "ThrowStatement" || isTestedByHelm(operand)
  );
}

/** Whether a node is `[]` or `{}`, which Helm and Kubernetes take as they do an absent value. */
export function isEmptyLiteral(node: Syntax): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return node.type === "ObjectExpression" && node.properties.length === 0;
}
