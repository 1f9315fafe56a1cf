import { types } from "node:util";
import { canWatchObject } from "../probes.js";
import { keyOf, type Syntax } from "../source/tree.js";
import { factsOf, isPlainArray, mayEqual, spreadsIn } from "../values.js";
import type { Rule } from "./context.js";
import { seesOneItem } from "./iteration.js";
import { isFixed } from "./positions.js";

/** A call of a method whose object and arguments can all be watched. */
export interface MethodCall {
  readonly name: string;
  readonly place: Syntax;
  readonly object: Syntax;
  readonly args: readonly Syntax[];
}

/** The method call that a node is, if it is one. */
export function methodCall(node: Syntax): MethodCall | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { callee, arguments: all } = node;
  const name = keyOf(callee);
  if (name === undefined || !canWatchObject(callee)) return undefined;
  const spread = all.findIndex(({ type }) => type === "SpreadElement");
  return {
    name,
    place: callee.property,
    object: callee.object,
    args: spread < 0 ? all : all.slice(0, spread),
  };
}

type IsRight = (array: readonly unknown[], ...args: unknown[]) => boolean;

const slices: IsRight = (array, ...ends) => ends.every((end) => end === undefined || isFixed(array, end, 0));
const splices: IsRight = (array, start, count = 0) =>
  isFixed(array, start, 0) && (Number(start) < 0 || isFixed(array, Number(start) + Number(count), 0));
const picks: IsRight = (array, index) => isFixed(array, index, 1);

/** What to write in place of each method that depends on the number or order of items, and when it does not. */
const METHODS = new Map<string, readonly [fix: string, isRight?: IsRight]>([
  ["at", ["fn.at(list, index), fn.first(list) or fn.last(list)", picks]],
  ["with", ["each(list, (item, index) => …)", picks]],
  ["shift", ["fn.first(list) and fn.rest(list)", (array) => picks(array, 0)]],
  ["pop", ["fn.last(list) and fn.initial(list)", (array) => picks(array, -1)]],
  ["slice", ["fn.slice(list, start, end) or fn.rest(list)", slices]],
  ["splice", ["fn.slice(list, start, end)", splices]],
  ["toSpliced", ["fn.slice(list, start, end)", splices]],
  ["sort", ["fn.sortAlpha(list)"]],
  ["toSorted", ["fn.sortAlpha(list)"]],
  ["reverse", ["fn.reverse(list)"]],
  ["toReversed", ["fn.reverse(list)"]],
  ["reduce", ["reduce(list, initial, (result, item) => …)"]],
  ["reduceRight", ["reduce(fn.reverse(list), initial, (result, item) => …)"]],
  ["entries", ["each(list, (item, index) => …)"]],
  ["keys", ["each(list, (item, index) => …)"]],
  ["fill", ["each(list, () => …)"]],
  ["copyWithin", ["each(list, (item, index) => …)"]],
]);

/** Methods without a callback for each item, on an array that holds a spread. */
export const arrayMethods: Rule = (node, { probes, warn }) => {
  const call = methodCall(node);
  const [fix, isRight] = METHODS.get(call?.name ?? "") ?? [];
  if (!call || !fix) return;
  probes.watchAll([call.object, ...(isRight ? call.args.slice(0, 2) : [])], (array, ...args) => {
    if (
      spreadsIn(array).length > 0 &&
      !isRight?.(array as unknown[], ...args.map((arg) => (factsOf(arg) ? Number.NaN : arg)))
    )
      warn(call.place, seesOneItem(`${call.name}()`, fix));
  });
};

/** Searches that compare a reference with a plain value: an array's `includes()` and `indexOf()`, a Set's or Map's `has()`. */
export const searches: Rule = (node, { probes, warn }) => {
  const call = methodCall(node);
  if (!call?.args[0] || !/^(?:includes|indexOf|lastIndexOf|has|get)$/.test(call.name)) return;
  probes.watchAll([call.object, call.args[0]], (collection, wanted) => {
    const facts = factsOf(wanted);
    const items = isPlainArray(collection) ? collection : facts ? keysOf(collection) : [];
    const mayMatch = (item: unknown): boolean => {
      const own = facts ?? factsOf(item);
      return own !== undefined && mayEqual(own, facts ? item : wanted);
    };
    if (items.includes(wanted) || !items.some(mayMatch)) return;
    const fix = types.isMap(collection) ? "fn.get(map, key) or fn.hasKey(map, key)" : "fn.has(list, item)";
    warn(
      call.place,
      `${call.name}() compares the reference itself, and not the value that Helm finds; write ${fix}`,
    );
  });
};

function keysOf(collection: unknown): unknown[] {
  if (types.isSet(collection)) return [...Set.prototype.keys.call(collection)];
  return types.isMap(collection) ? [...Map.prototype.keys.call(collection)] : [];
}
