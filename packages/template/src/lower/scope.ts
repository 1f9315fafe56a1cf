import type { ErrorCodes, HelmgenError, Origin } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import { freeName } from "../model/names.js";
import type { Fact, Term, Variable } from "../model/terms.js";
import { firstWord, nodesOf, parseAction } from "../syntax/fragments.js";
import type { Registry } from "./registry.js";
import { pathOf, type Trail } from "./trail.js";

/** All that depends on where in a template a term stands. */
export interface Scope {
  readonly registry: Registry;
  readonly trail: Trail;
  readonly origin: Origin | undefined;
  /** What `.` is: the template's own argument, the value of a term, or something that we do not track. */
  readonly dot: "top" | Term | undefined;
  /** The way from the template's argument to Helm's context: `""`, or `root` beside other arguments. */
  readonly context: string;
  /** `$name` for a variable, `name` for an argument. */
  readonly variables: ReadonlyMap<Variable, string>;
  /** Variable names that enclosing hand-written actions declare. */
  readonly reserved: readonly string[];
  readonly facts: ReadonlyMap<Term, Fact>;
  /** A variable to set whenever the collection around this term gains a member. */
  readonly flag: string | undefined;
  /** The names of the flags and bound values of this template so far. Each is declared once. */
  readonly declared: Set<string>;
  /** This runs in a subchart's context. */
  readonly foreign: boolean;
  /** The pieces of the program's own strings that Helm would alter, and that a variable here may hold. */
  readonly fragile: readonly string[];
  /** The value goes to code that tells an integer from a float, such as a hand-written template. */
  readonly keepsIntegers: boolean;
}

/** The scope at the top of a file or named template. */
export function topScope(registry: Registry, trail?: Trail): Scope {
  return {
    registry,
    trail,
    origin: undefined,
    dot: "top",
    context: "",
    variables: new Map(),
    reserved: [],
    facts: new Map(),
    flag: undefined,
    declared: new Set(),
    foreign: false,
    fragile: [],
    keepsIntegers: false,
  };
}

export function descend(scope: Scope, step: string | number): Scope {
  // Spelt out, as this runs for every node and a spread takes several times as long.
  const {
    registry,
    trail,
    origin,
    dot,
    context,
    variables,
    reserved,
    facts,
    flag,
    declared,
    foreign,
    fragile,
    keepsIntegers,
  } = scope;
  return {
    registry,
    trail: { step, parent: trail },
    origin,
    dot,
    context,
    variables,
    reserved,
    facts,
    flag,
    declared,
    foreign,
    fragile,
    keepsIntegers,
  };
}

/** The scope under a hand-written action, which may move the dot and declare variables. */
export function underAction(scope: Scope, action: string): Scope {
  if (!action) return scope;
  const parsed = parseAction(action);
  const keyword = parsed?.kind === "else" ? parsed.keyword : firstWord(action);
  const names = nodesOf(parsed).flatMap((node) => (node.kind === "variable" ? node.name : []));
  const dot = keyword === "range" || keyword === "with" ? undefined : scope.dot;
  return { ...scope, dot, reserved: [...scope.reserved, ...names] };
}

/** Gives a variable a name that hides no other. */
export function declare(
  scope: Scope,
  variable: Variable,
  hint = variable.hint,
): [name: string, scope: Scope] {
  const taken = new Set([...scope.variables.values(), ...scope.reserved, ...scope.declared]);
  const name = hint === "_" ? "$_" : freeName(`$${hint}`, (candidate) => taken.has(candidate));
  return [name, { ...scope, variables: new Map(scope.variables).set(variable, name) }];
}

export function fault(scope: Scope, code: ErrorCodes["template"], reason: string): HelmgenError {
  return new TemplateError(code, reason, { path: pathOf(scope.trail), origin: scope.origin });
}

/** The key nearest to this place, for the names of things that are made for it. */
export function nearestKey(scope: Scope): string | undefined {
  return pathOf(scope.trail).findLast((step) => typeof step === "string");
}
