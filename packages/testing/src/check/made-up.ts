import type { Path } from "@helmgen/core";
import { childOf, type Fields, isContainer, isRecord, setAt, stepsOf, traverse } from "../data.js";
import { partsOf, type Use } from "../explore/formulas.js";
import { coalesce } from "../explore/inputs.js";
import { enumerated, memberOf, type Schemas } from "../explore/schemas.js";
import type { Scenario } from "../helm/scenario.js";
import type { Field } from "../validate/field.js";
import type { SchemaProblem } from "../validate/problems.js";
import type { ChartAnalysis } from "./analysis.js";
import { anyItem, overlaps, usesAround } from "./printed.js";
import { unfilledValue } from "./unfilled.js";

/** A value in which a scenario differs from the defaults. It is `undefined` or null where one is taken away. */
export interface Change {
  /** From the top of the values. */
  readonly path: Path;
  readonly value: unknown;
}

/**
 * Tells the values that the search made up from those that a person chose.
 *
 * A sample fits the field that it lands in, but knows nothing of other fields: a made-up mount has no volume, and a
 * made-up request may be above its limit. No installer would give these, so a fault that only they cause is not the
 * chart's. A value is a person's if it is a default, stands in one of their files, or is named by an enum or a condition.
 */
export class MadeUpValues {
  readonly #analysis: ChartAnalysis;
  readonly #schemas: Schemas;
  readonly #defaults: Fields;
  /** The changes that the user's own files make. */
  readonly #chosen = new Set<string>();
  readonly #named = new Set<unknown>();

  constructor(analysis: ChartAnalysis, schemas: Schemas, defaults: Fields, own: readonly Fields[]) {
    this.#analysis = analysis;
    this.#schemas = schemas;
    this.#defaults = defaults;
    for (const values of own)
      for (const change of changesOf(values, defaults, [])) this.#chosen.add(keyOf(change));
    // Making a fault's values smaller takes parts out of a file's lists, and moves the rest.
    for (const values of own) traverse(values, (value, path) => this.#chosen.add(keyOf({ path, value })));
    for (const part of partsOf(analysis.branches.map(({ subject }) => subject)))
      if (part.kind === "constant" && part.value) this.#named.add(part.value);
  }

  /** The made-up values of a scenario that are printed in, above or below one of `fields`. */
  in(fields: readonly Field[], { values = {} }: Scenario): Change[] {
    const uses = fields.flatMap((field) => usesAround(this.#analysis.uses, field));
    if (uses.length === 0) return [];
    const prints = ({ input, field }: Use, { path, value }: Change): boolean =>
      overlaps(anyItem(input), ["Values", ...path]) &&
      // Hand-written text seems to print every value that it reads, its switches too.
      (field?.path.length !== 0 || typeof value !== "boolean");
    return changesOf(values, this.#defaults, []).filter(
      (change) => uses.some((use) => prints(use, change)) && !this.#isChosen(change, values),
    );
  }

  /** The empty value that causes a problem, unless one of the user's files leaves it so. */
  unfilled(problem: SchemaProblem, { values = {} }: Scenario): Path | undefined {
    if (!problem.involves) return undefined;
    const changes = changesOf(values, this.#defaults, []);
    if (changes.length > 0 && changes.every((change) => this.#chosen.has(keyOf(change)))) return undefined;
    return unfilledValue(problem, this.#analysis.uses, coalesce(values, this.#defaults) as Fields);
  }

  /** The scenario with the defaults in place of `changes`. A list is given whole, so it goes back whole. */
  without(changes: readonly Change[], scenario: Scenario): Scenario {
    const values = changes.reduce((rest, { path }) => {
      const list = path.findIndex((step) => typeof step === "number");
      return setAt(rest, list < 0 ? path : path.slice(0, list), undefined);
    }, scenario.values);
    return { ...scenario, values };
  }

  #isChosen(change: Change, values: Fields): boolean {
    if (this.#chosen.has(keyOf(change))) return true;
    if (typeof change.value !== "string") return false;
    const [inputs, path] = [{ Values: coalesce(values, this.#defaults) }, ["Values", ...change.path]];
    const schema = memberOf(this.#schemas.parentOf(inputs, path), path.at(-1) as string | number);
    return (
      this.#named.has(change.value) ||
      this.#schemas.forms(schema).some((form) => enumerated(form)?.includes(change.value))
    );
  }
}

/** Where `given` differs from `preset`. A map is merged over its default, unless it is in a list. */
function changesOf(given: unknown, preset: unknown, path: Path): Change[] {
  if (!isContainer(given)) return given === preset ? [] : [{ path, value: given }];
  const isMerged = isRecord(given) && path.every((step) => typeof step === "string");
  const steps = new Set([...stepsOf(given), ...(isMerged ? [] : stepsOf(preset))]);
  if (steps.size === 0) return isContainer(preset) ? [] : [{ path, value: given }];
  return [...steps].flatMap((step) =>
    changesOf(childOf(given, step), childOf(preset, step), [...path, step]),
  );
}

function keyOf({ path, value }: Change): string {
  return JSON.stringify([anyItem(path), value]);
}
