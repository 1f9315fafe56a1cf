import { TO_JSON } from "../functions/primitives.js";
import { CONTEXT, call, concat, nilTest } from "../model/make.js";
import { binding, listTerm } from "../model/structure.js";
import type { Fallback, Reduce, Tpl } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import { apply, type Code, constant, pipe } from "./code.js";
import { asText, coerce } from "./coerce.js";
import { ternary } from "./conditions.js";
import { expression } from "./expression.js";
import { RENDER_STRINGS } from "./helpers.js";
import { hoist } from "./includes.js";
import type { Scope } from "./scope.js";

// Go's ways to write the terms that it has no word for.

/** Helm's `default` also drops `false` and `0`, so it is only right for strings. */
export function usesDefault({ value, test }: Fallback): boolean {
  return test === "set" && value.type.kind === "string";
}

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
  if (of.type.kind === "string") return apply("tpl", asText(of, scope), expression(CONTEXT, scope));
  const input = apply(
    "dict",
    constant("root"),
    expression(CONTEXT, scope),
    constant("value"),
    coerce(of, "value", scope),
  );
  return fromJsonItem(apply("include", constant(scope.registry.helper(RENDER_STRINGS)), input));
}

/** Helm can parse only a map or a list, so any other value travels as the one item of a list. */
function fromJsonItem(json: Code): Code {
  return pipe(pipe(json, "fromJsonArray"), "first");
}
