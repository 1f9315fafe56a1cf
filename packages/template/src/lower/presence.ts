import type { Place } from "@helmgen/core";
import { comparison, either, FALSE, isTrue, junction, literal, nilTest, TRUE } from "../model/make.js";
import type { Include, Loop, Term } from "../model/terms.js";
import { mentions } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import { decide } from "./decide.js";
import { anyHolds, assume, inside, isNullable } from "./facts.js";
import type { Scope } from "./scope.js";

/**
 * The condition under which `term` renders anything in `place`. `undefined` if no condition can say, because the
 * answer depends on a variable inside the term.
 */
export function presence(term: Term, scope: Scope, place: Place): Term | undefined {
  switch (term.kind) {
    case "choice": {
      const condition = decide(term.condition, scope);
      const yes = presence(term.body, assume(scope, term.condition), place);
      const no = term.otherwise
        ? presence(term.otherwise, assume(scope, term.condition, false), place)
        : FALSE;
      if (condition.kind === "literal") return condition.value ? yes : no;
      return yes && no && either(condition, yes, no);
    }
    case "binding": {
      const inner = presence(term.body, scope, place);
      return inner && mentions(inner, term.variable) ? undefined : inner;
    }
    // A hand-written block is the author's to reason about, and a failure ends the render.
    case "annotated":
      return term.attributes.block ? TRUE : presence(term.body, scope, place);
    case "statement":
      return TRUE;
    case "native":
      return term.type.kind === "never" ? FALSE : TRUE;
    case "spread":
      return presence(term.of, scope, "items");
    default:
      if (isInline(term, place)) return contents(term, scope);
      return mayBeAbsent(term, scope) ? nilTest("present", term) : TRUE;
  }
}

/** Whether the members of `term` stand among those of its parent. */
export function isInline(term: Term, place: Place): boolean {
  if (place === "entries" || place === "items") return true;
  return term.kind === "loop" && term.type.kind === "list" && (place === "item" || place === "document");
}

/** A list or map that is nil counts as empty. Anything else that is nil is left out. */
function mayBeAbsent(term: Term, scope: Scope): boolean {
  if (term.kind === "literal" || !isNullable(term, scope)) return false;
  if (term.kind === "include") return !isTrue(presence(term.template.body, inside(scope), "body"));
  return term.type.kind !== "list" && term.type.kind !== "map";
}

/** The condition under which a collection has any member, or `undefined` as for `presence`. */
export function contents(term: Term, scope: Scope): Term | undefined {
  if (scope.facts.get(term) === "truthy") return TRUE;
  switch (term.kind) {
    case "mapping":
      return anyOf(term.members, scope, ({ key, value }) =>
        presence(value, scope, key === undefined ? "entries" : "value"),
      );
    case "list":
      return anyOf(term.items, scope, (item) => presence(item, scope, "item"));
    case "merge":
      return anyOf(term.parts, scope, (part) => presence(part, scope, "entries"));
    case "loop":
      return loopContents(term, scope);
    case "choice":
    case "binding":
    case "annotated":
      return presence(term, scope, term.type.kind === "list" ? "items" : "entries");
    case "include":
      return includeContents(term, scope);
    case "literal":
      return FALSE;
    default:
      return hasRequiredField(term) && !isNullable(term, scope) ? TRUE : term;
  }
}

export function hasRequiredField({ type }: Term): boolean {
  for (const field of type.fields?.values() ?? []) if (!field.nullable) return true;
  return false;
}

function anyOf<T>(
  members: readonly T[],
  scope: Scope,
  testOf: (member: T) => Term | undefined,
): Term | undefined {
  const tests: (Term | undefined)[] = [];
  for (const member of members) {
    const test = testOf(member);
    if (isTrue(test)) return TRUE;
    tests.push(test);
  }
  if (!tests.every((test) => test !== undefined)) return undefined;
  const any = junction("or", tests);
  return any.kind === "logic" && any.operator === "or" && anyHolds(any.operands, scope) ? TRUE : any;
}

function loopContents({ over, item, key, body, type }: Loop, scope: Scope): Term | undefined {
  const inner = presence(body, scope, type.kind === "map" ? "entries" : "item");
  if (!inner || mentions(inner, item) || mentions(inner, key)) return undefined;
  const runs = item === key ? comparison("gt", over, literal(0)) : decide(over, scope);
  return junction("and", [runs, inner]);
}

function includeContents(term: Include, scope: Scope): Term {
  const { body, overridable, parameters } = term.template;
  if (overridable || !isCollection(body.type)) return term;
  const inner = contents(body, inside(scope));
  return inner && (isTrue(inner) || parameters.size === 0) ? inner : term;
}
