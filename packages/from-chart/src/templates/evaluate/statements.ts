import type { BranchNode, ElseNode, ListNode, StatementNode } from "@helmgen/template/syntax";
import { CONTINUE, withoutContinues } from "./continues.js";
import { include } from "./functions.js";
import { startLoop } from "./loops.js";
import { assignedIn } from "./mutations.js";
import { nameFor } from "./names.js";
import { discarded, printed } from "./outputs.js";
import { joined, type Piece } from "./pieces.js";
import { evaluateCommands, evaluatePipe } from "./pipelines.js";
import type { Scope } from "./scope.js";
import { type Accumulator, NIL, type Value } from "./values.js";

// A template is run once with symbols for its inputs, through both arms of each block. What is left has no statements:
// a variable that an arm assigns becomes a choice between the arms' values, and one that a loop assigns becomes a fold.

/** Whether the actions before and after a list trim its ends. */
export type Trims = readonly [start: boolean | undefined, end: boolean | undefined];

export function evaluateList({ nodes }: ListNode, [start, end]: Trims, scope: Scope): Piece[] {
  return joined(
    nodes.flatMap((node, index) => {
      if (node.kind !== "text") return evaluateStatement(node, scope);
      const [before, after] = [nodes[index - 1], nodes[index + 1]];
      const trimsStart = before
        ? before.kind !== "text" && ("end" in before ? before.end : before).trimRight
        : start;
      const trimsEnd = after ? after.kind !== "text" && after.trimLeft : end;
      return trimmed(node.text, trimsStart, trimsEnd).replaceAll("\r\n", "\n");
    }),
  );
}

function trimmed(text: string, ...[atStart, atEnd]: Trims): string {
  const isSpace = (at: number): boolean => " \t\r\n".includes(text.charAt(at));
  let [start, end] = [0, text.length];
  while (atStart && start < end && isSpace(start)) start++;
  while (atEnd && start < end && isSpace(end - 1)) end--;
  return text.slice(start, end);
}

function evaluateStatement(node: Exclude<StatementNode, { kind: "text" }>, scope: Scope): Piece[] {
  switch (node.kind) {
    case "comment":
      return [{ kind: "comment", text: node.text }];
    case "define":
      return [];
    case "action": {
      const value = evaluatePipe(node.pipe, scope);
      return node.pipe.variables?.length ? discarded(value, scope) : printed(value);
    }
    case "template":
      return printed(include(node.name.value, node.pipe ? evaluatePipe(node.pipe, scope) : NIL, scope));
    case "if":
    case "with":
      return evaluateArms(node, 0, scope);
    case "range":
      return evaluateRange(node, scope);
    case "continue":
      return [CONTINUE];
    case "block":
    case "break":
      scope.findings.obstacles.push(`it uses ${node.kind}`);
      return [];
  }
}

function evaluateArm(node: BranchNode, index: number, scope: Scope): Piece[] {
  const arm = node.elses[index - 1] ?? node;
  return evaluateList(arm.list, [arm.trimRight, (node.elses[index] ?? node.end).trimLeft], scope);
}

/** The arms of a block from the one at `index` on. */
function evaluateArms(node: BranchNode, index: number, outer: Scope): Piece[] {
  const arm: BranchNode | ElseNode | undefined = index === 0 ? node : node.elses[index - 1];
  if (!arm) return [];
  const scope = outer.inner();
  if (!arm.pipe) return evaluateArm(node, index, scope);
  const isWith = (arm.kind === "else" ? arm.keyword : arm.kind) === "with";
  const tested = evaluatePipe(arm.pipe, scope);
  const isWorkedOut = tested.kind === "call" || tested.kind === "include";
  const condition = isWith && isWorkedOut ? scope.named(`$${nameFor(tested)}`, tested) : tested;
  const body = scope.inner({ dot: isWith ? condition : scope.dot, guards: [...scope.guards, condition] });
  return branch(
    condition,
    outer,
    () => evaluateArm(node, index, body),
    () => evaluateArms(node, index + 1, scope),
  );
}

function branch(condition: Value, scope: Scope, first: () => Piece[], second: () => Piece[]): Piece[] {
  const before = scope.slots.map((slot) => ({ slot, value: slot.value }));
  const body = first();
  const afterBody = before.map(({ slot }) => slot.value);
  for (const { slot, value } of before) slot.value = value;
  const otherwise = second();
  for (const [index, { slot, value }] of before.entries()) {
    const [a, b] = [afterBody[index] as Value, slot.value];
    if (a === value && b === value) continue;
    slot.value = scope.named(slot.name, { kind: "choice", condition, body: a, otherwise: b });
  }
  return body.length + otherwise.length === 0 ? [] : [{ kind: "branch", condition, body, otherwise }];
}

function evaluateRange(node: BranchNode, scope: Scope): Piece[] {
  const over = evaluateCommands(node.pipe, scope);
  const repeat = (): Piece[] => evaluateLoop(node, over, scope);
  return node.elses.length === 0 ? repeat() : branch(over, scope, repeat, () => evaluateArms(node, 1, scope));
}

function evaluateLoop(node: BranchNode, over: Value, outer: Scope): Piece[] {
  const [loop, scope] = startLoop(node.pipe, over, outer);
  const folds = [...assignedIn(node.list)].flatMap((name) => {
    const slot = outer.find(name);
    if (!slot) return [];
    const accumulator: Accumulator = { kind: "accumulator", name: name.slice(1), initial: slot.value };
    slot.value = accumulator;
    return { slot, accumulator };
  });
  const pieces = evaluateArm(node, 0, scope);
  const body = withoutContinues(pieces);
  if (body !== pieces && folds.length > 0)
    scope.findings.obstacles.push("it uses continue in a loop that sets a variable");
  for (const { slot, accumulator } of folds) {
    const next = slot.value;
    slot.value =
      next === accumulator
        ? accumulator.initial
        : outer.named(slot.name, { kind: "fold", loop, accumulator, next });
  }
  return body.length === 0 ? [] : [{ kind: "repeat", loop, body }];
}
