import { methodCall } from "../source/calls.js";
import { factsOf, isNestedList, isPlainArray, spreadsIn } from "../values.js";
import type { Rule } from "./context.js";
import { seesOneItem } from "./iteration.js";
import { isFixed } from "./positions.js";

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

/** The warning for a list that JavaScript could not flatten. */
export function staysNested(method: string): string {
  return `${method}() flattens arrays but not a reference, which stays a list within the list; write [...list]`;
}

/** `concat()` and `flat()`, given a reference to a list. */
export const flattening: Rule = (node, { probes, warn }) => {
  const call = methodCall(node);
  if (call?.name !== "concat" && call?.name !== "flat") return;
  probes.watchAll([call.object, ...call.args], (array, ...args) => {
    if (isPlainArray(array) && (call.name === "flat" ? array : args).some(isNestedList))
      warn(call.place, staysNested(call.name));
  });
};
