import type { AnyNode, Place } from "@helmgen/core";
import { dropsNull } from "../model/marks.js";
import { outcomes } from "../model/structure.js";
import type { Choice, Include, Term } from "../model/terms.js";
import { anywhere, isPath } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import { asOwnTest, controlOf } from "./blocks.js";
import { type Code, pipeline } from "./code.js";
import { ownCondition } from "./conditions.js";
import { expression } from "./expression.js";
import { assume } from "./facts.js";
import { includeCall } from "./includes.js";
import { yamlWithoutNulls } from "./null-free.js";
import { outlinedSplice } from "./outline.js";
import type { Scope } from "./scope.js";

/** `with include …` around `{{ . }}`, for a value whose guard only asks whether its YAML has any text. */
export function splicedIfAny(term: Choice, scope: Scope, place: Place): AnyNode | undefined {
  if (term.otherwise || (place !== "value" && place !== "entries")) return undefined;
  const text = remainder(term, scope) ?? (place === "value" ? output(term, scope) : undefined);
  if (!text) return undefined;
  const spliced = outlinedSplice(".", term.body, assume(scope, term.condition));
  return asOwnTest(controlOf([{ keyword: "with", pipe: pipeline(text) }, spliced]));
}

/** A map that drops its nulls is tested by what is left of it. */
function remainder({ condition, body }: Choice, scope: Scope): Code | undefined {
  const tested = condition.kind === "nilTest" && condition.test === "nonEmpty" ? condition.of : condition;
  const isValue = isPath(body) || body.kind === "call";
  return tested === body && isValue && scope.registry.owner && dropsNull(body.type)
    ? yamlWithoutNulls(expression(body, scope), scope)
    : undefined;
}

/** A named template that may give nothing is tested by its output, so that it runs once. */
function output({ condition, body }: Choice, scope: Scope): Code | undefined {
  if (condition.kind !== "nilTest" || condition.test !== "present" || condition.of !== body) return undefined;
  return body.kind === "include" &&
    body !== scope.dot &&
    isSilentWhenAbsent(body) &&
    !ownCondition(condition, scope)
    ? includeCall(body, scope)
    : undefined;
}

/** Comments and hand-written nodes may print something where the template gives no value. */
const hasOwnText = anywhere(({ kind }) => kind === "native" || kind === "annotated");

function isSilentWhenAbsent({ template, type }: Include): boolean {
  const printsCollection = (outcome: Term): boolean =>
    outcome.kind === "statement" || (isCollection(outcome.type) && outcome.kind !== "include");
  return (
    isCollection(type) &&
    !template.overridable &&
    !template.once &&
    !hasOwnText(template.body) &&
    outcomes(template.body).every(printsCollection)
  );
}
