import { bindingOf, functionOf, mentionsOf } from "./bindings.js";
import { type FunctionSyntax, isFunction, keyOf, parentOf, resultsOf, type Syntax } from "./tree.js";

// Follows an expression backwards, through variables, literals, patterns and local functions, to where its value is
// made. The keys that were read on the way are carried along, so that `config.tag` leads to the `tag` in the literal
// that `config` is. Whatever cannot be followed is `unknown`, and the rules then assume that it may be absent.

/** In a path, any item of an array. */
export const ITEM = Symbol("item");

/** The keys that are read from a value; `undefined` is one that is worked out at run time. */
export type Keys = readonly (string | typeof ITEM | undefined)[];

/** A part of an argument. */
export interface Parameter {
  readonly kind: "parameter";
  readonly id: Syntax<"Identifier">;
  readonly fn: FunctionSyntax;
  readonly index: number;
  readonly keys: Keys;
}

/** `reference`: from `@helmgen/template`. `present`: may be plain, but is never absent. */
export type Provenance = Parameter | { readonly kind: "reference" | "present" | "unknown" };

const UNKNOWN: Provenance[] = [{ kind: "unknown" }];
const REFERENCE: Provenance[] = [{ kind: "reference" }];
const TEMPLATE_ENTRY = /[/\\]template[/\\]dist[/\\]index\.c?js$/;

/** Every place that the value of `node`, or the part of it under `keys`, may come from. */
export function provenanceOf(
  node: Syntax | null | undefined,
  keys: Keys = [],
  seen = new Set<Syntax>(),
): Provenance[] {
  const follow = (next: Syntax | null | undefined, rest = keys): Provenance[] =>
    provenanceOf(next, rest, seen);
  const [key, ...rest] = keys;
  switch (node?.type) {
    case "Literal":
      // An export of a required module.
      if (keys.length > 0 && TEMPLATE_ENTRY.test(String(node.value))) return REFERENCE;
      return node.value ? [{ kind: "present" }] : UNKNOWN;
    case "ChainExpression":
      return follow(node.expression);
    case "SpreadElement":
      return follow(node.argument, [ITEM, ...keys]);
    case "ConditionalExpression":
      return [...follow(node.consequent), ...follow(node.alternate)];
    case "LogicalExpression":
      return [...follow(node.left), ...follow(node.right)];
    case "MemberExpression":
      return follow(node.object, [keyOf(node), ...keys]);
    case "ObjectExpression": {
      const found = node.properties.findLast((each) => each.type === "SpreadElement" || keyOf(each) === key);
      return key !== undefined && found?.type === "Property" ? follow(found.value, rest) : UNKNOWN;
    }
    case "ArrayExpression": {
      const items = key === ITEM ? node.elements : [node.elements[Number(key)]];
      return items.length > 0 ? items.flatMap((item) => follow(item, rest)) : UNKNOWN;
    }
    case "TaggedTemplateExpression":
      return isFromTemplate(node.tag, seen) ? REFERENCE : UNKNOWN;
    case "CallExpression":
      return ofResult(node, keys, seen);
    case "Identifier":
      return ofName(node, keys, seen);
    default:
      return UNKNOWN;
  }
}

/** Whether an expression is sure to come from `@helmgen/template`. */
export function isFromTemplate(node: Syntax, seen?: Set<Syntax>): boolean {
  return areReferences(provenanceOf(node, [], seen));
}

/** Whether all of these are references. */
export function areReferences(places: readonly Provenance[]): boolean {
  return places.every(({ kind }) => kind === "reference");
}

/** Beyond this many names and calls on one way, the value counts as unknown. It bounds the work where ways fork. */
const MAX_STEPS = 10;

function step(node: Syntax, seen: Set<Syntax>): Set<Syntax> | undefined {
  return seen.has(node) || seen.size >= MAX_STEPS ? undefined : new Set([...seen, node]);
}

