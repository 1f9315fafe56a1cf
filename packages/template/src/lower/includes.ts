import { type AnyNode, raw } from "@helmgen/core";
import type { Need } from "../functions/entry.js";
import { takesArgumentForContext } from "../model/handwritten.js";
import { CONTEXT, choice, nilTest, variable } from "../model/make.js";
import { freeName } from "../model/names.js";
import { remember } from "../model/remember.js";
import { mapOutcomes } from "../model/structure.js";
import type { Include, NamedTemplate, Term, Variable } from "../model/terms.js";
import { anywhere, mentions } from "../model/traverse.js";
import { ANY, isCollection, mapOf } from "../model/types.js";
import { ASSEMBLED, assembly, needsAssembly } from "./assembly.js";
import { apply, assignment, type Code, constant, EMPTY_MAP } from "./code.js";
import { coerce } from "./coerce.js";
import { ternary } from "./conditions.js";
import { expression } from "./expression.js";
import { inside, isNullable } from "./facts.js";
import { fragileAt, fragileIn } from "./fragile.js";
import { lower } from "./nodes.js";
import { keptInContext } from "./once.js";
import { decode, printsText } from "./output-format.js";
import { nearestKey, type Scope, topScope } from "./scope.js";
import { definitionText } from "./text.js";
import { trailOf } from "./trail.js";

/** `include "name" argument`: the template's output, as text. */
export function includeCall({ template, args }: Include, scope: Scope): Code {
  const values = new Map<string, Code>();
  for (const [name, value] of args) {
    const need = template.isPart ? undefined : needOf(template.parameters.get(name));
    values.set(name, need ? coerce(value, need, scope) : expression(value, scope));
  }
  const fragile = [...new Set([...args.values()].flatMap((value) => fragileAt(value, scope)))];
  return callCode(gather(template, scope, fragile), template, values, scope);
}

const careful = new WeakMap<NamedTemplate, Map<string, NamedTemplate>>();

/** A template whose arguments hold `fragile` pieces is compiled for them, as for arguments of another type. */
function variantFor(template: NamedTemplate, fragile: readonly string[]): NamedTemplate {
  if (fragile.length === 0 || template.overridable) return template;
  return remember(
    remember(careful, template, () => new Map()),
    fragile.join(""),
    () => ({ ...template, original: template.original ?? template }),
  );
}

/** The value of a named template's call. */
export function includeValue(term: Include, scope: Scope): Code {
  const value = decode(includeCall(term, scope), term.template, inside(scope));
  const isBareOrAbsent = isNullable(term, scope) && printsText(term.template, inside(scope));
  return isBareOrAbsent ? ternary(value, constant(null), nilTest("present", term), scope) : value;
}

/** Adds a named template to the registry, and gives the name that it has there. */
export function gather(template: NamedTemplate, scope: Scope, fragile: readonly string[] = []): string {
  const { registry } = scope;
  return registry.named(variantFor(template, fragile), scope, () =>
    lowerBody(template, {
      ...topScope(registry, trailOf([`define(${template.name})`])),
      foreign: scope.foreign,
      fragile: template.overridable ? [] : fragile,
    }),
  );
}

/** Moves `term` into a named template of its own, and gives the value of a call to it. */
export function hoist(term: Term, scope: Scope): Code {
  if (needsAssembly(term, scope)) return assembled(term, scope);
  const parameters = new Map<string, Variable>();
  const values = new Map<string, Code>();
  for (const variable of scope.variables.keys()) {
    if (!mentions(term, variable)) continue;
    const name = freeName(variable.hint, (candidate) => parameters.has(candidate));
    parameters.set(name, variable);
    values.set(name, expression(variable, scope));
  }

  const template: NamedTemplate = {
    name: nearestKey(scope) ?? "value",
    parameters,
    body: absentWhereNil(term),
    isPart: true,
  };
  const { trail, origin, facts, foreign, fragile, keepsIntegers } = scope;
  const kept = { trail, origin, facts, foreign, fragile, keepsIntegers };
  const body = lowerBody(template, { ...topScope(scope.registry), ...kept });
  return decode(callCode(scope.registry.part(template.name, body), template, values, scope), template, scope);
}

/** Go works out arguments from left to right, so one pipeline can make a map, have it filled, and read it. */
function assembled(term: Term, scope: Scope): Code {
  const out = variable("out", "a result", mapOf(ANY));
  const taken = new Set([...scope.declared, ...scope.variables.values(), ...scope.reserved]);
  const name = freeName("$out", (candidate) => taken.has(candidate));
  const fill = hoist(assembly(term, out, scope), {
    ...scope,
    variables: new Map([...scope.variables, [out, name]]),
  });
  const filled = apply("first", apply("list", assignment([name], EMPTY_MAP), fill));
  return apply("index", filled, constant(ASSEMBLED));
}

/** A list or map that is nil would be printed as an empty one, and come back as that. */
function absentWhereNil(whole: Term): Term {
  if (!whole.type.nullable || (whole.kind !== "binding" && whole.kind !== "choice")) return whole;
  return mapOutcomes(whole, (term) =>
    term.type.nullable && isCollection(term.type) ? choice(nilTest("present", term), term) : term,
  );
}

export function lowerBody(template: NamedTemplate, start: Scope): AnyNode {
  const variables = new Map([...template.parameters].map(([name, variable]) => [variable, name]));
  const scope: Scope = {
    ...start,
    variables,
    fragile: [...new Set([...start.fragile, ...fragileIn(template.body)])],
    context:
      (template.replaces ?? template).parameters.size > 0 ? contextKey(template.replaces ?? template) : "",
  };
  const { body } = template;
  if (template.replaces && isCollection(body.type)) return lower(body, scope, "body");
  if (template.once) return raw(definitionText(keptInContext(template, printsText(template, scope)), scope));
  return printsText(template, scope) ? raw(definitionText(body, scope)) : lower(body, scope, "body");
}

function contextKey({ parameters }: NamedTemplate): string {
  return freeName("root", (name) => parameters.has(name));
}

/** None for a list or map that may be absent: the body can then tell that from an empty one. */
function needOf(parameter: Variable | undefined): Need | undefined {
  if (!parameter) return "value";
  const { kind, nullable } = parameter.type;
  if (nullable) return kind === "list" || kind === "map" ? undefined : "value";
  return kind === "string" ? "text" : kind === "boolean" ? "bool" : "value";
}

const usesContext = anywhere(({ kind }) => ["root", "native", "include", "tpl"].includes(kind));

function callCode(
  name: string,
  template: NamedTemplate,
  values: ReadonlyMap<string, Code>,
  scope: Scope,
): Code {
  const context = expression(CONTEXT, scope);
  if (template.parameters.size === 0) return apply("include", constant(name), context);

  const isTakenForContext = takesArgumentForContext(template.body);
  const needsContext = template.overridable || isTakenForContext || usesContext(template.body);
  const pairs = needsContext ? [[contextKey(template), context] as const, ...values] : [...values];
  // For hand-written code, the arguments join a copy of the context.
  const argument = isTakenForContext
    ? pairs.reduce((map, [key, code]) => apply("set", map, constant(key), code), apply("omit", context))
    : apply("dict", ...pairs.flatMap(([key, code]) => [constant(key), code]));
  return apply("include", constant(name), argument);
}
