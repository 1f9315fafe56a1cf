import type { Formula } from "@helmgen/template/compiler";
import type { WrittenUse } from "@helmgen/template/internal";

/** One place where a template reads an input. */
export type Use = WrittenUse;
/** The path of an input, where `null` is a loop's item. */
export type Steps = Use["input"];

/** A call of a function. */
export const apply = (name: string, ...args: readonly Formula[]): Formula => ({ kind: "call", name, args });
/** A fixed value. */
export const constant = (value: unknown): Formula => ({ kind: "constant", value });
/** The value of an input. */
export const input = (path: Steps): Formula => ({ kind: "input", path });

/** The formulas and all that is inside them, each once. */
export function partsOf(formulas: readonly Formula[]): Formula[] {
  const parts = new Set(formulas);
  for (const part of parts) if ("args" in part) for (const arg of part.args) parts.add(arg);
  return [...parts];
}

/** The paths of the inputs that the formulas read. */
export function inputsOf(formulas: readonly Formula[]): Steps[] {
  return partsOf(formulas).flatMap((part) => (part.kind === "input" ? [part.path] : []));
}

const inputsByFormula = new WeakMap<Formula, Steps[]>();

/** The same for one formula, which is asked often. */
export function inputsIn(formula: Formula): Steps[] {
  const inputs = inputsByFormula.get(formula) ?? inputsOf([formula]);
  inputsByFormula.set(formula, inputs);
  return inputs;
}

/** Whether conditions are about a loop's item. */
export function isInLoop(conditions: readonly Formula[]): boolean {
  return partsOf(conditions).some((part) =>
    part.kind === "input"
      ? part.path.includes(null)
      : part.kind === "call" && ["item", "key"].includes(part.name),
  );
}
