import { type AnyNode, definition } from "@helmgen/core";
import { takesArgumentForContext } from "../model/handwritten.js";
import { include } from "../model/include.js";
import type { NamedTemplate, Override } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { isCollection, isKeyed, isNumeric } from "../model/types.js";
import { isNullable } from "./facts.js";
import { lowerBody } from "./includes.js";
import type { Scope } from "./scope.js";
import { fault, topScope } from "./scope.js";

/** The subchart's calls are compiled already, so the new body must take their argument, and print as they expect. */
export function lowerOverride({ name, body }: Override, outer: Scope): AnyNode {
  const scope = { ...topScope(outer.registry, outer.trail), origin: outer.origin, foreign: true };
  const replaces = scope.registry.owner?.findOverridden?.(name);
  const template: NamedTemplate = { name, parameters: new Map(), body, replaces };
  const misfit = replaces && misfitOf(template, replaces, scope);
  if (misfit) scope.registry.warnings.push(fault(scope, "OVERRIDE_MISFIT", `"${name}" ${misfit}`));
  return definition(name, lowerBody(withContextAsDot(template), scope));
}

/** Where the calls pass arguments, hand-written code that reads Helm's context moves to a template that gets it. */
function withContextAsDot(template: NamedTemplate): NamedTemplate {
  const { body, replaces } = template;
  if (!replaces?.parameters.size || !takesArgumentForContext(body)) return template;
  const part: NamedTemplate = { name: replaces.name, parameters: new Map(), body, isPart: true };
  return { ...template, body: include(part, new Map()) };
}

function misfitOf({ body }: NamedTemplate, target: NamedTemplate, scope: Scope): string | undefined {
  const [expected, given] = [target.body.type, body.type];
  const family = (type: ValueType): string =>
    isNumeric(type) ? "number" : isKeyed(type) ? "map" : type.kind;
  const isOpen = [expected, given].some(
    ({ kind }) => kind === "any" || kind === "scalar" || kind === "never",
  );
  const becomesText = expected.kind === "string" && !isCollection(given);
  if (!isOpen && !becomesText && family(expected) !== family(given))
    return `is read as a ${family(expected)}, and this override gives a ${family(given)}`;
  const mustBeThere = !isCollection(expected) && !isNullable(target.body, scope);
  return mustBeThere && isNullable(body, scope)
    ? "always gives a value, and this override may give none; use fallback()"
    : undefined;
}
