import type { HelmFunction } from "../functions/entry.js";
import { DEFAULT, HAS, HAS_WORD, KIND_IS, TO_JSON } from "../functions/primitives.js";
import {
  call,
  choice,
  comparison,
  fallbackTerm,
  junction,
  literal,
  negation,
  nilTest,
} from "../model/make.js";
import { isMap } from "../model/null-entries.js";
import { usesDefault } from "../model/promises.js";
import { listTerm, mayHaveNullKey } from "../model/structure.js";
import type { Choice, Comparison, Fallback, Field, Logic, Loop, Term } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import { isCollection, STRING } from "../model/types.js";
import { rendered } from "./tpl.js";

/** One term, whose parts are spelt out already, in the forms that lowering knows. */
export function spelledOut(term: Term): Term {
  switch (term.kind) {
    case "nilTest":
      return term.test === "filled" ? isFilled(term.of) : term;
    case "fallback":
      return fallbackForm(term);
    case "comparison":
      return orderingOfAny(term) ?? term;
    case "loop":
      return withoutNullEntries(term);
    case "tpl":
      return rendered(term.of) ?? term;
    case "logic":
      return withJoinedEquals(term);
    case "choice":
      return underOneCondition(term) ?? term;
    case "field":
      return writtenMember(term) ?? term;
    default:
      return term;
  }
}

function isFilled(term: Term): Term {
  if (isCollection(term.type) || term.type.kind === "string") return term;
  if (term.type.kind !== "any") return nilTest("set", term);
  // Go's own test is right for all but `false` and `0`.
  const json = call({ ...TO_JSON, form: undefined }, term);
  return junction("or", [term, call(HAS_WORD, json, listTerm([literal("false"), literal("0")]))]);
}

/** `ternary` works out both sides, and a collection or a chain reads best with `if` and `else`. */
function fallbackForm(term: Fallback): Term {
  const { value, other, test, type } = term;
  if (usesDefault(term) && !isCollection(value.type)) return term;
  if (value.kind === "fallback" && value.test === test) {
    const rest = spelledOut(fallbackTerm(value.other, other, test));
    return spelledOut({ ...fallbackTerm(value.value, rest, test), type });
  }
  const isBranching =
    canFail(other) || isCollection(value.type) || other.type.nullable || other.kind === "choice";
  return isBranching ? { ...choice(nilTest(test, value), value, other), type } : term;
}

/** Two values of which nothing is known are compared as texts unless one is a number. */
function orderingOfAny(term: Comparison): Term | undefined {
  const { operator, left, right } = term;
  const sides = [left, right];
  if (
    operator === "eq" ||
    operator === "ne" ||
    !sides.every(({ type }) => type.kind === "any" || type.kind === "scalar")
  )
    return undefined;
  const texts = sides.map((side) => call(TO_STRING, call(DEFAULT, literal(""), side))) as [Term, Term];
  const isText = (side: Term): Term =>
    junction("or", [call(KIND_IS, literal("string"), side), negation(nilTest("present", side))]);
  return choice(junction("and", sides.map(isText)), comparison(operator, ...texts), term);
}

const TO_STRING: HelmFunction = { name: "toString", takes: ["asIs"], gives: STRING, form: "piped" };

/** A declared key that is null counts as absent, so a loop passes over it. */
function withoutNullEntries(term: Loop): Term {
  if (!mayHaveNullKey(term.over)) return term;
  return {
    ...term,
    body: choice(junction("or", [negation(isMap(term.over)), nilTest("present", term.item)]), term.body),
  };
}

/** `{ a: x }.a` is `x`. */
function writtenMember({ of, key }: Field): Term | undefined {
  if (of.kind !== "mapping" || !of.members.every((member) => typeof member.key === "string"))
    return undefined;
  const value = of.members.find((member) => member.key === key)?.value;
  return value &&
    value.kind !== "annotated" &&
    !isCollection(value.type) &&
    value.type.kind !== "any" &&
    value.kind !== "literal"
    ? value
    : undefined;
}

/** `or (eq x "a") (eq x "b")` is `has x (list "a" "b")`. */
function withJoinedEquals(term: Logic): Term {
  const [first] = term.operands;
  if (
    term.operator !== "or" ||
    term.operands.length < 2 ||
    first?.kind !== "comparison" ||
    first.left.type.kind !== "string"
  )
    return term;
  const words = term.operands.flatMap((one) =>
    one.kind === "comparison" &&
    one.operator === "eq" &&
    one.left === first.left &&
    one.right.kind === "literal" &&
    one.right.type.kind === "string"
      ? one.right
      : [],
  );
  return words.length < term.operands.length
    ? term
    : call({ ...HAS, proves: (word) => [word, "present"] }, first.left, listTerm(words));
}

/** `omitEmpty([when(c, x)])` is `when(c, [x])`, and so for a mapping of one key. */
function underOneCondition(term: Choice): Term | undefined {
  const { condition, body: whole } = term;
  if (condition !== whole || (whole.kind !== "list" && whole.kind !== "mapping")) return undefined;
  const [only, second] = whole.kind === "list" ? whole.items : whole.members.map(({ value }) => value);
  const guarded = only?.kind === "spread" ? only.of : only;
  if (second || guarded?.kind !== "choice" || guarded.otherwise) return undefined;
  const { body } = guarded;
  const isOne = only === guarded && (whole.kind === "list" || typeof whole.members[0]?.key === "string");
  const isSure = !body.type.nullable && ["mapping", "list", "literal", "concat", "field"].includes(body.kind);
  if (!body.neverEmpty && !(isOne && isSure)) return undefined;
  const member = only?.kind === "spread" ? { ...only, of: body } : body;
  const filled =
    whole.kind === "list"
      ? { ...whole, items: [member] }
      : { ...whole, members: whole.members.map((own) => ({ ...own, value: member })) };
  return { ...term, condition: guarded.condition, body: filled, focused: false };
}
