import { TemplateError } from "../errors.js";
import type { Term } from "../model/terms.js";
import { isCollection, isNumeric } from "../model/types.js";
import type { Need } from "./entry.js";

const VERB = /%([-+# 0]*)((?:\[\d+\]|[\d.*])*)(.?)/gs;

/** What a constant format needs of `printf`'s operands. It refuses those for which Go would print its `%!` marks. */
export function printfNeeds([format, ...operands]: readonly Term[]): Need[] | undefined {
  if (format?.kind !== "literal") return undefined;
  const needs: Need[] = operands.map(() => "format");
  const refuse = (reason: string): never => {
    throw new TemplateError(
      "WRONG_TYPE",
      `the format ${JSON.stringify(format.value)} of fn.printf() ${reason}`,
    );
  };

  let [next, isReordered] = [0, false];
  const take = (text: string, need: (operand: Term) => Need | undefined): void => {
    const operand = operands[next] ?? refuse(`has no operand for ${text}`);
    const own = need(operand) ?? refuse(`cannot print the type ${operand.type.kind} with ${text}`);
    // An operand that two verbs print keeps its type.
    needs[next] = needs[next] === "format" || needs[next] === own ? own : "format";
    next++;
  };
  for (const [text, flags = "", size = "", verb = ""] of `${format.value ?? ""}`.matchAll(VERB)) {
    for (const [, index] of size.matchAll(/\[(\d+)\]|\*/g)) {
      if (index) [next, isReordered] = [Number(index) - 1, true];
      else take(text, () => "int");
    }
    if (verb !== "%")
      take(text, (operand) => needFor(verb, operand, flags.includes("#") || size.includes(".")));
  }
  if (next < operands.length && !isReordered) refuse(`has ${next} verbs for ${operands.length} operands`);
  return ["text", ...needs];
}

function needFor(verb: string, { type }: Term, isStyled: boolean): Need | undefined {
  const { kind } = type;
  if (isCollection(type) || verb === "T" || (verb === "v" && isStyled)) return "format";
  if (kind === "any" && (verb === "v" || verb === "s")) return "printable";
  if (verb === "s" || verb === "v" || verb === "q") return "text";
  if (verb === "t") return kind === "string" || isNumeric(type) ? undefined : "bool";
  if ((verb === "x" || verb === "X") && kind !== "integer") return "format";
  if (kind === "string" || kind === "boolean") return undefined;
  if (/[dboOcUxX]/.test(verb)) return "integer";
  return /[eEfFgG]/.test(verb) ? "float" : undefined;
}
