import { TRIM, WITHOUT } from "../functions/primitives.js";
import { call, choice, comparison, FALSE, isTrue, junction, literal, TRUE } from "../model/make.js";
import { dropsNull, hasRequiredKey } from "../model/marks.js";
import { valuesGiven } from "../model/null-entries.js";
import { isTrueWhenGiven } from "../model/promises.js";
import { remember } from "../model/remember.js";
import { mapOutcomes, mappingTerm, mayHaveNullKey, mayHoldNil } from "../model/structure.js";
import type { Include, Loop, NamedTemplate, Term } from "../model/terms.js";
import { isPrintedText } from "../model/text.js";
import { mentions } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import { decide } from "./decide.js";
import { anyHolds, inside, isNullable } from "./facts.js";
import { isShort, presence } from "./presence.js";
import type { Scope } from "./scope.js";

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
    case "parsed":
      return isPrintedText(term) ? call(TRIM, term.text) : valueContents(term, scope);
    case "call":
      return ["coalesce", "default"].includes(term.callee.name) &&
        term.args.some((arg) => isTrue(decide(arg, scope)))
        ? TRUE
        : valueContents(term, scope);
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

const bodyContents = new WeakMap<NamedTemplate, Term | undefined>();

function includeContents(term: Include, scope: Scope): Term {
  const { body, overridable, parameters } = term.template;
  if (overridable || !isCollection(body.type)) return term;
  const inner = remember(bodyContents, term.template, () => contents(body, inside(scope)));
  if (inner && (isTrue(inner) || (parameters.size === 0 && isShort(inner)))) return inner;
  return mayHaveNullKey(term) ? hasEntry(term) : term;
}
