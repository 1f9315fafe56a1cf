import type { AnyNode } from "../nodes/kinds.js";
import type { List } from "../nodes/list.js";
import type { Mapping } from "../nodes/mapping.js";

/**
 * The presence tests of a collection's children, as operands: it is empty when none is true. `undefined` if a child
 * holds data and has no test.
 */
export function absence(parent: List | Mapping): string[] | undefined {
  let tests: Set<string> | undefined;
  for (let index = 0; index < parent.stored.length; index++) {
    const child = parent.stored[index];
    if (child === undefined) continue;
    const own = typeof child === "object" && testsOf(child, parent.stepAt(index) === undefined);
    if (!own) return undefined;
    tests ??= new Set();
    for (const test of own) tests.add(test);
  }
  return [...(tests ?? [])];
}

function testsOf(node: AnyNode, inlined: boolean): string[] | undefined {
  const presence = node.attributes?.presence;
  if (presence) return [/\s/.test(presence) ? `(${presence})` : presence];
  if (node.kind === "aside") return [];

  const tests = innerTests(node, inlined);
  // Tests under an action may need its variables or its dot, so they mean nothing outside it.
  return tests?.length && (node.block || node.kind === "control") ? undefined : tests;
}

function innerTests(node: AnyNode, inlined: boolean): string[] | undefined {
  if (node.kind === "spread") return testsOf(node.body, true);
  if (node.kind === "control") {
    return node.branches.every(({ body }) => testsOf(body, inlined)?.length === 0) ? [] : undefined;
  }
  return inlined && (node.kind === "list" || node.kind === "mapping") ? absence(node) : undefined;
}

/**
 * The attribute by which a caller names the first of the actions that test a node's presence, or says with `false` that none does.
 * It holds the action and not `true`, so that it lapses when a plugin gives the node another block.
 */
export const PRESENCE_ACTION: unique symbol = Symbol.for("helmgen.presenceAction");

const SUBJECT = /^(?:if|with|range) (?:\$\w+(?:, \$\w+)? := )?(.*)$/s;

/** Whether a collection has one child, whose action tests its presence, so that `else` says when it is empty. */
export function takesElse(parent: List | Mapping): boolean {
  const [child, second] = parent.stored.filter((stored) => stored !== undefined) as AnyNode[];
  if (!child?.attributes?.presence || second) return false;
  const { presence, [PRESENCE_ACTION]: told } = child.attributes;
  const [first, other] = child.kind === "control" ? child.branches : [];
  const action = child.block || (first?.action ?? "");
  // A program that uses core alone gives nothing but the two strings.
  return told === undefined
    ? (child.block !== "" || !other) && SUBJECT.exec(action)?.[1] === presence
    : told === action;
}

/** Whether a collection's tests can stand before its children. One whose caller did not say so may read their variables. */
export function isTestedAhead(parent: List | Mapping): boolean {
  return parent.stored.every(
    (child) =>
      child === undefined || (typeof child === "object" && child.attributes?.[PRESENCE_ACTION] !== undefined),
  );
}
