import { argumentsOf, type Call, call, literal, stringOf, unnamed, type Value } from "../evaluate/values.js";
import { type Code, constant } from "./code.js";
import { write } from "./expressions.js";
import { goCode } from "./go-code.js";
import {
  BOOLEAN,
  INTEGER,
  isOnly,
  type Kind,
  kindsOf,
  mayBe,
  mayBeAbsent,
  NUMBER,
  optionsOf,
  type Type,
} from "./types.js";
import type { Writer } from "./writer.js";

/** A value as Helm's `int` reads it. With `keepsNumbers`, what may be a number already is left as it is. */
export function writeInteger(value: Value, writer: Writer, keepsNumbers = false): Code {
  const inner = unnamed(value);
  if (
    inner.kind === "literal" &&
    typeof inner.value !== "number" &&
    /^(?:[1-9]\d{0,14}|0|)$/.test(String(inner.value ?? ""))
  )
    return constant(Number(inner.value));
  const code = write(argumentsOf(value, "toString")?.[0] ?? value, writer);
  const isLeft = keepsNumbers
    ? isNumberOrAny(code.type)
    : isOnly(code.type, "integer") && !mayBeAbsent(code.type);
  if (isLeft) writer.loosen(code.type, "number");
  else writer.loosen(code.type, "string", "number", "boolean");
  return isLeft ? code : writer.call("fn.int", [code], INTEGER);
}

/** `atoi` reads decimal digits. After `toString`, it is how a chart makes an integer of any number. */
export function writeDecimal(value: Value, writer: Writer): Code {
  const code = write(argumentsOf(value, "toString")?.[0] ?? value, writer);
  writer.loosen(code.type, "string", "number", "boolean");
  return writer.call("fn.toInteger", [code], INTEGER);
}

/** A value as Helm's `float64` reads it. */
export function writeNumber(value: Value, writer: Writer): Code {
  const code = write(value, writer);
  const isLeft = isNumberOrAny(code.type);
  writer.loosen(code.type, ...(isLeft ? (["number"] as const) : (["string", "number", "boolean"] as const)));
  return isLeft ? code : writer.call("fn.toNumber", [code], NUMBER);
}

function isNumberOrAny(type: Type): boolean {
  return optionsOf(type).every((one) => mayBe(one, "integer", "number"));
}

/** Helm's arithmetic first makes an integer of each operand. */
export function writeArithmetic({ name, args }: Call, writer: Writer): Code | undefined {
  if (name === "add1") return write(call("add", ...args, literal(1)), writer);
  if (args.length < 2 || (args.length > 2 && ["sub", "div", "mod"].includes(name))) return undefined;
  return writer.call(
    `fn.${name}`,
    args.map((arg) => writeInteger(arg, writer)),
    INTEGER,
  );
}

export function writeComparison({ name, args: [first, ...others] }: Call, writer: Writer): Code | undefined {
  const [second, third] = others;
  if (!first || !second || (third && name !== "eq")) return undefined;
  if (third)
    return writer.call(
      "or",
      others.map((other) => write(call("eq", first, other), writer)),
      BOOLEAN,
    );
  const printed = printedAsNil(first, second) ?? printedAsNil(second, first);
  if (printed)
    return writer.call(name === "ne" ? name : "eq", [write(printed, writer), constant(null)], BOOLEAN);
  const [a, b] = [write(first, writer), write(second, writer)];
  const isOrder = !["eq", "ne", "deepEqual"].includes(name);
  const [left = [], right = []] = [a, b].map(({ type }) => kindsOf(type).map(family));
  const shared = left.filter(
    (one) => right.includes(one) && (!isOrder || one === "number" || one === "string"),
  );
  if (shared.length === 0 && left.length > 0 && right.length > 0)
    return goCode(name, [a, b], "it compares values of different types", writer);
  const [only, other] = new Set(shared);
  for (const { type } of [a, b]) writer.loosen(type, ...(only && !other ? [only] : []));
  return writer.call(name === "deepEqual" ? "eq" : name, [a, b], BOOLEAN);
}

/** The `x` of `eq (toString x) "<nil>"`, by which a chart tells an absent value from `false`. */
function printedAsNil(text: Value, word: Value): Value | undefined {
  if (stringOf(word) !== "<nil>") return undefined;
  const [format, subject] = argumentsOf(unnamed(text), "printf") ?? [];
  return stringOf(format) === "%v" ? subject : argumentsOf(unnamed(text), "toString", "print")?.[0];
}

function family(kind: Kind): Kind {
  return kind === "integer" ? "number" : kind;
}
