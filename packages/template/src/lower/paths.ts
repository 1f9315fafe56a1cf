import type { Field, Root, Variable } from "../model/terms.js";
import { apply, type Code, constant, EMPTY_LIST, isIdentifier, operand, wrapped } from "./code.js";
import { coerce } from "./coerce.js";
import { expression } from "./expression.js";
import { isNullable } from "./facts.js";
import { fault, type Scope } from "./scope.js";

/** `.Values.YAML` would call a method of Helm's, and not read the key. */
const HELM_METHODS = new Set(["AsMap", "Encode", "PathValue", "Table", "YAML"]);

export function rootCode(term: Root, scope: Scope): Code {
  if (term.name === "Values") scope.registry.checkValues(term, scope);
  return fromTop(scope.context + (term.name && `.${term.name}`), scope);
}

export function variableCode(term: Variable, scope: Scope): Code {
  const name = scope.variables.get(term);
  if (name === undefined) {
    throw fault(
      scope,
      "OUT_OF_SCOPE",
      `${term.role} is used outside the function that received it; use it only in what that function returns, ` +
        "and give it to a named template as an argument",
    );
  }
  return name.startsWith("$") ? operand(name) : fromTop(name, scope);
}

function fromTop(path: string, scope: Scope): Code {
  return operand(scope.dot === "top" ? path || "." : `$${path}`);
}

export function fieldCode({ of, key }: Field, scope: Scope): Code {
  if (typeof key === "number") {
    const items = coerce(of, "list", scope);
    if (key === 0) return apply("first", items);
    // `index` fails past the end of a list, so the list is padded.
    const padding = apply(EMPTY_LIST.text, ...Array.from({ length: key + 1 }, () => constant(null)));
    return apply("index", apply("concat", items, padding), constant(key));
  }
  if (!isIdentifier(key) || HELM_METHODS.has(key))
    return apply("index", coerce(of, "map", scope), constant(key));

  const parent = expression(of, scope);
  if (isNullable(of, scope)) return operand(`(${parent.text}).${key}`);
  return member(parent, key);
}

/** `parent.name` */
export function member(parent: Code, name: string): Code {
  return operand(`${parent.text === "." ? "" : wrapped(parent)}.${name}`);
}
