import { isIdentifier } from "../model/names.js";
import type { Field, Root, Term, Variable } from "../model/terms.js";
import {
  apply,
  type Code,
  constant,
  DOT,
  EMPTY_MAP,
  guardedMember,
  member,
  pipe,
  variableNode,
} from "./code.js";
import { coerce } from "./coerce.js";
import { expression } from "./expression.js";
import { isNullable } from "./facts.js";
import { fault, type Scope } from "./scope.js";

/** `.Values.YAML` would call a method of Helm's, and not read the key. */
const HELM_METHODS = new Set(["AsMap", "Encode", "PathValue", "Table", "YAML"]);

export function rootCode(term: Root, scope: Scope): Code {
  if (term.name === "Values") scope.registry.checkValues(term, scope);
  return fromTop([scope.context, term.name].filter(Boolean), scope);
}

export function variableCode(term: Variable, scope: Scope): Code {
  const name = variableName(term, scope);
  return name.startsWith("$") ? variableNode(name) : fromTop([name], scope);
}

export function variableName(term: Variable, scope: Scope): string {
  const name = scope.variables.get(term);
  if (name === undefined) {
    throw fault(
      scope,
      "OUT_OF_SCOPE",
      `${term.role} is used outside the function that received it; use it only in what that function returns, ` +
        "and give it to a named template as an argument",
    );
  }
  return name;
}

function fromTop(fields: readonly string[], scope: Scope): Code {
  if (scope.dot !== "top") return variableNode("$", fields);
  return fields.length > 0 ? { kind: "field", fields } : DOT;
}

export function fieldCode({ of, key }: Field, scope: Scope): Code {
  if (typeof key === "number") return itemCode(of, key, scope);
  if (!isIdentifier(key) || HELM_METHODS.has(key))
    return apply("index", coerce(of, "map", scope), constant(key));

  // Under `helm lint`, `required` gives "" in place of what is missing.
  if (of.kind === "call" && of.callee.name === "required" && of.type.kind === "any")
    return member(pipe(expression(of, scope), "default", EMPTY_MAP), key);
  return (isNullable(of, scope) ? guardedMember : member)(expression(of, scope), key);
}

function itemCode(of: Term, index: number, scope: Scope): Code {
  const items = coerce(of, "list", scope);
  // `index` fails past the end of a list, so the list is padded.
  const padding = apply("list", ...Array.from({ length: index + 1 }, () => constant(null)));
  const item =
    index === 0 ? apply("first", items) : apply("index", apply("concat", items, padding), constant(index));
  if (of.type.kind !== "any") return item;
  // It may as well be a map with digits for a key. Only one side of `and` and `or` is worked out.
  const code = expression(of, scope);
  const entry = apply(
    "and",
    apply("kindIs", constant("map"), code),
    apply("list", apply("index", code, constant(`${index}`))),
  );
  return apply("first", apply("or", entry, apply("list", item)));
}
