import type { Piece } from "./pieces.js";
import type { Scope } from "./scope.js";
import { argumentsOf, call, literal, NIL, stringOf, unnamed, type Value } from "./values.js";

/** A value apart from what `indent` and `nindent` do to it. */
interface Indented {
  readonly value: Value;
  /** What comes before its first line. */
  readonly lead: string;
  readonly hang: number;
}

/** The pieces that an action prints. */
export function printed(value: Value): Piece[] {
  if (value.kind === "literal") return [String(value.value ?? "")];
  const [message] = argumentsOf(value, "fail") ?? [];
  if (message) return [{ kind: "fail", message }];
  const indented = withoutIndent(value);
  if (!indented) return [{ kind: "output", value }];
  const { value: inner, lead, hang } = indented;
  if (inner.kind === "literal") return [lead + String(inner.value).replaceAll("\n", `\n${" ".repeat(hang)}`)];
  return [lead, { kind: "output", value: inner, hang }];
}

/** Wider than any chart's YAML, and small enough to spell out. */
const WIDEST_INDENT = 200;

function withoutIndent(value: Value): Indented | undefined {
  if (value.kind !== "call") return undefined;
  const [first = NIL, second = NIL, third = NIL] = value.args;
  if (value.name === "trim") {
    const inner = withoutIndent(first);
    return inner && { ...inner, value: call("trim", inner.value), lead: "" };
  }
  if (value.name === "tpl") {
    const inner = withoutIndent(first);
    return inner && { ...inner, value: call("tpl", inner.value, second) };
  }
  if (value.name === "replace" && stringOf(first) === "\n" && /^\n +$/.test(stringOf(second) ?? ""))
    return { value: third, lead: "", hang: (stringOf(second) as string).length - 1 };
  if (value.name !== "indent" && value.name !== "nindent") return undefined;
  const width = first.kind === "literal" ? first.value : undefined;
  if (typeof width !== "number" || width < 0 || width > WIDEST_INDENT) return undefined;
  const spaces = " ".repeat(width);
  const inner = withoutIndent(second) ?? { value: second, lead: "", hang: 0 };
  const lead = (value.name === "nindent" ? "\n" : "") + spaces + inner.lead.replaceAll("\n", `\n${spaces}`);
  return { value: inner.value, lead, hang: inner.hang + width };
}

/** What is left of an assignment, whose value is worked out only where it is used: the errors that it can raise. */
export function discarded(variable: Value, scope: Scope): Piece[] {
  if (variable.kind !== "variable") return [];
  const { value, name } = variable;
  const [failure] = argumentsOf(value, "fail") ?? [];
  if (failure) return [{ kind: "fail", message: failure }];
  if (name !== "_") return [];
  const [message, subject] = argumentsOf(value, "required") ?? [];
  if (message && subject) {
    const condition = call("has", subject, { kind: "list", items: [NIL, literal("")] });
    return [{ kind: "branch", condition, body: [{ kind: "fail", message }], otherwise: [] }];
  }
  if (unnamed(value).kind === "include") scope.findings.obstacles.push("it calls a template for its effects");
  return [];
}
