import { isCallOf } from "../source/calls.js";
import { dottedName, isName, parentOf, type Syntax } from "../source/tree.js";
import { isOnlyWrapped } from "../source/usage.js";
import { factsOf, mayHaveType } from "../values.js";
import type { Rule } from "./context.js";
import { isAlwaysReference, mayBeReference } from "./operands.js";

const IS_LIST = 'fn.kindIs(value, "slice")';

/**
 * `typeof`, `Array.isArray()` and the like. Where the operand may be plain they rightly tell it from a reference, unless
 * all that depends on the answer is the shape around it.
 */
export const typeTests: Rule = (node, { probes, warn }) => {
  const watch = (tested: Syntax, construct: string, fix: string, wanted?: unknown): void => {
    const see = (value: unknown): void => {
      const facts = factsOf(value);
      if (!facts) return;
      if (
        isAlwaysReference({ ...facts, node: tested }) ||
        (mayHaveType(facts, wanted) && isOnlyWrapped(tested))
      )
        warn(
          node,
          `${construct} tests the reference itself, and not the value that Helm finds; write ${fix}`,
        );
    };
    // Only `typeof` may name a variable that does not exist.
    if (tested.type === "Identifier" && node.type === "UnaryExpression")
      probes.before(node, `typeof ${tested.name} == "object" && ${tested.name}`, see);
    else if (mayBeReference(tested)) probes.watch(tested, see);
  };

  if (node.type === "UnaryExpression" && node.operator === "typeof") {
    const parent = parentOf(node);
    const wanted =
      parent?.type === "BinaryExpression" && parent.right.type === "Literal" && parent.right.value;
    watch(node.argument, "typeof", 'fn.kindIs(value, "string"), or fn.isNumber(value)', wanted);
  } else if (
    node.type === "BinaryExpression" &&
    node.operator === "instanceof" &&
    isName(node.right, "Array")
  ) {
    watch(node.left, "instanceof", IS_LIST);
  } else if (isCallOf(node, /^(?:Array|Number)\.is[A-Z]\w+$/, 1)) {
    const [name, tested] = [dottedName(node.callee), node.arguments[0] as Syntax];
    if (name === "Array.isArray") watch(tested, `${name}()`, IS_LIST, "list");
    else watch(tested, `${name}()`, "fn.isNumber(value)");
  }
};
