import type { Place } from "@helmgen/core";
import { either, FALSE, isTrue, nilTest, TRUE } from "../model/make.js";
import { remember } from "../model/remember.js";
import type { NamedTemplate, Term } from "../model/terms.js";
import { isPrintedText } from "../model/text.js";
import { mentions, subterms } from "../model/traverse.js";
import { contents } from "./contents.js";
import { decide } from "./decide.js";
import { assume, inside, isNullable } from "./facts.js";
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
  if (term.kind === "literal" || isPrintedText(term) || !isNullable(term, scope)) return false;
  if (term.kind === "include")
    return term.template.overridable || !isTrue(bodyPresence(term.template, scope));
  return term.type.kind !== "list" && term.type.kind !== "map";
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

/** Whether a named template's own condition is short enough to repeat at its calls. */
export function isShort(condition: Term): boolean {
  let count = 0;
  const isLong = (term: Term): boolean => ++count > 60 || subterms(term).some(isLong);
  return !isLong(condition);
}