function ofResult(call: Syntax<"CallExpression">, keys: Keys, before: Set<Syntax>): Provenance[] {
  const seen = step(call, before);
  if (!seen) return UNKNOWN;
  // esbuild's forms of `require("…")`.
  if (call.callee.type === "Identifier" && /^(?:__)?require$|^__toESM$/.test(call.callee.name))
    return provenanceOf(call.arguments[0], keys, seen);
  const fn = functionOf(call.callee);
  if (!fn) return isFromTemplate(call.callee, seen) ? REFERENCE : UNKNOWN;
  const alwaysReturns = fn.body.type !== "BlockStatement" || fn.body.body.at(-1)?.type === "ReturnStatement";
  const isReference = (result: Syntax): boolean => areReferences(provenanceOf(result, keys, seen));
  return alwaysReturns && resultsOf(fn).every(isReference) ? REFERENCE : UNKNOWN;
}

function ofName(name: Syntax<"Identifier">, keys: Keys, before: Set<Syntax>): Provenance[] {
  const binding = bindingOf(name);
  const seen = binding && step(binding.id, before);
  if (!binding || !seen) return UNKNOWN;
  const assigned = binding.uses.flatMap((use) => {
    const parent = parentOf(use) as Syntax;
    if (isAssigned(use)) return provenanceOf((parent as Syntax<"AssignmentExpression">).right, keys, seen);
    const changesKey = parent.type === "MemberExpression" && keyOf(parent) === keys[0];
    return changesKey && (isAssigned(parent) || isDeleted(parent)) ? UNKNOWN : [];
  });
  return [...ofPattern(binding.id, binding.id, keys, seen), ...assigned];
}

function isAssigned(node: Syntax): boolean {
  const parent = parentOf(node);
  return parent?.type === "AssignmentExpression" && parent.operator === "=" && parent.left === node;
}

function isDeleted(node: Syntax): boolean {
  const parent = parentOf(node);
  return parent?.type === "UnaryExpression" && parent.operator === "delete";
}

/** Climbs from a declared name to what the whole pattern is matched with. */
function ofPattern(id: Syntax<"Identifier">, part: Syntax, keys: Keys, seen: Set<Syntax>): Provenance[] {
  const parent = parentOf(part);
  if (isFunction(parent))
    return ofParameter(id, parent, (parent.params as Syntax[]).indexOf(part), keys, seen);
  switch (parent?.type) {
    case "Property":
      return ofPattern(id, parent, [keyOf(parent), ...keys], seen);
    case "ArrayPattern":
      return ofPattern(id, parent, [String((parent.elements as Syntax[]).indexOf(part)), ...keys], seen);
    case "ObjectPattern":
    case "AssignmentPattern":
      return ofPattern(id, parent, keys, seen);
    case "VariableDeclarator": {
      const loop = parentOf(parentOf(parent) ?? parent);
      if (loop?.type === "ForOfStatement" && !parent.init)
        return provenanceOf(loop.right, [ITEM, ...keys], seen);
      return provenanceOf(parent.init, keys, seen);
    }
    case "ImportSpecifier":
    case "ImportNamespaceSpecifier": {
      const { source } = parentOf(parent) as Syntax<"ImportDeclaration">;
      return TEMPLATE_ENTRY.test(String(source.value)) ? REFERENCE : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function ofParameter(
  id: Syntax<"Identifier">,
  fn: FunctionSyntax,
  index: number,
  keys: Keys,
  seen: Set<Syntax>,
): Provenance[] {
  if (index < 0) return UNKNOWN;
  const [itself, ...uses] = mentionsOf(fn);
  const callees = (uses.length > 0 ? uses : [itself as Syntax]).map((mention) => {
    const call = parentOf(mention);
    return call?.type === "CallExpression" && call.callee !== mention ? call.callee : undefined;
  });
  // The callbacks of each(), withValue(), define() and the like.
  if (callees.every((callee) => callee && isFromTemplate(callee, seen))) return REFERENCE;

  const givesReferences = (callee: Syntax | undefined): boolean =>
    callee?.type === "MemberExpression" &&
    !keyOf(callee)?.startsWith("reduce") &&
    areReferences(provenanceOf(callee.object, [ITEM, ...keys], seen));
  return [
    index === 0 && callees.every(givesReferences)
      ? { kind: "present" }
      : { kind: "parameter", id, fn, index, keys },
  ];
}
