import type { PipeNode } from "@helmgen/template/syntax";
import type { Scope } from "./scope.js";
import { argumentsOf, CONTEXT, call, field, type Loop, patternOf, type Value } from "./values.js";

/** The loop of a `range`, and the scope of its body. */
export function startLoop({ variables = [] }: PipeNode, over: Value, outer: Scope): [Loop, Scope] {
  const [item, key] = variables.map(({ name }) => name).reverse();
  // `files.glob()` gives a list of what are the keys to Helm, and in a count each item is its own key.
  const isGlob = patternOf(over) !== undefined;
  const isOfKeys = isGlob || argumentsOf(over, "until") !== undefined;
  const [itemName, keyName] = [item, key].map((name) => (name === "$_" ? undefined : name?.slice(1)));
  const loop: Loop = isOfKeys
    ? { over, itemName: keyName ?? (isGlob ? "path" : (itemName ?? "index")), keyName: undefined }
    : { over, itemName, keyName };
  const current: Value = { kind: "item", loop };
  const scope = outer.inner({ dot: isGlob ? call(".Get", field(CONTEXT, "Files"), current) : current, loop });
  if (item) scope.declare(item, scope.dot);
  if (key) scope.declare(key, isOfKeys ? current : { kind: "key", loop });
  return [loop, scope];
}
