import { type AnyNode, attributes, control } from "@helmgen/core";
import { ON_DASH, PRESENCE_ACTION } from "@helmgen/core/internal";
import { isTrue } from "../model/make.js";
import type { Term } from "../model/terms.js";
import type { PipeNode } from "../syntax/tree.js";
import type { Action } from "./actions.js";
import { printAction } from "./actions.js";
import type { Code } from "./code.js";
import { actionText, apply } from "./code.js";
import { condition } from "./conditions.js";
import type { Scope } from "./scope.js";

const actionsOf = new WeakMap<AnyNode, readonly Action[]>();

/** Core's node for actions with what stands under each. */
export function controlOf(...branches: readonly (readonly [Action, AnyNode])[]): AnyNode {
  const node = control(...branches.map(([action, body]) => [printAction(action), body] as const));
  actionsOf.set(
    node,
    branches.map(([action]) => action),
  );
  return node;
}

const selfTesting = new WeakSet<AnyNode>();

/** Marks a block that renders something exactly where its one action holds, however its presence test is worded. */
export function asOwnTest(lowered: AnyNode): AnyNode {
  selfTesting.add(lowered);
  return lowered;
}

/**
 * Tells core under which condition a node renders anything, from which it writes `[]` or `{}`. Where the node's own
 * actions are that very test, core writes them under an `else`.
 */
export function withPresence(lowered: AnyNode, test: Term, scope: Scope): AnyNode {
  if (isTrue(test)) return lowered;
  const code = condition(test, scope);
  const presence = actionText(code);
  const own = actionsOf.get(lowered) ?? [];
  const subjects = own.flatMap(({ pipe }) => (pipe ? { ...pipe, variables: [] } : []));
  const [first] = own;
  const isTest =
    first !== undefined &&
    subjects.length === own.length &&
    (selfTesting.has(lowered) ||
      actionText(
        subjects.length > 1 ? apply("or", ...subjects.flatMap(operandsOfOr)) : (subjects[0] as Code),
      ) === presence);
  return lowered.set(attributes({ presence, [PRESENCE_ACTION]: isTest && printAction(first) }));
}

function operandsOfOr(pipe: PipeNode): readonly Code[] {
  const [{ args = [] } = {}, second] = pipe.commands;
  const [first, ...others] = args;
  if (second || !first) return [pipe];
  if (others.length === 0) return [first];
  return first.kind === "identifier" && first.name === "or" ? others : [pipe];
}

/** Lets a guarded value that is an item's first share the line of the dash. */
export function onDash(lowered: AnyNode): AnyNode {
  return lowered.kind === "control" ? lowered.set(attributes({ [ON_DASH]: true })) : lowered;
}
