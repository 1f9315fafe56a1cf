import {
  type AnyNode,
  attributes,
  control,
  documents,
  list,
  mapping,
  node,
  type Origin,
  type Place,
  spread,
  statement,
} from "@helmgen/core";
import { concat } from "../model/make.js";
import { listTerm, mappingTerm, spreadTerm } from "../model/structure.js";
import type { Annotated, Binding, Native, Term } from "../model/terms.js";
import { isCollection } from "../model/types.js";
import { declaration, statementCode } from "./actions.js";
import { branches, lowerChoice, lowerLoop } from "./branches.js";
import { actionText, apply } from "./code.js";
import { lowerList, lowerMapping, raiseFlag } from "./collections.js";
import { settle } from "./decide.js";
import { isNullable } from "./facts.js";
import { lowerMerge } from "./merge.js";
import { lowerOverride } from "./override.js";
import { isInline } from "./presence.js";
import { descend, type Scope, topScope, underAction } from "./scope.js";
import { aroundItsChoice } from "./text.js";
import { lowerValue } from "./values.js";

/** The core node that renders `source` in `place`. */
export function lower(source: Term, scope: Scope, place: Place): AnyNode {
  const term = settle(source, scope);
  if (!term) return nothing(place);
  return from(term.origin, lowerSettled)(term, scope, place);
}

/** `lowering`, for what was written at `origin`: its errors say so, and so does its node unless it knows better. */
export function from(origin: Origin | undefined, lowering: typeof lower): typeof lower {
  if (!origin) return lowering;
  return (term, scope, place) => {
    const lowered = lowering(term, { ...scope, origin }, place);
    return lowered.attributes?.origin ? lowered : lowered.set(attributes({ origin }));
  };
}

function lowerSettled(term: Term, scope: Scope, place: Place): AnyNode {
  const flagged = scope.flag === undefined ? undefined : raiseFlag(scope.flag, term, scope, place);
  if (flagged) return flagged;

  switch (term.kind) {
    case "literal":
      return term.value === null && isInline(term, place) ? nothing(place) : node(term.value);
    case "concat": {
      const text = place === "value" || place === "item" ? concat(term.parts) : term;
      if (text.kind === "literal") return node(text.value);
      const chosen = place === "value" || place === "item" ? aroundItsChoice(term) : undefined;
      return chosen ? lower(chosen, scope, place) : lowerValue(term, scope, place);
    }
    case "mapping":
      return lowerMapping(term, scope, place);
    case "list":
      return lowerList(term, scope, place);
    case "merge":
      return lowerMerge(term, scope, place);
    case "spread":
      if (place === "document") return lower(term.of, scope, place);
      return place === "item" ? spread(lower(term.of, scope, "items")) : lowerValue(term, scope, place);
    case "choice":
      return lowerChoice(term, scope, place);
    case "loop":
      return lowerLoop(term, scope, place);
    case "binding":
      return lowerBinding(term, scope, place);
    case "statement":
      return statement(actionText(statementCode(term, scope)));
    case "annotated":
      return lowerAnnotated(term, scope, place);
    case "native":
      return lowerNative(term, scope, place);
    case "override":
      return place === "document" ? lowerOverride(term, scope) : lowerValue(term, scope, place);
    default:
      return lowerValue(term, scope, place);
  }
}

function nothing(place: Place): AnyNode {
  return place === "value" || place === "body" ? control(["if false", null]) : together([], place);
}

/** Several nodes where one can stand. No such thing exists for a key's value. */
export function together(nodes: readonly AnyNode[], place: Exclude<Place, "value" | "body">): AnyNode {
  if (place === "entries") return mapping().append(...nodes);
  if (place === "document") return documents(...nodes);
  return place === "item"
    ? spread(nodes)
    : list(...nodes.map((each) => (each.kind === "aside" ? each : spread(each))));
}

function lowerBinding(term: Binding, scope: Scope, place: Place): AnyNode {
  if (place !== "value" && place !== "body") {
    const [code, inner] = declaration(term, scope);
    return together([statement(actionText(code)), lower(term.body, inner, place)], place);
  }
  if (isCollection(term.type) && !isNullable(term, scope)) {
    const wrapper =
      term.type.kind === "list"
        ? listTerm([spreadTerm(term)])
        : mappingTerm([{ key: undefined, value: term }]);
    return lower(wrapper, scope, place);
  }
  // There is no line for a statement here, but a loop over one item declares a variable too.
  const [pipe, inner] = declaration(term, scope, (code) => apply("list", code));
  return branches(
    [{ action: { keyword: "range", pipe }, body: term.body, scope: { ...inner, dot: undefined } }],
    place,
  );
}

function lowerAnnotated(term: Annotated, outer: Scope, place: Place): AnyNode {
  const { block, ...others } = term.attributes;
  const scope = { ...outer, origin: others.origin ?? outer.origin };
  const lowered = lower(term.body, block ? underAction(scope, block) : scope, place);
  return block && lowered.block
    ? control([block, lowered], attributes(others))
    : lowered.set(attributes(term.attributes));
}

function lowerNative({ node: source, children }: Native, outer: Scope, place: Place): AnyNode {
  const scope = underAction(outer, source.block);
  let index = 0;
  const lowered = source.mapChildren((_, step) => {
    const position = index++;
    const child = children[position] as Term;
    if (source.kind === "definition") return lower(child, topScope(scope.registry, scope.trail), "body");
    if (source.kind !== "control") return lower(child, descend(scope, step ?? position), "document");
    const actions = source.branches.slice(0, position + 1).map(({ action }) => action);
    return lower(child, actions.reduce(underAction, scope), place);
  });
  return lowered === source ? source.clone() : lowered;
}
