import { walk } from "@helmgen/template/internal";
import type { ListNode, OperandNode } from "@helmgen/template/syntax";
import type { Scope } from "./scope.js";
import { type Call, NIL, unnamed, type Value } from "./values.js";

// `set`, `unset` and the merges change their first argument. Where that is a variable with a map of its own, this is an
// assignment to the variable. A change to a map that was just made is seen only in the result. Any other map is shared.

const SETTERS = new Set(["set", "unset"]);
const MERGES = new Set(["merge", "mergeOverwrite", "mustMerge", "mustMergeOverwrite"]);
const COPIES = new Set(["dict", "deepCopy", "mustDeepCopy", "fromYaml", "fromJson", "omit", "pick"]);

/** The value of a call, after the change that it makes to `operand`, its first. */
export function applyMutation(
  { name, args }: Call,
  operand: OperandNode | undefined,
  result: Value,
  scope: Scope,
): Value {
  if (!mutates(name) || !operand || isJustMade(operand)) return result;
  const [target = NIL, ...sources] = args;
  const isOwn = isOwnMap(target);
  if (isOwn && operand.kind === "variable" && operand.name !== "$" && operand.fields.length === 0) {
    const changed = scope.named(operand.name, result);
    scope.slot(operand.name).value = changed;
    return changed;
  }
  if (SETTERS.has(name) && !isOwn) scope.findings.obstacles.push(`it changes a shared map with ${name}`);
  else scope.findings.changes.push({ name, target, sources, result, guards: scope.guards });
  return result;
}

function mutates(name: string): boolean {
  return SETTERS.has(name) || MERGES.has(name);
}

function isJustMade(operand: OperandNode | undefined): boolean {
  const [callee, first] = operand?.kind === "pipe" ? (operand.commands.at(-1)?.args ?? []) : [operand];
  if (callee?.kind !== "identifier") return false;
  return COPIES.has(callee.name) || (mutates(callee.name) && isJustMade(first));
}

function isOwnMap(named: Value): boolean {
  const value = unnamed(named);
  switch (value.kind) {
    case "dict":
      return true;
    case "choice":
      return isOwnMap(value.body);
    case "accumulator":
      return isOwnMap(value.initial);
    case "fold":
      return isOwnMap(value.accumulator);
    case "call":
      return COPIES.has(value.name) || (mutates(value.name) && value.args.slice(0, 1).some(isOwnMap));
    default:
      return false;
  }
}

/** The variables that a block's body may assign or change. */
export function assignedIn(list: ListNode): Set<string> {
  const names = new Set<string>();
  for (const node of walk(list)) {
    if (node.kind === "pipe" && node.assigns) for (const { name } of node.variables ?? []) names.add(name);
    const [callee, target] = node.kind === "command" ? node.args : [];
    const changes = callee?.kind === "identifier" && mutates(callee.name);
    if (changes && target?.kind === "variable" && target.fields.length === 0) names.add(target.name);
  }
  return names;
}
