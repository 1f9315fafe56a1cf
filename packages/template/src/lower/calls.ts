import { needOf } from "../functions/entry.js";
import { functionOf, isTrue } from "../model/make.js";
import type { Call, Term } from "../model/terms.js";
import { contentOf, isCollection } from "../model/types.js";
import { apply, type Code, constant, EMPTY_LIST, member, pipe } from "./code.js";
import { coerce } from "./coerce.js";
import { decide } from "./decide.js";
import { expression } from "./expression.js";
import { isNullable } from "./facts.js";
import { isFresh } from "./null-free.js";
import { mayHoldNullKey, nullKeys, withoutNullKeys, writtenNullKeys } from "./null-keys.js";
import type { Scope } from "./scope.js";

/** A call of one of Helm's functions, with each argument in the form that it needs. */
export function callCode(term: Call, scope: Scope): Code {
  const callee = functionOf(term);
  const { name, form } = callee;
  const [first, second, third] = term.args;
  if (name === "deepCopy" && first && isFresh(first, scope)) return coerce(first, needOf(callee, 0), scope);
  if (name === "coalesce" && first && second && !third && isTrue(decide(second, scope)))
    return pipe(expression(first, scope), "default", coerce(second, "value", scope));
  // Go's own `print` gives a word for nil.
  if (name === "print" && first) {
    const value = expression(first, scope);
    if (isNullable(first, scope)) return apply("join", constant(""), apply("list", value));
    return first.type.kind === "string" ? value : pipe(value, "toString");
  }

  const takes = callee.takesFor?.(term.args);
  const keys = callee.takesWhole ? nullKeys(term.args, scope) : [];
  const inner = callee.seesGoTypes ? { ...scope, keepsIntegers: true } : scope;
  const args = term.args.map((arg, index) => {
    const code = coerce(arg, takes?.[index] ?? needOf(callee, index), inner);
    if (keys.length === 0 || !mayHoldNullKey(arg)) return code;
    const dropped = keys.filter((key) => callee.takesWhole === "compare" || !writtenNullKeys(arg).has(key));
    return withoutNullKeys(code, dropped, scope);
  });
  if (term.file !== undefined) scope.registry.files.add(term.file);
  if (form === "method") {
    const method = member(args.shift() as Code, name);
    return args.length === 0 ? method : apply(method, ...args);
  }
  if (name === "mergeOverwrite" && args[0]?.kind === "identifier" && third && copiesWithoutNull(second))
    args.shift();
  const subject = form === "piped" ? args.pop() : undefined;
  const code = subject ? pipe(subject, name, ...args) : apply(name, ...args);
  return callee.givesNilSlice ? pipe(code, "default", EMPTY_LIST) : code;
}

/** Whether a merge can start from this copy. Merging it into an empty map first would change only its nulls. */
function copiesWithoutNull(copy: Term | undefined): boolean {
  const [map] = copy?.kind === "call" && copy.callee.name === "deepCopy" ? copy.args : [];
  if (!map || !isCollection(map.type) || map.type.nullable) return false;
  const content = contentOf(map.type);
  return map.kind === "mapping"
    ? map.members.every(({ key, value }) => key !== undefined && !value.type.nullable)
    : map.kind === "include" && !content.nullable;
}
