import type { Need } from "../functions/entry.js";
import { concat, isExact, variable } from "../model/make.js";
import { itemName } from "../model/names.js";
import { loop } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { ANY, contentOf, isCollection, isKeyed, isNumeric } from "../model/types.js";
import { asText } from "./as-text.js";
import { apply, type Code, constant, EMPTY_LIST, EMPTY_MAP, pipe } from "./code.js";
import { truthValue } from "./conditions.js";
import { expression, structureCode } from "./expression.js";
import { isNullable } from "./facts.js";
import { TO_TEXTS } from "./helpers.js";
import { withoutNulls } from "./null-free.js";
import type { Scope } from "./scope.js";

/** Code for `term` in the form that a Go function needs. */
export function coerce(term: Term, need: Need, scope: Scope): Code {
  switch (need) {
    case "text":
    case "pattern":
      return asText(term, scope);
    case "int":
      return term.kind === "literal" && isExact(term)
        ? constant(term.value)
        : apply("int", expression(term, scope));
    case "integer":
      return asInteger(term, scope);
    case "float":
      return asFloat(term, scope);
    case "bool":
      return truthValue(term, scope);
    case "list":
      return orElse(term, EMPTY_LIST, scope);
    case "map":
      return orElse(term, EMPTY_MAP, scope);
    case "texts":
      return asTexts(term, scope);
    case "ownTexts":
      return isOwnList(term, scope) ? asTexts(term, scope) : apply("concat", asTexts(term, scope));
    case "items":
      return term.kind === "list" || isValuesPath(term)
        ? coerce(term, "list", scope)
        : apply("concat", coerce(term, "list", scope));
    case "withoutNulls":
      return withoutNulls(term, scope);
    case "printable": {
      // Go would print a large number from a file with an exponent, and nil as a word.
      const code = expression(term, scope);
      const isSpecial = apply(
        "has",
        apply("kindOf", code),
        apply("list", ...["float64", "int64", "int", "bool"].map(constant)),
      );
      return apply("ternary", apply("toJson", code), pipe(code, "default", constant("")), isSpecial);
    }
    case "sized":
      if (isKeyed(term.type)) return coerce(term, "map", scope);
      return coerce(term, term.type.kind === "list" || term.type.kind === "any" ? "list" : "text", scope);
    case "number":
    case "value":
      if (term.type.kind === "list") return orElse(term, EMPTY_LIST, scope);
      return term.type.kind === "map" ? orElse(term, EMPTY_MAP, scope) : expression(term, scope);
    case "comparable":
      return term.type.kind === "list"
        ? asData(term, scope)
        : pipe(pipe(coerce(term, "list", scope), "toJson"), "fromJsonArray");
    case "data":
      return asData(term, scope);
    case "format":
      if (term.type.kind === "integer") return asInteger(term, scope);
      if (term.type.kind === "number") return asFloat(term, scope);
      return term.type.kind === "string" ? asText(term, scope) : coerce(term, "value", scope);
    case "asIs":
      return structureCode(term, scope, "asIs") ?? expression(term, scope);
  }
}

function orElse(term: Term, empty: Code, scope: Scope): Code {
  const code = expression(term, scope);
  if (code.kind === "nil") return empty;
  return isNullable(term, scope) ? pipe(code, "default", empty) : code;
}

function isValuesPath(term: Term): boolean {
  return term.kind === "field" ? isValuesPath(term.of) : term.kind === "root" && term.name === "Values";
}

/** `sortAlpha` sorts a Go slice of strings where it is, and copies any other list. */
function isOwnList(term: Term, scope: Scope): boolean {
  if (isValuesPath(term) || ["list", "loop", "include"].includes(term.kind)) return true;
  return term !== scope.dot && term.kind === "call" && !term.callee.passes;
}

function asTexts(term: Term, scope: Scope): Code {
  const content = contentOf(term.type);
  if (content.kind === "string" && !content.nullable) return coerce(term, "list", scope);
  if (term.type.kind === "any")
    return pipe(
      apply("include", constant(scope.registry.helper(TO_TEXTS)), expression(term, scope)),
      "fromJsonArray",
    );
  const item = variable(itemName(term), "an item", content);
  return expression(loop(term, item, variable("index", "an index", ANY), concat([item])), scope);
}

export function asInteger(term: Term, scope: Scope): Code {
  const code = expression(term, scope);
  return isExact(term) ? code : pipe(code, "int64");
}

function asFloat(term: Term, scope: Scope): Code {
  const code = expression(term, scope);
  if (code.kind !== "number" || term.kind !== "literal") return apply("float64", code);
  return /^-?\d+$/.test(code.text) ? { ...code, text: `${code.text}.0` } : code;
}

/** With all numbers as floats, since Go finds 1 from a file and 1 from `--set` unequal. */
function asData(term: Term, scope: Scope): Code {
  const code = coerce(term, "value", scope);
  const { kind } = isCollection(term.type) ? contentOf(term.type) : term.type;
  if (kind === "string" || kind === "boolean") return code;
  if (isNumeric(term.type) && !isNullable(term, scope)) return asFloat(term, scope);
  if (term.type.kind === "list") return pipe(pipe(code, "toJson"), "fromJsonArray");
  return pipe(pipe(pipe(apply("list", code), "toJson"), "fromJsonArray"), "first");
}
