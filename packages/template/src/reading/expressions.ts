import type { Formula } from "../analysis/types.js";
import { helmFunction } from "../functions/table.js";
import type { CommandNode, OperandNode, PipeNode } from "../syntax/tree.js";
import { callFormula, plainName } from "./calls.js";
import { type FormulaTable, truthOf } from "./formula-table.js";
import type { Members } from "./members.js";
import { assign, type Scope } from "./scope.js";

/** These change the map that they are given first. */
const CHANGING = new Set(["set", "unset", "merge", "mergeOverwrite"]);
/** These take text, and nil as well. */
const TAKING_NIL = new Set(["quote", "squote", "cat", "toString", "print", "printf", "required", "include"]);

/** Turns pipelines into formulas, and notes where they may end the render. */
export class Expressions {
  readonly #table: FormulaTable;
  readonly #members: Members;
  readonly #include: (name: Formula, argument: Formula, scope: Scope) => Formula;

  constructor(
    table: FormulaTable,
    members: Members,
    include: (name: Formula, argument: Formula, scope: Scope) => Formula,
  ) {
    this.#table = table;
    this.#members = members;
    this.#include = include;
  }

  /** The result of a pipeline, which its variable then holds. */
  pipe(pipe: PipeNode, scope: Scope): Formula {
    const value = this.commands(pipe, scope);
    for (const { name } of pipe.variables ?? []) {
      if (pipe.assigns) assign(scope, name, value);
      else scope.variables.push({ name, value });
    }
    return value;
  }

  /** The result alone. */
  commands({ commands }: PipeNode, scope: Scope): Formula {
    let result: Formula | undefined;
    for (const command of commands) result = this.#command(command, result ? [result] : [], scope);
    return result ?? this.#table.nil;
  }

  #command({ args }: CommandNode, piped: readonly Formula[], scope: Scope): Formula {
    const [head, ...operands] = args as [OperandNode, ...OperandNode[]];
    if (head.kind === "identifier") return this.#function(head.name, operands, piped, scope);
    if (!("fields" in head) || operands.length + piped.length === 0) return this.#operand(head, scope);
    const object = this.#operand({ ...head, fields: head.fields.slice(0, -1) }, scope);
    const given = [object, ...operands.map((operand) => this.#operand(operand, scope)), ...piped];
    return callFormula(this.#members, this.#table, head.fields.at(-1) ?? "", given);
  }

  #function(written: string, operands: OperandNode[], piped: readonly Formula[], scope: Scope): Formula {
    const [table, name] = [this.#table, plainName(written)];
    const args = [...this.#arguments(written, operands, scope), ...piped];
    const [first = table.nil, second = table.nil] = args;
    if (name === "include") return this.#include(first, second, scope);
    if (name === "fail") {
      scope.body.stops.push({ conditions: scope.conditions });
      return table.empty;
    }
    if (name === "required") this.#stopIf(table.not(table.call("set", second)), scope);
    for (const [index, arg] of args.entries()) if (refusesNil(written, index)) this.#need(arg, scope);

    const result = callFormula(this.#members, table, name, args);
    const [target] = operands;
    if (CHANGING.has(name) && target?.kind === "variable" && target.fields.length === 0)
      assign(scope, target.name, result);
    return result;
  }

  /** `and` and `or` work out an operand only if those before it have not decided. */
  #arguments(name: string, operands: readonly OperandNode[], scope: Scope): Formula[] {
    let inner = scope;
    return operands.map((operand) => {
      const value = this.#operand(operand, inner);
      if (name === "and" || name === "or")
        inner = {
          ...inner,
          conditions: [...inner.conditions, name === "and" ? value : this.#table.not(value)],
        };
      return value;
    });
  }

  #operand(node: OperandNode, scope: Scope): Formula {
    switch (node.kind) {
      case "identifier":
        return this.#function(node.name, [], [], scope);
      case "dot":
        return scope.dot;
      case "field":
        return this.#fields(scope.dot, node.fields, scope);
      case "variable": {
        const variable = scope.variables.findLast(({ name }) => name === node.name);
        return this.#fields(variable?.value ?? this.#table.nil, node.fields, scope);
      }
      case "chain":
        return this.#fields(this.#operand(node.node, scope), node.fields, scope);
      case "pipe":
        return this.pipe(node, scope);
      case "nil":
        return this.#table.nil;
      default:
        return this.#table.constant(node.value);
    }
  }

  /** Go lets the start of a chain be nil, but nothing on the way. */
  #fields(start: Formula, fields: readonly string[], scope: Scope): Formula {
    return fields.reduce((of, field, index) => {
      if (index > 0) this.#need(of, scope);
      return this.#members.select(of, field);
    }, start);
  }

  #need(value: Formula, { body, conditions }: Scope): void {
    if (value.kind === "input" && value.path[0] === "Values" && value.path.length > 1)
      body.stops.push({ conditions, needs: value });
  }

  #stopIf(condition: Formula, { body, conditions }: Scope): void {
    if (truthOf(condition) !== false) body.stops.push({ conditions: [...conditions, condition] });
  }
}

function refusesNil(name: string, index: number): boolean {
  if (name === "len" || name === "index") return index === 0;
  if (name === "indent" || name === "nindent") return index === 1;
  return !TAKING_NIL.has(name) && helmFunction(name)?.takes[index] === "text";
}
