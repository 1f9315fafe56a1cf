import {
  ancestorsOf,
  descendantsOf,
  type FunctionSyntax,
  isFunction,
  namesIn,
  parentOf,
  perNode,
  type Syntax,
} from "./tree.js";

type Identifier = Syntax<"Identifier">;

/** A declared name, and the other places where it stands. */
export interface Binding {
  readonly id: Identifier;
  readonly uses: Identifier[];
}

/** The declaration that a name refers to. A global has none. */
export function bindingOf(name: Identifier): Binding | undefined {
  return bindingsOf([...ancestorsOf(name)].at(-1) ?? name).get(name);
}

const bindingsOf = perNode((program: Syntax) => {
  const nodes = descendantsOf(program);
  const scopes = new Map<Syntax | undefined, Map<string, Binding>>();
  for (const [scope, ids] of nodes.flatMap(declarationsOf)) {
    const names = scopes.get(scope) ?? new Map<string, Binding>();
    for (const id of ids) names.set(id.name, { id, uses: [] });
    scopes.set(scope, names);
  }

  const bindings = new Map<Identifier, Binding>();
  for (const node of nodes) {
    if (node.type !== "Identifier" || isKey(node)) continue;
    const scope = [...ancestorsOf(node)].find((outer) => scopes.get(outer)?.has(node.name));
    const binding = scopes.get(scope)?.get(node.name);
    if (!binding) continue;
    bindings.set(node, binding);
    if (node !== binding.id) binding.uses.push(node);
  }
  return bindings;
});

function declarationsOf(node: Syntax): [scope: Syntax | undefined, ids: Identifier[]][] {
  const parent = parentOf(node);
  if (isFunction(node)) {
    return [
      [node.type === "FunctionDeclaration" ? parent : node, namesIn(node.id ?? null)],
      [node, node.params.flatMap(namesIn)],
    ];
  }
  if (node.type === "CatchClause") return [[node, namesIn(node.param ?? null)]];
  if (node.type === "ImportDeclaration") return [[parent, node.specifiers.map(({ local }) => local)]];
  if (node.type !== "VariableDeclaration") return [];
  const isTop = (outer: Syntax): boolean => isFunction(outer) || outer.type === "Program";
  const scope = node.kind === "var" ? [...ancestorsOf(node)].find(isTop) : parent;
  return [[scope, node.declarations.flatMap(({ id }) => namesIn(id))]];
}

function isKey(name: Identifier): boolean {
  const parent = parentOf(name);
  if (!parent || !("computed" in parent) || parent.computed) return false;
  return name === (parent.type === "MemberExpression" ? parent.property : parent.key);
}

/** The function that an expression is, or names. */
export function functionOf(node: Syntax): FunctionSyntax | undefined {
  if (node.type !== "Identifier") return isFunction(node) ? node : undefined;
  const id = bindingOf(node)?.id;
  const declaration = id && parentOf(id);
  if (isFunction(declaration)) return declaration.id === id ? declaration : undefined;
  const init = declaration?.type === "VariableDeclarator" ? (declaration.init ?? undefined) : undefined;
  return isFunction(init) ? init : undefined;
}

/** The expressions that stand for a function: itself, and each use of its name. */
export function mentionsOf(fn: FunctionSyntax): Syntax[] {
  const parent = parentOf(fn);
  const id = parent?.type === "VariableDeclarator" ? parent.id : fn.id;
  return [fn, ...((id?.type === "Identifier" && bindingOf(id)?.uses) || [])];
}

/** The calls of a function by its name. */
export function callsOf(fn: FunctionSyntax): Syntax<"CallExpression">[] {
  return mentionsOf(fn).flatMap((mention) => {
    const call = parentOf(mention);
    return call?.type === "CallExpression" && call.callee === mention ? call : [];
  });
}
