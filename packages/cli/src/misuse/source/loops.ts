import { functionOf } from "./bindings.js";
import { ancestorsOf, descendantsOf, isFunction, isName, keyOf, perNode, type Syntax } from "./tree.js";

/** Whether a loop's body treats a spread rightly: it only copies each item, as in `out.push(item)`, or walks a tree. */
export function copiesOrWalks(item: Syntax | undefined, body: Syntax): boolean {
  const [only, second] = body.type === "BlockStatement" ? body.body : [body];
  const call = only?.type === "ExpressionStatement" && !second ? only.expression : body;
  const isPush =
    call.type === "CallExpression" &&
    call.callee.type === "MemberExpression" &&
    keyOf(call.callee) === "push";
  const copies =
    isPush &&
    item?.type === "Identifier" &&
    call.arguments.length === 1 &&
    isName(call.arguments[0], item.name);
  return copies || isRecursive(body);
}

/** Whether a piece of code names a function that it is inside of. */
export const isRecursive = perNode((code: Syntax): boolean => {
  const around: unknown[] = [...ancestorsOf(code)].filter(isFunction);
  return descendantsOf(code).some((node) => node.type === "Identifier" && around.includes(functionOf(node)));
});
