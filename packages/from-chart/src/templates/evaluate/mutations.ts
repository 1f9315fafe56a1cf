import { walk } from "@helmgen/template/internal";
import type { ListNode, OperandNode } from "@helmgen/template/syntax";
import type { Scope } from "./scope.js";
import { pathOf, unnamed, type Value } from "./values.js";

// `set`, `unset` and the merges change their first argument. Where that is a variable with a map of its own, this is an
// assignment to the variable. A change to any other map is seen by code that we cannot follow.

const SETTERS = new Set(["set", "unset"]);
const MERGES = new Set(["merge", "mergeOverwrite", "mustMerge", "mustMergeOverwrite"]);
const COPIES = new Set(["dict", "deepCopy", "fromYaml", "fromJson", "omit", "pick"]);

/** Applies the change that a call makes to `target`, its first operand, and gives the call's value. */
export function noteMutation(value: Value, target: OperandNode | undefined, scope: Scope): Value {
  if (!isMutation(value)) return value;
  const [subject, ...sources] = value.args;
  if (target?.kind === "variable" && target.fields.length === 0 && subject && isOwnMap(subject)) {
    const changed = scope.named(target.name, value);
    scope.slot(target.name).value = changed;
    return changed;
  }
  if (SETTERS.has(value.name)) noteChange(value, scope);
  else if (subject && pathOf(subject)?.[0] === "Values")
    scope.findings.merges.push({ name: value.name, target: subject, sources });
  return value;
}

/** Notes a call that is made for the change alone. */
export function noteChange(value: Value, scope: Scope): void {
  if (isMutation(value) && !value.args.slice(0, 1).some(isOwnMap))
    scope.findings.obstacles.push(`it changes a shared map with ${value.name}`);
}

export function isMutation(value: Value): value is Value & { kind: "call" } {
  return value.kind === "call" && (SETTERS.has(value.name) || MERGES.has(value.name));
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
      return COPIES.has(value.name) || (isMutation(value) && value.args.slice(0, 1).some(isOwnMap));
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
    const changes = callee?.kind === "identifier" && (SETTERS.has(callee.name) || MERGES.has(callee.name));
    if (changes && target?.kind === "variable" && target.fields.length === 0) names.add(target.name);
  }
  return names;
}
