import { isCallOf } from "../source/calls.js";
import { factsOf } from "../values.js";
import type { Rule } from "./context.js";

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
