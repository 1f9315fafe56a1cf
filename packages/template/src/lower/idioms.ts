import { TO_JSON } from "../functions/primitives.js";
import { DEEPEST } from "../model/defaults.js";
import { CONTEXT, call, concat, nilTest } from "../model/make.js";
import { usesDefault } from "../model/promises.js";
import { binding, listTerm } from "../model/structure.js";
import type { Fallback, Reduce, Tpl } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import type { ValueType } from "../model/types.js";
import { isCollection, isKeyed, isNumeric } from "../model/types.js";
import { apply, type Code, constant, EMPTY_LIST, EMPTY_MAP, pipe } from "./code.js";
import { coerce } from "./coerce.js";
import { ternary } from "./conditions.js";
import { expression } from "./expression.js";
import { isNullable } from "./facts.js";
import { RENDER_STRINGS } from "./helpers.js";
import { hoist } from "./includes.js";
import type { Scope } from "./scope.js";

// Go's ways to write the terms that it has no word for.

export function fallbackCode(term: Fallback, scope: Scope): Code {
  const { value, other, test } = term;
  if (!usesDefault(term))
    return ternary(coerce(value, "asIs", scope), coerce(other, "value", scope), nilTest(test, value), scope);
  // `default` works out both sides, and `or` does not.
  if (canFail(other)) return apply("or", coerce(value, "value", scope), coerce(other, "value", scope));
  const otherwise = coerce(other, "value", scope);
  return pipe(coerce(value, "value", scope), "default", otherwise);
}

/** A named template runs the loop, and hands its result back as JSON. */
export function reduceCode({ result, initial, steps }: Reduce, scope: Scope): Code {
  const json = call({ ...TO_JSON, takes: ["asIs"] }, listTerm([result]));
  return fromJsonItem(hoist(binding(result, initial, concat([steps, json])), scope));
}

export function tplCode({ of }: Tpl, scope: Scope): Code {
  if (of.type.kind === "string" || scope.facts.get(of) === "string") {
    const rendered = apply("tpl", expression(of, scope), expression(CONTEXT, scope));
    return isNullable(of, scope) ? apply("and", expression(of, scope), rendered) : rendered;
  }
  const input = apply(
    "dict",
    constant("root"),
    expression(CONTEXT, scope),
    constant("value"),
    expression(of, scope),
  );
  return fromJsonItem(apply("include", constant(scope.registry.helper(RENDER_STRINGS)), input));
}

/** Helm can parse only a map or a list, so any other value travels as the one item of a list. */
function fromJsonItem(json: Code): Code {
  return pipe(pipe(json, "fromJsonArray"), "first");
}

/** Under `helm lint`, `required` gives `""` and goes on. What reads its result must then find one of the right type. */
export function survivingLint(code: Code, type: ValueType): Code {
  return isCollection(type) || type.kind === "boolean" ? pipe(code, "default", zeroOf(type, 0)) : code;
}

function zeroOf(type: ValueType, depth: number): Code {
  if (type.kind === "list") return EMPTY_LIST;
  if (!isKeyed(type)) return constant(type.kind === "boolean" ? false : isNumeric(type) ? 0 : "");
  const needed = [...(type.fields ?? [])].filter(([, { nullable }]) => !nullable && depth < DEEPEST);
  return needed.length > 0
    ? apply("dict", ...needed.flatMap(([key, field]) => [constant(key), zeroOf(field, depth + 1)]))
    : EMPTY_MAP;
}
