import { dottedName, isName, type Syntax } from "../source/tree.js";
import { isTestedByHelm } from "../source/usage.js";
import { factsOf, mayEqual } from "../values.js";
import type { Context, Rule } from "./context.js";
import {
  isAlwaysReference,
  isMistakenPresenceTest,
  mayBeReference,
  type Operand,
  watchOperand,
} from "./operands.js";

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

/** `in` and `Object.hasOwn()`. A key that the value cannot have is how code tells one kind of object from another. */
export const keyTests: Rule = (node, { probes, warn }) => {
  const judge = (object: unknown, key: unknown): void => {
    const type = factsOf(object)?.type;
    if (!type || typeof key === "symbol" || typeof key === "object") return;
    if (type.kind === "any" || type.fields?.has(String(key)) || (type.item && type.kind !== "list"))
      warn(node, "JavaScript finds no key in a reference, whatever Helm finds; write fn.hasKey(map, key)");
  };
  if (node.type === "BinaryExpression" && node.operator === "in" && node.left.type !== "PrivateIdentifier")
    probes.watchAll([node.left, node.right], (key, object) => judge(object, key));
  else if (isCallOf(node, /^(?:Object\.hasOwn|Reflect\.has|Object\.prototype\.hasOwnProperty\.call)$/, 2))
    probes.watchAll(node.arguments, judge);
};

/** `typeof`, `Array.isArray()` and the like. Where the operand may be plain, they rightly tell it from a reference. */
export const typeTests: Rule = (node, context) => {
  const watch = (tested: Syntax, construct: string, fix: string): void => {
    const see = (value: unknown): void => {
      const facts = factsOf(value);
      if (facts && isAlwaysReference({ ...facts, node: tested }))
        context.warn(
          node,
          `${construct} tests the reference itself, and not the value that Helm finds; write ${fix}`,
        );
    };
    // Only `typeof` may name a variable that does not exist.
    if (tested.type === "Identifier")
      context.probes.before(node, `typeof ${tested.name} == "object" && ${tested.name}`, see);
    else if (mayBeReference(tested)) context.probes.watch(tested, see);
  };
  const isList = 'fn.kindIs(value, "slice")';
  if (node.type === "UnaryExpression" && node.operator === "typeof")
    watch(node.argument, "typeof", 'fn.kindIs(value, "string"), or fn.isNumber(value)');
  else if (node.type === "BinaryExpression" && node.operator === "instanceof" && isName(node.right, "Array"))
    watch(node.left, "instanceof", isList);
  else if (isCallOf(node, /^(?:Array|Number)\.is[A-Z]\w+$/, 1)) {
    const name = dottedName(node.callee);
    watch(node.arguments[0] as Syntax, `${name}()`, name === "Array.isArray" ? isList : "fn.isNumber(value)");
  }
};

function isCallOf(node: Syntax, name: RegExp, count: number): node is Syntax<"CallExpression"> {
  return (
    node.type === "CallExpression" &&
    node.arguments.length === count &&
    node.arguments.every(({ type }) => type !== "SpreadElement") &&
    name.test(dottedName(node.callee) ?? "")
  );
}
