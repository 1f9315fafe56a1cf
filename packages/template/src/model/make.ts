import type { ScalarValue } from "@helmgen/core";
import type { HelmFunction } from "../functions/entry.js";
import type {
  Call,
  Choice,
  Comparison,
  Fallback,
  Literal,
  NilTest,
  Pipeline,
  Root,
  Term,
  Tpl,
  Variable,
} from "./terms.js";
import {
  BOOLEAN,
  INTEGER,
  isCollection,
  NOTHING,
  NUMBER,
  STRING,
  unify,
  type ValueType,
  withNullable,
} from "./types.js";

export function literal(value: ScalarValue): Literal {
  return { kind: "literal", value, type: typeOfScalar(value) };
}

function typeOfScalar(value: ScalarValue): ValueType {
  if (value === null) return NOTHING;
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  return typeof value === "bigint" || Number.isSafeInteger(value) ? INTEGER : NUMBER;
}

export const TRUE: Literal = literal(true);
export const FALSE: Literal = literal(false);

export function isTrue(term: Term | undefined): boolean {
  return term?.kind === "literal" && term.value === true;
}

export function isFalse(term: Term | undefined): boolean {
  return term?.kind === "literal" && term.value === false;
}

/** Whether Go is sure to hold `term` as an integer. */
export function isExact(term: Term): boolean {
  if (term.type.kind !== "integer") return false;
  if (term.kind === "include") return !term.type.nullable;
  if (term.kind === "call") return functionOf(term).exact === true;
  return term.kind === "literal" || (term.kind === "variable" && term.exact === true);
}

export function root(name: string, type: ValueType): Root {
  return { kind: "root", name, type };
}

export const CONTEXT: Root = root("", { kind: "any", nullable: false });

export function variable(hint: string, role: string, type: ValueType): Variable {
  return { kind: "variable", hint, role, type };
}

const SERIAL = Symbol.for("helmgen.template.serial");

/** A number that tells which of two terms was made first, whichever copy of this package made them. */
export function nextSerial(): number {
  const counter = globalThis as { [SERIAL]?: number };
  counter[SERIAL] = (counter[SERIAL] ?? 0) + 1;
  return counter[SERIAL];
}

export function call(callee: HelmFunction, ...args: readonly Term[]): Call {
  const { gives } = functionOf({ callee, args });
  const types = args.map(({ type }) => type) as [ValueType, ...ValueType[]];
  return { kind: "call", callee, args, type: typeof gives === "function" ? gives(...types) : gives };
}

/** The function that a call comes to, given the types of its arguments. */
export function functionOf({ callee, args }: Pick<Call, "callee" | "args">): HelmFunction {
  return callee.fractional && args.some(({ type }) => type.kind !== "integer") ? callee.fractional : callee;
}

export function negation(operand: Term): Term {
  if (isTrue(operand) || isFalse(operand)) return literal(isFalse(operand));
  return { kind: "logic", operator: "not", operands: [operand], type: BOOLEAN };
}

/** `and` or `or`, without the operands that make no difference. It is only as good as its operands as a condition. */
export function junction(operator: "and" | "or", terms: readonly Term[]): Term {
  if (terms.length === 1) return terms[0] as Term;
  const isDecisive = operator === "or" ? isTrue : isFalse;
  const isNeutral = operator === "or" ? isFalse : isTrue;
  const distinct = new Set<Term>();
  const add = (term: Term): unknown => isNeutral(term) || distinct.add(term);
  for (const term of terms) {
    if (term.kind === "logic" && term.operator === operator) term.operands.forEach(add);
    else add(term);
  }
  const operands = [...distinct];
  if (operands.some(isDecisive)) return literal(operator === "or");
  if (operands.length < 2) return operands[0] ?? literal(operator === "and");
  return { kind: "logic", operator, operands, type: BOOLEAN };
}

/** The condition that is `yes` where `condition` holds, and `no` elsewhere. */
export function either(condition: Term, yes: Term, no: Term): Term {
  if (isTrue(yes)) return junction("or", [condition, no]);
  if (isTrue(no)) return junction("or", [negation(condition), yes]);
  return junction("or", [junction("and", [condition, yes]), junction("and", [negation(condition), no])]);
}

export function comparison(operator: Comparison["operator"], left: Term, right: Term): Comparison {
  return { kind: "comparison", operator, left, right, type: BOOLEAN };
}

export function nilTest(test: NilTest["test"], of: Term): NilTest {
  const isOfInput = of.kind === "tpl" && (test === "present" || (test === "set" && isCollection(of.type)));
  return isOfInput ? nilTest(test, of.of) : { kind: "nilTest", test, of, type: BOOLEAN };
}

export function choice(condition: Term, body: Term, otherwise?: Term, focused = false): Choice {
  const type = unify([body.type, otherwise?.type ?? NOTHING]);
  return { kind: "choice", condition, body, otherwise, focused, type };
}

export function fallbackTerm(value: Term, other: Term, test: Fallback["test"]): Term {
  if (value.kind === "literal")
    return value.value === null || (test === "set" && value.value === "") ? other : value;
  return { kind: "fallback", value, other, test, type: unify([withNullable(value.type, false), other.type]) };
}

export function tplTerm(of: Term): Tpl {
  return { kind: "tpl", of, type: of.type };
}

/** No value: no key in a mapping, no item in a list, and nil to a function. */
export const ABSENT: Choice = choice(FALSE, literal(null));

/** Text made of `parts`, with neighbouring constants joined. */
export function concat(parts: readonly Term[]): Term {
  const joined: Term[] = [];
  const add = (part: Term): void => {
    const last = joined.at(-1);
    const text = part.kind === "literal" ? String(part.value ?? "") : undefined;
    if (text === undefined) joined.push(part);
    else if (last?.kind === "literal") joined[joined.length - 1] = literal(last.value + text);
    else if (text) joined.push(literal(text));
  };
  for (const part of parts) {
    if (part.kind === "concat") part.parts.forEach(add);
    else add(part);
  }
  const only = joined[0] ?? literal("");
  return joined.length < 2 && only.kind === "literal"
    ? only
    : { kind: "concat", parts: joined, type: STRING };
}

/** The same value as one pipeline, which is printed as `type` says. */
export function asPipeline(value: Term, type: ValueType): Pipeline {
  return { kind: "pipeline", source: ["", ""], holes: [value], type };
}
