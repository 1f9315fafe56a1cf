import { functionOf } from "../source/bindings.js";
import { type MethodCall, methodCall } from "../source/calls.js";
import { copiesOrWalks, isRecursive } from "../source/loops.js";
import { ITEM, provenanceOf } from "../source/provenance.js";
import { resultsOf, type Syntax } from "../source/tree.js";
import { factsOf, isNestedList, isPlainArray, mayBeFalse } from "../values.js";
import type { Context, Rule } from "./context.js";
import { seesOneItem } from "./iteration.js";
import { staysNested } from "./methods.js";
import { areGiven, isMistakenTruthTest } from "./operands.js";

const EACH = "each(list, (item) => …)";
const KEEP = "each(list, (item) => when(condition, item))";
const FIND = `fn.first(${KEEP})`;

const MAPPINGS = new Map([
  ["map", EACH],
  ["flatMap", EACH],
  ["forEach", EACH],
]);
const PREDICATES = new Map([
  ["filter", `${KEEP}, or fn.compact(list) to drop empty items`],
  ["some", "or(a, b, …), or fn.has(list, item)"],
  ["every", "and(a, b, …), or reduce(list, true, …)"],
  ...["find", "findLast", "findIndex", "findLastIndex"].map((name) => [name, FIND] as const),
]);

/** One call of an array method's callback. */
interface Step {
  readonly array: readonly unknown[];
  readonly item: unknown;
  readonly result: unknown;
}

/** Array methods that call a function for each item: on a spread, or with a reference for the function's answer. */
export const callbacks: Rule = (node, context) => {
  const call = methodCall(node);
  const fix = call && (MAPPINGS.get(call.name) ?? PREDICATES.get(call.name));
  const callback = call?.args[0];
  if (!call || !fix || !callback) return;

  const judge = (step: Step): void => {
    if (PREDICATES.has(call.name) && factsOf(step.result) && isMistakenAnswer(call, step, context))
      context.warn(
        call.place,
        `${call.name}() gets a reference for an answer, which to JavaScript is always true; write ${fix}`,
      );
    else if (call.name === "flatMap" && isNestedList(step.result))
      context.warn(call.place, staysNested(call.name));
    else if (factsOf(step.item)?.isSpread && !keepsSpread(call, step))
      context.warn(call.place, seesOneItem(`${call.name}()`, fix));
  };

  let object: unknown;
  context.probes.watch(call.object, (value) => {
    object = value;
  });
  context.probes.replace(callback, (given) => {
    const array = object;
    if (!isPlainArray(array) || typeof given !== "function") return given;
    return function (this: unknown, item: unknown, ...rest: unknown[]): unknown {
      const result: unknown = given.call(this, item, ...rest);
      judge({ array, item, result: given === Boolean && factsOf(item) ? item : result });
      return result;
    };
  });
};

function isMistakenAnswer(
  { object, args }: MethodCall,
  { array, item, result }: Step,
  context: Context,
): boolean {
  const facts = factsOf(result);
  if (!facts) return false;
  if (result !== item) {
    const fn = functionOf(args[0] as Syntax);
    return fn
      ? resultsOf(fn).some((node) => isMistakenTruthTest({ ...facts, node }, context))
      : facts.type.kind === "boolean";
  }
  // `filter(Boolean)` is right where its job is to drop what was not passed, or what a plain `&&` left.
  if (!mayBeFalse(facts) || facts.isConditional || array.some((each) => !each)) return false;
  return (
    (facts.isSpread && object.type !== "ArrayExpression") || areGiven(provenanceOf(object, [ITEM]), context)
  );
}

/** Whether the callback did with the spread what it would do with each of its items: nothing. */
function keepsSpread({ name, args }: MethodCall, { item, result }: Step): boolean {
  const callback = args[0] as Syntax;
  const fn = functionOf(callback);
  if (isRecursive(callback)) return true;
  if (name === "forEach") return fn !== undefined && copiesOrWalks(fn.params[0], fn.body);
  if (name === "filter") return Boolean(result) && (fn?.params.length ?? 0) < 2;
  const [only, ...others] = name === "flatMap" ? [result].flat() : [result];
  return MAPPINGS.has(name) && only === item && others.length === 0;
}
