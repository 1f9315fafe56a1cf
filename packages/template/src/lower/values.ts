import { type AnyNode, attributes, mapping, type Place, raw, splice } from "@helmgen/core";
import { choice, isTrue, variable } from "../model/make.js";
import { dropsNull } from "../model/marks.js";
import { binding, loop, mappingTerm } from "../model/structure.js";
import type { Choice, Include, Term } from "../model/terms.js";
import { ANY, contentOf, isCollection, isKeyed, STRING, withNullable } from "../model/types.js";
import { asText, isSmallCount } from "./as-text.js";
import { actionText, apply, type Code, constant, pipe } from "./code.js";
import { asInteger, coerce } from "./coerce.js";
import { decide } from "./decide.js";
import { expression } from "./expression.js";
import { inside, isNullable } from "./facts.js";
import { exactJson, fragileAt, NO_VALUE } from "./fragile.js";
import { includeCall } from "./includes.js";
import { lower } from "./nodes.js";
import { exactlyWithoutNulls, keepsEntry, yamlWithoutNulls } from "./null-free.js";
import { MAY_BE_NULL, outlinedSplice } from "./outline.js";
import { isInline, presence } from "./presence.js";
import { lowerPrintedText } from "./printed-text.js";
import { fault, type Scope } from "./scope.js";

/** The node for a term whose value one pipeline gives. Its type decides how it is printed. */
export function lowerValue(term: Term, scope: Scope, place: Place): AnyNode {
  const printed = term.kind === "parsed" && lowerPrintedText(term, scope, place);
  if (printed) return printed;
  if (isInline(term, place)) return lowerInline(term, scope, place);
  if (place === "document" && term.type.kind === "list") {
    const item = variable("document", "a document", contentOf(term.type));
    return lower(loop(term, item, variable("index", "an index", ANY), item), scope, place);
  }
  if (place === "document" && term.type.kind === "any" && isComputation(term)) {
    // It is needed four times, and may be a whole `tpl`.
    const manifest = variable("manifest", "a manifest", term.type);
    return lower(binding(manifest, term, manifest), scope, place);
  }
  const guard = guardOf(term, scope, place);
  if (guard) return lower(guard, scope, place);
  const lowered = lowerPresent(term, scope, place);
  return term.kind === "pipeline" && term.printsNull
    ? lowered.set(attributes({ [MAY_BE_NULL]: true }))
    : lowered;
}

/** The choice that leaves out a value where it is absent. */
export function guardOf(term: Term, scope: Scope, place: Place): Choice | undefined {
  const test = presence(term, scope, place);
  return test && !isTrue(decide(test, scope)) ? choice(test, term, undefined, true) : undefined;
}

function isComputation({ kind }: Term): boolean {
  return kind === "call" || kind === "fallback" || kind === "tpl" || kind === "reduce";
}

function lowerPresent(term: Term, scope: Scope, place: Place): AnyNode {
  if (place === "document" && !isCollection(term.type)) return lowerManifest(term, scope);
  if (!isCollection(term.type)) return raw(scalarSource(term, scope));
  if (needsJson(term, scope)) {
    const value = coerce(term, "value", scope);
    const data = scope.registry.owner && dropsNull(term.type) ? exactlyWithoutNulls(value, scope) : value;
    const json = actionText(exactJson(data, fragileAt(term, scope)));
    return place === "document" ? splice(json) : raw(`{{ ${json} }}`);
  }
  const yaml = yamlSplice(term, scope, false);
  // A splice directly in a list would be several items.
  return place === "item" ? mapping().append(yaml) : yaml;
}

/** Helm refuses a document that is a string, so a string in that place can only be the text of manifests. */
function lowerManifest(term: Term, scope: Scope): AnyNode {
  const code = expression(term, scope);
  if (term.type.kind === "string") return splice(actionText(code));
  if (term.type.kind !== "any")
    throw fault(scope, "WRONG_TYPE", `a document cannot be of type ${term.type.kind}`);
  const isText = apply("kindIs", constant("string"), code);
  return splice(actionText(apply("ternary", code, apply("toYaml", code), isText)));
}

/** The entries or items of a value, among others. YAML has no way to put `{}` or `[]` there. */
function lowerInline(term: Term, scope: Scope, place: Place): AnyNode {
  const { type } = term;
  if (type.kind !== "any" && (place === "items" ? type.kind !== "list" : !isKeyed(type))) {
    throw fault(
      scope,
      "WRONG_TYPE",
      `a ${place === "items" ? "list" : "map"} is needed here, and this is of type ${type.kind}`,
    );
  }
  if (needsJson(term, scope)) return lower(memberByMember(term, place), scope, place);
  if (isTrue(decide(term, scope))) return yamlSplice(term, scope, true);
  return lower(choice(term, term, undefined, true), scope, place);
}

/** Whether `toYaml` would alter one of the program's own strings in a collection. */
function needsJson(term: Term, scope: Scope): boolean {
  const printsItself = term !== scope.dot && (term.kind === "include" || term.kind === "parsed");
  return !printsItself && fragileAt(term, scope).length > 0;
}

/** JSON cannot stand among other entries or items, but that of each member can. */
function memberByMember(collection: Term, place: Place): Term {
  const [key, value] = [
    variable("key", "a key", STRING),
    variable("value", "a value", withNullable(ANY, dropsNull(collection.type))),
  ];
  return loop(collection, value, key, place === "items" ? value : mappingTerm([{ key, value }]));
}

function yamlSplice(term: Term, scope: Scope, inline: boolean): AnyNode {
  return outlinedSplice(actionText(yamlCode(term, scope, inline)), term, scope);
}

function yamlCode(term: Term, scope: Scope, inline: boolean): Code {
  if (term !== scope.dot && term.kind === "include" && isCollection(term.type))
    return includeCall(term, scope);
  if (term !== scope.dot && term.kind === "parsed" && term.printed) return expression(term.text, scope);
  if (!scope.registry.owner || !dropsNull(term.type)) return apply("toYaml", coerce(term, "value", scope));
  const yaml = yamlWithoutNulls(expression(term, scope), scope);
  return inline || keepsEntry(term, scope) ? yaml : pipe(yaml, "default", constant("{}"));
}

/** The action that prints `term` as a YAML scalar. */
export function scalarSource(term: Term, scope: Scope): string {
  return `{{ ${actionText(scalarCode(term, scope))} }}`;
}

function scalarCode(term: Term, scope: Scope): Code {
  const fragile = fragileAt(term, scope);
  switch (term.type.kind) {
    case "string":
      return fragile.includes(NO_VALUE)
        ? exactJson(asText(term, scope), fragile)
        : pipe(asText(term, scope), "quote");
    case "integer":
      return isSmallCount(term, scope) ? expression(term, scope) : asInteger(term, scope);
    case "boolean":
      return expression(term, scope);
    default:
      if (printsOneScalar(term, scope)) return includeCall(term, scope);
      // JSON is YAML, fits on one line, and keeps the type that the user gave.
      return exactJson(expression(term, scope), fragile);
  }
}

/** Whether `term` calls a named template whose whole output is one line of JSON, which needs no reading back. */
function printsOneScalar(term: Term, scope: Scope): term is Include {
  if (term === scope.dot || term.kind !== "include" || term.template.overridable) return false;
  const { body } = term.template;
  return (isComputation(body) || body.kind === "field") && !isNullable(body, inside(scope));
}
