import { canWatchObject } from "../probes.js";
import { dottedName, keyOf, type Syntax } from "./tree.js";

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

/** Whether a node calls a function of this name with so many arguments, none of them spread. */
export function isCallOf(node: Syntax, name: RegExp, count: number): node is Syntax<"CallExpression"> {
  return (
    node.type === "CallExpression" &&
    node.arguments.length === count &&
    node.arguments.every(({ type }) => type !== "SpreadElement") &&
    name.test(dottedName(node.callee) ?? "")
  );
}
