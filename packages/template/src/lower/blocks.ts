import { type AnyNode, attributes, control } from "@helmgen/core";
import { PRESENCE_ACTION } from "@helmgen/core/internal";
import { isTrue } from "../model/make.js";
import type { Term } from "../model/terms.js";
import { type Action, printAction } from "./actions.js";
import { actionText } from "./code.js";
import { condition } from "./conditions.js";
import type { Scope } from "./scope.js";

/** The action of each control that has only one. */
const onlyActions = new WeakMap<AnyNode, Action>();

/** Core's node for actions with what stands under each. */
export function controlOf(...branches: readonly (readonly [Action, AnyNode])[]): AnyNode {
  const node = control(...branches.map(([action, body]) => [printAction(action), body] as const));
  const [[action] = [], second] = branches;
  if (action && !second) onlyActions.set(node, action);
  return node;
}

/**
 * Tells core under which condition a node renders anything, from which it writes `[]` or `{}`. Where the node's own
 * action is that very test, core writes them under an `else`.
 */
export function withPresence(lowered: AnyNode, test: Term, scope: Scope): AnyNode {
  if (isTrue(test)) return lowered;
  const presence = actionText(condition(test, scope));
  const own = onlyActions.get(lowered);
  const isTest = own?.pipe !== undefined && actionText({ ...own.pipe, variables: [] }) === presence;
  return lowered.set(attributes({ presence, [PRESENCE_ACTION]: isTest && printAction(own) }));
}
