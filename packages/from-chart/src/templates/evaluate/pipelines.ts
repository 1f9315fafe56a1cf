import type { CommandNode, OperandNode, PipeNode } from "@helmgen/template/syntax";
import { applyFunction } from "./functions.js";
import { applyMutation } from "./mutations.js";
import type { Scope } from "./scope.js";
import { call, field, literal, NIL, type Value } from "./values.js";

/** The value of a pipeline, whose variable is declared or assigned in `scope`. */
export function evaluatePipe(pipe: PipeNode, scope: Scope): Value {
  const value = evaluateCommands(pipe, scope);
  const [variable] = pipe.variables ?? [];
  if (!variable) return value;
  const named = scope.named(variable.name, value);
  if (pipe.assigns) scope.slot(variable.name).value = named;
  else scope.declare(variable.name, named);
  return named;
}

/** The value of a pipeline, apart from its variables. */
export function evaluateCommands({ commands }: PipeNode, scope: Scope): Value {
  let piped: Value[] = [];
  for (const command of commands) piped = [evaluateCommand(command, piped, scope)];
  return piped[0] ?? NIL;
}

function evaluateCommand({ args: [head, ...operands] }: CommandNode, piped: Value[], scope: Scope): Value {
  if (!head) return NIL;
  const args = [...operands.map((operand) => evaluateOperand(operand, scope)), ...piped];
  if (head.kind === "identifier")
    return applyMutation(call(head.name, ...args), operands[0], applyFunction(head.name, args, scope), scope);
  const value = evaluateOperand(head, scope);
  if (args.length === 0) return value;
  if (value.kind === "field") return call(`.${value.key}`, value.of, ...args);
  scope.findings.obstacles.push("it gives arguments to something that is no function");
  return value;
}

function evaluateOperand(node: OperandNode, scope: Scope): Value {
  switch (node.kind) {
    case "dot":
      return scope.dot;
    case "field":
      return node.fields.reduce(field, scope.dot);
    case "variable":
      return node.fields.reduce(field, scope.slot(node.name).value);
    case "chain":
      return node.fields.reduce(field, evaluateOperand(node.node, scope));
    case "identifier":
      return applyFunction(node.name, [], scope);
    case "pipe":
      return evaluatePipe(node, scope);
    case "nil":
      return NIL;
    case "bool":
    case "number":
    case "string":
      return literal(node.value);
  }
}
