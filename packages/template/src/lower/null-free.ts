import { DEEPEST } from "../model/defaults.js";
import type { Term } from "../model/terms.js";
import { anywhere, isPath, subterms } from "../model/traverse.js";
import type { ValueType } from "../model/types.js";
import { ANY, isCollection, isKeyed, mapOf, NEVER } from "../model/types.js";
import { apply, type Code, constant, pipe } from "./code.js";
import { coerce } from "./coerce.js";
import { fragileAt } from "./fragile.js";
import { JSON_WITHOUT_NULLS, WITHOUT_NULLS } from "./helpers.js";
import { parseYaml } from "./output-format.js";
import type { Scope } from "./scope.js";

// Maps without their null entries, and the copies that removing those takes.

/** A map as YAML without its null entries, or nothing if it has no others. It removes them from the map itself. */
export function yamlWithoutNulls(map: Code, scope: Scope): Code {
  return apply("include", constant(scope.registry.helper(WITHOUT_NULLS)), map);
}

/** For a copy that may be changed. Without a chart there may be no file for the named template that this takes. */
export function withoutNulls(copy: Term, scope: Scope): Code {
  const code = coerce(copy, "map", scope);
  const [map = copy] = subterms(copy);
  const mayHaveNulls = holdsValues(map) && holdsNullable(map.type, 0);
  if (!mayHaveNulls || !scope.registry.owner) return code;
  return fragileAt(map, scope).length > 0
    ? exactlyWithoutNulls(code, scope)
    : parseYaml(yamlWithoutNulls(code, scope), mapOf(ANY), true);
}

/** The same map without its nulls, by way of JSON, which alters no string. It removes them from the map itself. */
export function exactlyWithoutNulls(map: Code, scope: Scope): Code {
  return pipe(apply("include", constant(scope.registry.helper(JSON_WITHOUT_NULLS)), map), "fromJson");
}

const holdsValues = anywhere(
  (term) => isPath(term) && term.kind !== "root" && (term.type.kind === "any" || isKeyed(term.type)),
);

function holdsNullable(type: ValueType, depth: number): boolean {
  if (!isKeyed(type)) return type.kind === "any";
  const members = [...(type.fields?.values() ?? []), type.item ?? NEVER];
  return depth > DEEPEST || members.some((member) => member.nullable || holdsNullable(member, depth + 1));
}

/** Whether each use of a term builds its value anew at every depth, so that changing it changes nothing else. */
export function isFresh(term: Term, scope: Scope): boolean {
  if (term === scope.dot) return false;
  if (term.kind === "include") return isCollection(term.type);
  const isOwn = (member: Term): boolean =>
    isFresh(member, scope) || !(isCollection(member.type) || member.type.kind === "any");
  if (term.kind === "list") return term.items.every(isOwn);
  return term.kind === "mapping" && term.members.every(({ value }) => isOwn(value));
}

/** Whether the conditions around an `omit` have shown a value under a key that it leaves in. */
export function keepsEntry(term: Term, scope: Scope): boolean {
  if (term.kind !== "call" || term.callee.name !== "omit") return false;
  const [map, ...omitted] = term.args;
  const isKept = (shown: Term): boolean =>
    shown.kind === "logic" && shown.operator === "or"
      ? shown.operands.every(isKept)
      : shown.kind === "field" &&
        shown.of === map &&
        omitted.every((key) => key.kind === "literal" && `${key.value}` !== `${shown.key}`);
  return [...scope.facts].some(([shown, fact]) => fact === "truthy" && isKept(shown));
}
