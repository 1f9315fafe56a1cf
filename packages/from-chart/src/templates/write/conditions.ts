import { argumentsOf, call, isSame, tested, unnamed, type Value } from "../evaluate/values.js";
import { type Code, constant, NOTHING } from "./code.js";
import { write } from "./expressions.js";
import { BOOLEAN, unionOf } from "./types.js";
import type { Writer } from "./writer.js";

/** Whether a value is true, if that does not depend on the render. */
export function truthOf(named: Value): boolean | undefined {
  const value = unnamed(named);
  if (value.kind === "literal") return Boolean(value.value);
  if (value.kind === "context") return true;
  if (value.kind === "list") return value.items.length > 0;
  if (value.kind === "dict") return value.entries.size > 0 || value.extendsContext === true;
  if (value.kind !== "call") return undefined;
  const truths = argumentsOf(value, "not", "empty", "and", "or")?.map((arg) =>
    arg.kind === "variable" && unnamed(arg).kind === "call" ? undefined : truthOf(arg),
  );
  if (!truths) return undefined;
  if (value.name === "not" || value.name === "empty") return truths[0] === undefined ? undefined : !truths[0];
  const decisive = value.name === "or";
  return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
}

/** A value of which only its truth counts. */
export function writeCondition(value: Value, writer: Writer): Code {
  const truth = truthOf(value);
  if (truth !== undefined) return constant(truth);
  const [negated] = argumentsOf(value, "not", "empty") ?? [];
  if (negated) return writeNegation(negated, writer);
  if (value.kind === "call" && ["and", "or", "default", "coalesce"].includes(value.name)) {
    const name = value.name === "and" ? "and" : "or";
    const args = value.name === "default" ? value.args.toReversed() : value.args;
    const open = args
      .flatMap((arg) => argumentsOf(arg, name) ?? arg)
      .filter((arg) => truthOf(arg) !== (name === "and"));
    const operands = open.map((arg) => writeCondition(arg, writer));
    return operands.length === 1 ? (operands[0] as Code) : writer.call(name, operands, BOOLEAN);
  }
  const code = write(value, writer);
  return code.form === "written"
    ? writer.call("not", [writer.call("fn.empty", [code], BOOLEAN)], BOOLEAN)
    : code;
}

function writeNegation(value: Value, writer: Writer): Code {
  const [negated] = argumentsOf(value, "not", "empty") ?? [];
  if (negated) return writeCondition(negated, writer);
  if (value.kind === "call" && value.name === "eq" && value.args.length === 2)
    return write({ ...value, name: "ne" }, writer);
  return writer.call("not", [writeCondition(value, writer)], BOOLEAN);
}

/** A `when()`. An arm is written only if it can be taken, and gives `NOTHING` for no arm. */
export function choose(condition: Value, body: () => Code, otherwise: () => Code, writer: Writer): Code {
  const truth = truthOf(condition);
  if (truth !== undefined) return truth ? body() : otherwise();
  const [first, second] = [writer.where(condition, body), otherwise()];
  if (first === NOTHING && second === NOTHING) return NOTHING;
  const type = unionOf(first.type, second.type);
  if (first === NOTHING)
    return choose(
      call("not", condition),
      () => second,
      () => NOTHING,
      writer,
    );
  const test = writeCondition(condition, writer);
  if (second === NOTHING && test.text === first.text) return writer.call("omitFalsy", [first], type);
  return writer.call("when", second === NOTHING ? [test, first] : [test, first, second], type);
}

/** Whether a condition is just that `value` is not empty. */
export function isTestOf(condition: Value, value: Value): boolean {
  return isSame(tested(condition), value);
}
