import { isCallOf } from "../source/calls.js";
import type { Syntax } from "../source/tree.js";
import { isTestedByHelm } from "../source/usage.js";
import { mayEqual } from "../values.js";
import type { Context, Rule } from "./context.js";
import { isMistakenPresenceTest, mayBeReference, type Operand, watchOperand } from "./operands.js";

type Side = readonly [operand: Operand | undefined, value: unknown];

/** `===`, `!==`, `==`, `!=`, `Object.is()` and `switch`. */
export const equality: Rule = (node, context) => {
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) {
    const fix = node.operator.startsWith("!") ? "ne(a, b)" : "eq(a, b)";
    compare(node.left, [node.right], node.operator, fix, context);
  } else if (node.type === "SwitchStatement") {
    const cases = node.cases.flatMap(({ test }) => test ?? []);
    compare(node.discriminant, cases, "switch", "when(eq(a, b), body, otherwise)", context);
  } else if (isCallOf(node, /^Object\.is$/, 2)) {
    compare(node.arguments[0] as Syntax, node.arguments.slice(1), "Object.is()", "eq(a, b)", context);
  }
};

function compare(
  first: Syntax,
  others: readonly Syntax[],
  construct: string,
  fix: string,
  context: Context,
): void {
  if (![first, ...others].some(mayBeReference)) return;
  const judge = ([operand]: Side, [otherOperand, other]: Side): void => {
    if (!operand || otherOperand) return;
    if (other === undefined || other === null) {
      if (isMistakenPresenceTest(operand, context))
        context.warn(
          operand.node,
          `${construct} sees a reference, which to JavaScript is never ${other}, whatever Helm finds; write isSet(value), or ne(value, null) to count "" as set`,
        );
    } else if (mayEqual(operand, other) && !(typeof other === "boolean" && isTestedByHelm(operand.node))) {
      context.warn(
        operand.node,
        `${construct} compares the reference itself, and not the value that Helm finds; write ${fix}`,
      );
    }
  };

  let left: Side = [undefined, undefined];
  watchOperand(first, context, (...side) => {
    left = side;
  });
  for (const other of others) {
    watchOperand(other, context, (...right) => {
      judge(left, right);
      judge(right, left);
    });
  }
}
