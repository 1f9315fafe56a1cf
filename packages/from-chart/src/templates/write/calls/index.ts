import type { Call } from "../../evaluate/values.js";
import type { Code } from "../code.js";
import { SIGNATURES } from "../function-table.js";
import { goCode, goOperand } from "../go-code.js";
import type { Writer } from "../writer.js";
import { CERTIFICATES } from "./certificates.js";
import { COLLECTIONS } from "./collections.js";
import { WITH_CONTEXT } from "./context.js";
import { writeListed } from "./listed.js";
import { LOGIC } from "./logic.js";
import type { Rule } from "./rule.js";
import { SCALARS } from "./scalars.js";

const RULES: ReadonlyMap<string, Rule> = new Map(
  [LOGIC, SCALARS, COLLECTIONS, CERTIFICATES, WITH_CONTEXT]
    .flatMap((rules) => Object.entries(rules))
    .flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)),
);

/** A call by the rule for its function, or else as `fn` has it, or else as Go code. */
export function writeCall(value: Call, writer: Writer): Code {
  const { name, args } = value;
  const [rule, signature] = [RULES.get(name), SIGNATURES.get(name)];
  const code = rule?.(value, writer) ?? (signature && writeListed(value, signature, writer));
  if (code) return code;
  const isKnown = signature || rule || name === "include";
  const reason = isKnown ? `helmgen has no ${name} for these arguments` : `helmgen has no function ${name}`;
  return goCode(
    name,
    args.map((arg) => goOperand(arg, writer)),
    reason,
    writer,
  );
}
