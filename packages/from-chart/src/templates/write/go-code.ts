import { argumentsOf, unnamed, type Value } from "../evaluate/values.js";
import type { Code } from "./code.js";
import { write } from "./expressions.js";
import { ANY, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** Functions that are known to give a string, of those that can be left as Go code. */
const GIVES_STRING =
  /^(?:include|tpl|print|date|html|js$|swapcase|initials|wrapWith|derivePassword|bcrypt|encrypt|decrypt)/;

/** A call that stays Go code, in a `pipeline()` with a comment that says why. A method's name starts with a dot. */
export function goCode(name: string, args: readonly Code[], reason: string, writer: Writer): Code {
  const [first, ...others] = args.map(operand);
  const words = name.startsWith(".")
    ? [`${first?.startsWith("${context}") ? first : `(${first})`}${name}`, ...others]
    : [name, first, ...others];
  const isString = GIVES_STRING.test(name);
  writer.reasons.add(reason);
  const tag = `${writer.use("pipeline")}("${isString ? "string" : "any"}")`;
  return {
    text: `/* Go code, because ${reason.replace(/\*\/|[^ -~]/g, "?")} */ ${tag}\`${words.filter(Boolean).join(" ")}\``,
    type: isString ? STRING : ANY,
    form: "reference",
  };
}

/** An argument of Go code. A conversion stays Go code too, as helmgen does not tell Go's types of number apart. */
export function goOperand(value: Value, writer: Writer): Code {
  const inner = unnamed(value);
  const [converted] = argumentsOf(inner, "int", "int64", "float64") ?? [];
  if (!converted || inner.kind !== "call") return write(value, writer);
  return { text: `(${inner.name} ${operand(write(converted, writer))})`, type: ANY, form: "go" };
}

function operand({ text, form }: Code): string {
  if (form === "go") return text;
  if (text === "null") return "nil";
  return /^(?:"[\w .,:/%=+-]*"|-?\d{1,15}|true|false)$/.test(text) ? text : `\${${text}}`;
}
