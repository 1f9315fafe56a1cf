import { types } from "node:util";
import { methodCall } from "../source/calls.js";
import { factsOf, isPlainArray, mayEqual } from "../values.js";
import type { Rule } from "./context.js";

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
