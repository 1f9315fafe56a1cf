import type { Evaluated } from "../evaluate/evaluate-units.js";
import { valuesIn } from "../evaluate/pieces.js";
import { operandsOf, type Value, type Variable } from "../evaluate/values.js";

/** The variables of a unit that deserve no `const`. `Writer` says what the two sets hold. */
export function minorVariables({ pieces, unit }: Evaluated): Record<"passing" | "superseded", Set<Variable>> {
  /** For each time that a variable is read, the name of the variable in whose value that happens. */
  const readers = new Map<Variable, (string | undefined)[]>();
  const visit = (value: Value, reader: string | undefined): void => {
    if (value.kind !== "variable") {
      for (const operand of operandsOf(value)) visit(operand, reader);
      return;
    }
    const known = readers.get(value);
    known?.push(reader);
    if (known) return;
    readers.set(value, [reader]);
    visit(value.value, value.name);
  };
  for (const value of valuesIn(pieces)) visit(value, undefined);

  const superseded = new Set(
    [...readers].flatMap(([variable, names]) =>
      names.every((name) => name === variable.name) ? variable : [],
    ),
  );
  const isPassing = (variable: Variable, count: number): boolean =>
    superseded.has(variable)
      ? count === 1 || variable.value.kind === "literal"
      : count === 1 && unit.kind === "named";
  return {
    passing: new Set(
      [...readers].flatMap(([variable, { length }]) => (isPassing(variable, length) ? variable : [])),
    ),
    superseded,
  };
}
