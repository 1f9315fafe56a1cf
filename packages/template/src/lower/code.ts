import type { ScalarValue } from "@helmgen/core";
import { print } from "../syntax/print.js";
import type { CommandNode, OperandNode, PipeNode, VariableNode } from "../syntax/tree.js";

/** Go template code that has a value: one operand, or a pipeline. */
export type Code = OperandNode;

export const DOT: Code = { kind: "dot" };
export const EMPTY_LIST: Code = { kind: "identifier", name: "list" };
export const EMPTY_MAP: Code = { kind: "identifier", name: "dict" };

export function constant(value: ScalarValue): Code {
  if (value === null) return { kind: "nil" };
  if (typeof value === "boolean") return { kind: "bool", value };
  if (typeof value === "string") return { kind: "string", text: goString(value), value };
  // Go reads digits alone as an integer, which must fit 64 bits.
  const text = Math.abs(Number(value)) >= 2 ** 63 ? Number(value).toExponential() : String(value);
  return { kind: "number", text, value: Number(value) };
}

export function goString(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function isConstant({ kind }: Code): boolean {
  return kind === "string" || kind === "number" || kind === "bool" || kind === "nil";
}

/** `$name`, or with `fields`, `$name.a.b`. */
export function variableNode(name: string, fields: readonly string[] = []): VariableNode {
  return { kind: "variable", name, fields };
}

function command(callee: string | Code, args: readonly Code[]): CommandNode {
  return {
    kind: "command",
    args: [typeof callee === "string" ? { kind: "identifier", name: callee } : callee, ...args],
  };
}

/** `callee a b` */
export function apply(callee: string | Code, ...args: readonly Code[]): PipeNode {
  return { kind: "pipe", commands: [command(callee, args)] };
}

/** `subject | name a b` */
export function pipe(subject: Code, name: string, ...args: readonly Code[]): PipeNode {
  if (isConstant(subject)) return apply(name, ...args, subject);
  return { kind: "pipe", commands: [...pipeline(subject).commands, command(name, args)] };
}

/** The code as a whole pipeline, which Go does not let a bare `nil` be. */
export function pipeline(code: Code): PipeNode {
  if (code.kind === "pipe") return code;
  return code.kind === "nil" ? apply("coalesce", code) : apply(code);
}

/** `$a, $b := code`, or with `assigns`, `$a = code`. */
export function assignment(names: readonly string[], code: Code, assigns = false): PipeNode {
  return { ...pipeline(code), variables: names.map((name) => variableNode(name)), assigns };
}

/** `parent.name` */
export function member(parent: Code, name: string): Code {
  if (parent.kind === "dot") return { kind: "field", fields: [name] };
  return "fields" in parent ? { ...parent, fields: [...parent.fields, name] } : guardedMember(parent, name);
}

/** `(parent).name`, which is nil where `parent` is. */
export function guardedMember(parent: Code, name: string): Code {
  return { kind: "chain", node: pipeline(parent), fields: [name] };
}

/** What stands between `{{` and `}}`, as core's nodes hold it. */
export function actionText(code: Code, keyword?: string): string {
  const text = print(pipeline(code));
  return keyword ? `${keyword} ${text}` : text;
}
