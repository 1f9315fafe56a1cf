import { type AnyNode, parse } from "acorn";
import { RECORDER } from "../../origins/name.js";

/** A node of the bundle's syntax tree, or one of the given types. */
export type Syntax<Type extends AnyNode["type"] = AnyNode["type"]> = Extract<AnyNode, { type: Type }>;

/** Any kind of function. */
export type FunctionSyntax = Syntax<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

const PARENT = Symbol("parent");

/** Parses a bundle, and gives all its nodes, each after its parent. Calls of the recorder are left out. */
export function parseBundle(code: string): Syntax[] {
  const nodes: Syntax[] = [parse(code, { ecmaVersion: "latest", sourceType: "module" })];
  for (const parent of nodes) {
    const adopt = (holder: object): void => {
      for (const [key, found] of Object.entries(holder)) {
        if (Array.isArray(found)) adopt(found);
        if (!isSyntax(found)) continue;
        const child = Object.assign(unrecorded(found), { [PARENT]: parent });
        if (child !== found) Reflect.set(holder, key, child);
        nodes.push(child);
      }
    };
    if (!isData(parent)) adopt(parent);
  }
  return nodes;
}

function isSyntax(value: unknown): value is Syntax {
  return typeof (value as Syntax | undefined)?.type === "string";
}

/** Whether a node is plain data. No walk goes into one, as an imported JSON file may be most of the bundle. */
function isData(node: Syntax | null): boolean {
  if (node?.type === "ArrayExpression") return node.elements.every(isData);
  if (node?.type !== "ObjectExpression") return node?.type === "Literal";
  return node.properties.every((each) => each.type === "Property" && !each.computed && isData(each.value));
}

function unrecorded(node: Syntax): Syntax {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return node;
  return isName(node.callee.object, RECORDER) ? unrecorded(node.arguments[0] as Syntax) : node;
}

/** The node that holds this one. */
export function parentOf(node: Syntax): Syntax | undefined {
  return (node as { [PARENT]?: Syntax })[PARENT];
}

/** The nodes around this one, innermost first. */
export function* ancestorsOf(node: Syntax): Generator<Syntax> {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) yield outer;
}

/** These nodes and all within them. */
export function descendantsOf(...roots: readonly Syntax[]): Syntax[] {
  const nodes = [...roots];
  for (const node of nodes)
    for (const child of isData(node) ? [] : Object.values(node).flat())
      if (isSyntax(child)) nodes.push(child);
  return nodes;
}

/** Whether a node is any kind of function. */
export function isFunction(node: Syntax | undefined): node is FunctionSyntax {
  return node !== undefined && "params" in node;
}

/** Whether a node is this identifier. */
export function isName(node: Syntax | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

/** The key of a property or a member access, unless it is worked out at run time. */
export function keyOf(node: Syntax<"MemberExpression" | "Property">): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return node.computed || key.type !== "Identifier" ? undefined : key.name;
}

/** Such as `options.tag`, for a name or a chain of keys on one. */
export function dottedName(node: Syntax): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "ThisExpression") return "this";
  if (node.type === "ChainExpression") return dottedName(node.expression);
  if (node.type !== "MemberExpression") return undefined;
  const [owner, key] = [dottedName(node.object), keyOf(node) ?? `[${dottedName(node.property)}]`];
  return owner && `${owner}.${key}`;
}

/** The expressions that a function returns. */
export function resultsOf(fn: FunctionSyntax): Syntax[] {
  if (fn.body.type !== "BlockStatement") return [fn.body];
  return descendantsOf(fn.body).flatMap((node) =>
    node.type === "ReturnStatement" && [...ancestorsOf(node)].find(isFunction) === fn
      ? (node.argument ?? node)
      : [],
  );
}

/** The identifiers that a pattern declares. */
export function namesIn(pattern: Syntax | null): Syntax<"Identifier">[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** A function of a node that is worked out once for each. */
export function perNode<Key extends Syntax, T>(compute: (node: Key) => T): (node: Key) => T {
  const known = new WeakMap<Key, T>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as T;
  };
}
