import type { Place } from "@helmgen/core";
import { WITHOUT } from "../functions/primitives.js";
import {
  call,
  choice,
  comparison,
  either,
  FALSE,
  isTrue,
  junction,
  literal,
  nilTest,
  TRUE,
} from "../model/make.js";
import { dropsNull, hasRequiredKey } from "../model/marks.js";
import { valuesGiven } from "../model/null-entries.js";
import { isTrueWhenGiven } from "../model/promises.js";
import { remember } from "../model/remember.js";
import { mapOutcomes, mappingTerm, mayHaveNullKey, mayHoldNil } from "../model/structure.js";
import type { Include, Loop, NamedTemplate, Term } from "../model/terms.js";
import { mentions, subterms } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import { decide } from "./decide.js";
import { anyHolds, assume, inside, isNullable } from "./facts.js";
import type { Scope } from "./scope.js";

/**
 * The condition under which `term` renders anything in `place`. `undefined` if no condition can say, because the
 * answer depends on a variable inside the term.
 */
export function presence(term: Term, scope: Scope, place: Place): Term | undefined {
  if (term.neverEmpty) return TRUE;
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
    // Only Helm can tell what a hand-written block lets through.
    case "annotated":
      return term.attributes.block ? undefined : presence(term.body, scope, place);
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
  if (term.kind === "include")
    return term.template.overridable || !isTrue(bodyPresence(term.template, scope));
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
      return anyOf(term.parts, scope, (part) => presence(withoutNullsForPresence(part), scope, "entries"));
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
      return valueContents(term, scope);
  }
}

function valueContents(term: Term, scope: Scope): Term {
  if (hasRequiredKey(term.type)) return isNullable(term, scope) ? term : TRUE;
  return mayHaveNullKey(term) || (scope.registry.owner && dropsNull(term.type)) ? hasEntry(term) : term;
}

const entryTests = new WeakMap<Term, Term>();

/** The same term each time, so that what it shows holds below it. */
function hasEntry(map: Term): Term {
  return remember(entryTests, map, () => valuesGiven(map));
}

const ONE_ENTRY = mappingTerm([{ key: "key", value: TRUE }]);

/** `merge()` leaves out a value's nulls, so a part that has only those gives nothing. */
function withoutNullsForPresence(part: Term): Term {
  return mapOutcomes(part, (term) =>
    term.kind !== "merge" && mayHoldNil(term) && !hasRequiredKey(term.type)
      ? choice(hasEntry(term), ONE_ENTRY)
      : term,
  );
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
  if (inner && item !== key && isCollection(over.type) && isPresenceOf(item, decide(inner, scope)))
    return over.type.kind === "list"
      ? call({ ...WITHOUT, takes: ["list", "asIs"] }, over, literal(null))
      : hasEntry(over);
  if (!inner || mentions(inner, item) || mentions(inner, key)) return undefined;
  const runs = item === key ? comparison("gt", over, literal(0)) : decide(over, scope);
  return junction("and", [runs, inner]);
}

function isPresenceOf(item: Term, condition: Term): boolean {
  if (condition === item) return isTrueWhenGiven(item);
  return condition.kind === "nilTest" && condition.test === "present" && condition.of === item;
}

/** The condition under which a named template gives anything. It knows nothing of the conditions around its calls. */
export function bodyPresence(template: NamedTemplate, scope: Scope): Term | undefined {
  return remember(bodyPresences, template, () => presence(template.body, inside(scope), "body"));
}

/** The same, if a call can test it by itself. It is not so where the body may be replaced, or has arguments. */
export function repeatablePresence(template: NamedTemplate, scope: Scope): Term | undefined {
  const test =
    template.overridable || template.parameters.size > 0 ? undefined : bodyPresence(template, scope);
  return test && !isTrue(test) && isShort(test) ? test : undefined;
}

const bodyPresences = new WeakMap<NamedTemplate, Term | undefined>();
const bodyContents = new WeakMap<NamedTemplate, Term | undefined>();

/** Whether a named template's own condition is short enough to repeat at its calls. */
export function isShort(condition: Term): boolean {
  let count = 0;
  const isLong = (term: Term): boolean => ++count > 60 || subterms(term).some(isLong);
  return !isLong(condition);
}

function includeContents(term: Include, scope: Scope): Term {
  const { body, overridable, parameters } = term.template;
  if (overridable || !isCollection(body.type)) return term;
  const inner = remember(bodyContents, term.template, () => contents(body, inside(scope)));
  if (inner && (isTrue(inner) || (parameters.size === 0 && isShort(inner)))) return inner;
  return mayHaveNullKey(term) ? hasEntry(term) : term;
}
