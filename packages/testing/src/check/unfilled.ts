import type { Path } from "@helmgen/core";
import { type Fields, getAt, isContainer, stepsOf } from "../data.js";
import type { Use } from "../explore/formulas.js";
import type { SchemaProblem } from "../validate/problems.js";
import { usesAround } from "./printed.js";

/**
 * The path of the value that a field is empty for want of, if there is one. A default such as `hosts: []` or
 * `secretName: ""` waits for the installer, who would not turn its switch on and leave it so.
 */
export function unfilledValue(
  { involves }: SchemaProblem,
  uses: readonly Use[],
  values: Fields,
): Path | undefined {
  const field = involves?.[0];
  // A null in a map is a fault of its own kind.
  if (!field?.isEmpty || field.value === null || field.value === 0) return undefined;
  return usesAround(uses, field)
    .flatMap(({ input: [root, ...steps], field: target, through }) => {
      if (root !== "Values" || !target || target.path.length < field.path.length) return [];
      const [loop, below] = [steps.indexOf(null), target.path.slice(field.path.length)];
      // Either a loop over the value gives the field's members, or the value itself is the field or its items.
      if (loop >= 0) return below.length > 0 ? [steps.slice(0, loop) as Path] : [];
      if (through.includes("key")) return [steps as Path];
      return below.some((step) => typeof step === "string") ? [] : [steps as Path];
    })
    .find((path) => isBlank(getAt(values, path)));
}

function isBlank(value: unknown): boolean {
  return isContainer(value) ? stepsOf(value).length === 0 : value === undefined || value === "";
}
