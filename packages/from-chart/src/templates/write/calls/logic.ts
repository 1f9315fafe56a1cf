import { argumentsOf, type Call, call, mentions, NIL, unnamed, type Value } from "../../evaluate/values.js";
import { type Code, constant } from "../code.js";
import { choose, writeCondition } from "../conditions.js";
import { write } from "../expressions.js";
import { SIGNATURES } from "../function-table.js";
import { writeComparison } from "../numbers.js";
import { BOOLEAN, isOnly, NEVER, present, unionOf } from "../types.js";
import type { Writer } from "../writer.js";
import type { Rules } from "./rule.js";

/** The functions that test values, or choose among them. */
export const LOGIC: Rules = {
  "not empty": writeNot,
  and: writeAnd,
  or: ({ args }, writer) => write(args.reduceRight(orElse), writer),
  coalesce: ({ args }, writer) =>
    args.length === 0 ? undefined : write(args.reduceRight(orElse, NIL), writer),
  default: writeDefault,
  "eq ne lt le gt ge deepEqual": writeComparison,
  required: writeRequired,
  fail: ({ args: [message] }, writer) => message && writer.call("fail", [write(message, writer)], NEVER),
};

function orElse(other: Value, value: Value): Value {
  return call("default", other, value);
}

function writeNot(value: Call, writer: Writer): Code | undefined {
  const [inner] = value.args;
  if (!inner) return undefined;
  if (!argumentsOf(inner, "not", "empty")) return writeCondition(value, writer);
  return writer.call("not", [write(inner, writer)], BOOLEAN);
}

/** Go's `and` gives its first false operand, or else its last. */
function writeAnd({ args: [first, ...others] }: Call, writer: Writer): Code | undefined {
  if (!first) return undefined;
  if ([first, ...others].every(isTest)) return writeCondition(call("and", first, ...others), writer);
  const rest = others.length === 1 ? (others[0] as Value) : call("and", ...others);
  return choose(
    first,
    () => write(rest, writer),
    () => (isTest(first) ? constant(false) : write(first, writer)),
    writer,
  );
}

function isTest(named: Value): boolean {
  const value = unnamed(named);
  if (value.kind !== "call") return false;
  if (value.name === "and" || value.name === "or") return value.args.every(isTest);
  return (
    SIGNATURES.get(value.name)?.gives === BOOLEAN || /^(?:not|empty|eq|ne|[lg][te]|\.Has)$/.test(value.name)
  );
}

function writeDefault({ args: [other, value] }: Call, writer: Writer): Code | undefined {
  if (!other || !value) return undefined;
  if (isTest(other) && isTest(value)) return writeCondition(call("or", value, other), writer);
  const subject = unnamed(value);
  if (subject.kind === "literal") return write(subject.value ? value : other, writer);
  const [first, second] = [write(value, writer), write(other, writer)];
  // Go's `or` stops at the first operand that is true, and `fn.default` works out both.
  if (mentions(other, mayFail) && !isOnly(first.type, "string"))
    return choose(
      value,
      () => first,
      () => second,
      writer,
    );
  const type = unionOf(present(first.type), second.type);
  return writer.call(
    isOnly(first.type, "string") ? "fallback" : "fn.default",
    [first, second],
    type,
    "reference",
  );
}

function mayFail(value: Value): boolean {
  return argumentsOf(value, "required", "fail", "index") !== undefined;
}

function writeRequired({ args: [message, value] }: Call, writer: Writer): Code | undefined {
  if (!message || !value) return undefined;
  const code = write(value, writer);
  return writer.call("required", [code, write(message, writer)], present(code.type), "reference");
}
