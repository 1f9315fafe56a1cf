import { CoreError } from "../errors.js";
import { expectAction, isModifier, type Modifier, OPENING } from "./attributes.js";
import { node } from "./convert.js";
import type { AnyNode } from "./kinds.js";
import { type ChildMapper, Node } from "./node.js";

type Pair = readonly [action: string, body: unknown];

/** An action, and what stands under it. */
export interface Branch {
  readonly action: string;
  readonly body: AnyNode;
}

/** A template action with its `else` branches. Made by `control()`. */
export class Control extends Node {
  readonly branches: readonly Branch[];

  /** @internal */
  constructor(branches: readonly Branch[]) {
    super();
    this.branches = branches;
  }

  get kind(): "control" {
    return "control";
  }

  override mapChildren(map: ChildMapper): this {
    const branches = this.branches.map(({ action, body }) => ({ action, body: map(body, undefined) }));
    const same = branches.every(({ body }, index) => body === this.branches[index]?.body);
    return same ? this : Object.assign(this.copy(), { branches });
  }
}

/**
 * Alternatives for one place in the tree. Each body is written as if it stood there alone, key or dash included, and
 * may be a control itself. Modifiers among the branches apply to the whole.
 *
 * @example control(["if .Values.tls", 443], ["else if .Values.proxy", 8080], ["else", 80])
 */
export function control(...parts: readonly (Pair | Modifier)[]): Control {
  const pairs = parts.filter((part): part is Pair => !isModifier(part));
  if (pairs.length === 0 || !pairs.every(Array.isArray)) {
    throw new CoreError("INVALID_VALUE", "control takes one or more [action, body] pairs");
  }
  const opening = expectAction(
    pairs[0]?.[0] as string,
    OPENING,
    "the first branch starts with if, with or range",
  );
  const keyword = /^\s*(if|with)\b/.exec(opening)?.[1];
  const branches = pairs.map(([action, body], index) => {
    if (index > 0 && (action !== "else" || index < pairs.length - 1)) {
      const rule = "a later branch is else if after if, else with after with, or a last else";
      expectAction(action, keyword ? RegExp(`^else ${keyword}\\b\\s*\\S`) : /(?!)/, rule);
    }
    return { action, body: node(body) };
  });
  return new Control(branches).set(...parts.filter(isModifier));
}
