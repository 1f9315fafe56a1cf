import { CONTEXT, choice, concat, literal } from "../model/make.js";
import { usesDefault, valuesBehind } from "../model/promises.js";
import type { Fallback, Term } from "../model/terms.js";
import { isCollection, isKeyed } from "../model/types.js";
import { apply, type Code, constant, pipe } from "./code.js";
import { asInteger } from "./coerce.js";
import { settle } from "./decide.js";
import { expression } from "./expression.js";
import { isNullable } from "./facts.js";
import { TO_TEXT } from "./helpers.js";
import { fault, type Scope } from "./scope.js";
import { hasActions } from "./text.js";

/** A Go string. Nil gives `""`, and no number has an exponent that JavaScript would not give it. */
export function asText(source: Term, scope: Scope): Code {
  const term = settle(source, scope) ?? literal("");
  if (term.kind === "literal") return constant(String(term.value ?? ""));
  if (term.type.kind === "string" && !isNullable(term, scope)) return expression(term, scope);
  if (term.kind === "tpl" && term.type.kind === "string")
    return apply("tpl", asText(term.of, scope), expression(CONTEXT, scope));
  if (term.kind === "choice") {
    const { condition, body, otherwise = literal("") } = term;
    return expression(choice(condition, concat([body]), concat([otherwise])), scope);
  }
  if (hasActions(term)) return expression(concat([term]), scope);
  if (isCollection(term.type)) {
    const what = isKeyed(term.type) ? "map" : "list";
    throw fault(scope, "WRONG_TYPE", `a ${what} cannot stand in text; use each(), fn.join() or fn.toJson()`);
  }

  // As text, `false` and `0` are not empty, so Helm's `default` keeps them.
  if (term.kind === "fallback" && isOfTexts(term))
    return pipe(asText(term.value, scope), "default", asText(term.other, scope));

  const code = expression(term, scope);
  if (term.type.kind === "string") return pipe(code, "default", constant(""));
  if (isNullable(term, scope) || term.type.kind === "any" || term.type.kind === "scalar") {
    return apply("include", constant(scope.registry.helper(TO_TEXT)), code);
  }
  if (term.type.kind === "number") return pipe(code, "toJson");
  return pipe(term.type.kind === "integer" ? asInteger(term, scope) : code, "toString");
}

/** Whether both sides of a fallback can stand in text, where it has no `default` as it is. */
function isOfTexts(term: Fallback): boolean {
  const isPlain = (side: Term): boolean =>
    !isCollection(side.type) && (side.type.kind === "string" || !hasActions(side));
  return (
    term.test === "set" &&
    !(usesDefault(term) && term.type.kind === "string") &&
    isPlain(term.value) &&
    isPlain(term.other)
  );
}

/** Code for `term` as part of a text, with the `printf` verb that prints it. */
export function asPrintable(term: Term, scope: Scope): [verb: string, code: Code] {
  if (!isNullable(term, scope) && term.type.kind === "integer")
    return isSmallCount(term, scope) ? ["%v", expression(term, scope)] : ["%d", asInteger(term, scope)];
  if (!isNullable(term, scope) && term.type.kind === "boolean") return ["%t", expression(term, scope)];
  return ["%s", asText(term, scope)];
}

/** Helm reads a number from a file as a float, which Go prints with an exponent from here on. */
const FIRST_EXPONENT = 1_000_000;

/** Whether the chart's schema keeps an integer where it prints right with no cast, as it does a port. */
export function isSmallCount(term: Term, scope: Scope): boolean {
  if (!scope.registry.owner) return false;
  const { minimum, maximum } = (valuesBehind(term) && term.type.schema) ?? {};
  return (
    typeof minimum === "number" && typeof maximum === "number" && minimum > 0 && maximum < FIRST_EXPONENT
  );
}
