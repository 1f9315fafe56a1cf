import { type AnyNode, raw } from "@helmgen/core";
import type { Need } from "../functions/entry.js";
import { CONTEXT, choice, nilTest } from "../model/make.js";
import { freeName } from "../model/names.js";
import { remember } from "../model/remember.js";
import { mapOutcomes, outcomes } from "../model/structure.js";
import type { Include, NamedTemplate, Term, Variable } from "../model/terms.js";
import { anywhere, mentions, subterms } from "../model/traverse.js";
import { isCollection, isKeyed, type ValueType } from "../model/types.js";
import { apply, type Code, constant, pipe } from "./code.js";
import { coerce } from "./coerce.js";
import { expression } from "./expression.js";
import { inside, isNullable } from "./facts.js";
import { lower } from "./nodes.js";
import { keptInContext } from "./once.js";
import { nearestKey, type Scope, topScope } from "./scope.js";
import { definitionText } from "./text.js";
import { trailOf } from "./trail.js";

/** `include "name" argument`: the template's output, as text. */
export function includeCall({ template, args }: Include, scope: Scope): Code {
  const values = new Map<string, Code>();
  for (const [name, value] of args)
    values.set(
      name,
      template.isPart
        ? expression(value, scope)
        : coerce(value, needOf(template.parameters.get(name)), scope),
    );
  return callCode(gather(template, scope), template, values, scope);
}

/** The value of a named template's call. */
export function includeValue(term: Include, scope: Scope): Code {
  return decode(includeCall(term, scope), term.template, inside(scope));
}

/** Adds a named template to the registry, and gives the name that it has there. */
export function gather(template: NamedTemplate, scope: Scope): string {
  const { registry } = scope;
  return registry.named(template, scope, () =>
    lowerBody(template, topScope(registry, trailOf([`define(${template.name})`]))),
  );
}

/** Moves `term` into a named template of its own, and gives the value of a call to it. */
export function hoist(term: Term, scope: Scope): Code {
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
  };
  const { trail, origin, facts, foreign } = scope;
  const body = lowerBody(template, { ...topScope(scope.registry), trail, origin, facts, foreign });
  return decode(callCode(scope.registry.part(template.name, body), template, values, scope), template, scope);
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
  const scope: Scope = { ...start, variables, context: variables.size > 0 ? contextKey(template) : "" };
  const { body } = template;
  if (template.once) return raw(definitionText(keptInContext(template, isText(body, scope)), scope));
  return isText(body, scope) ? raw(definitionText(body, scope)) : lower(body, scope, "body");
}

/** A string, integer or boolean is printed bare, as a person would. All else is YAML. */
function isText(body: Term, scope: Scope): boolean {
  return ["string", "integer", "boolean"].includes(body.type.kind) && !isNullable(body, scope);
}

function contextKey({ parameters }: NamedTemplate): string {
  return freeName("root", (name) => parameters.has(name));
}

function needOf(parameter: Variable | undefined): Need {
  if (!parameter || parameter.type.nullable) return "value";
  return parameter.type.kind === "string" ? "text" : parameter.type.kind === "boolean" ? "bool" : "value";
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

  const needsContext = template.overridable || usesContext(template.body);
  const pairs = needsContext ? [[contextKey(template), context] as const, ...values] : [...values];
  return apply(
    "include",
    constant(name),
    apply("dict", ...pairs.flatMap(([key, code]) => [constant(key), code])),
  );
}

function decode(output: Code, template: NamedTemplate, scope: Scope): Code {
  const { body } = template;
  const { type } = body;
  if (isText(body, scope)) {
    if (type.kind === "string") return output;
    return type.kind === "integer" ? pipe(output, "int64") : apply("eq", output, constant("true"));
  }
  if (isCollection(type) && !isNullable(body, scope))
    return parseYaml(output, type, mayLoseNewlineIn(template));
  // Helm can only parse a mapping or a list, so the output becomes the one item of a list.
  const asList = pipe(pipe(output, "nindent", constant(2)), "printf", constant("-%s\n"));
  return pipe(pipe(asList, "fromYamlArray"), "first");
}

export function parseYaml(text: Code, type: ValueType, endLine: boolean): Code {
  return pipe(
    endLine ? pipe(text, "printf", constant("%s\n")) : text,
    isKeyed(type) ? "fromYaml" : "fromYamlArray",
  );
}

const losing = new WeakMap<NamedTemplate, boolean>();

function mayLoseNewlineIn(template: NamedTemplate): boolean {
  return remember(
    losing,
    template,
    () => Boolean(template.overridable || template.once) || mayLoseNewline(template.body),
  );
}

/** `toYaml` drops its last newline, which may be the end of a string. */
function mayLoseNewline(term: Term): boolean {
  return outcomes(term).some((outcome) => {
    switch (outcome.kind) {
      case "mapping":
        return outcome.members.some(({ value }) => mayLoseNewline(value));
      case "list":
      case "merge":
      case "spread":
        return subterms(outcome).some(mayLoseNewline);
      case "loop":
        return mayLoseNewline(outcome.body);
      case "include":
        return mayLoseNewlineIn(outcome.template);
      default:
        return outcome.kind === "native" || isCollection(outcome.type);
    }
  });
}
