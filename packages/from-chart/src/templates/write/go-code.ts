import type { Code } from "./code.js";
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

function operand({ text }: Code): string {
  if (text === "null") return "nil";
  return /^(?:"[\w .,:/%=+-]*"|-?\d{1,15}|true|false)$/.test(text) ? text : `\${${text}}`;
}
