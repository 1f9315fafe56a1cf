import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { remember, startsWith } from "../data.js";
import { Evaluation } from "./evaluate.js";
import { apply, inputsIn, isInLoop, type Steps } from "./formulas.js";
import type { Inputs } from "./inputs.js";

/** Refusals are looked for in this many items of a loop. */
export const MOST_ITEMS = 5;

/** A formula that must not be false, for one item of each loop. */
export interface Avoidance {
  readonly formula: Formula;
  readonly item: number;
}

/** The conditions under which a render stops. A large chart has thousands, so they are found by the values that they read. */
export class Refusals {
  readonly #all: Avoidance[] = [];
  /** By a top-level key of the values, or by `null` where any may be read: each input, and its refusal's index. */
  readonly #readers = new Map<unknown, [input: Steps, index: number][]>();
  readonly #affected = new Map<string, number[]>();

  add(conditions: readonly Formula[]): void {
    const formula = apply("not", apply("and", ...conditions));
    const inputs = inputsIn(formula).filter(([root = "Values"]) => root === "Values");
    for (let item = 0; item < (isInLoop(conditions) ? MOST_ITEMS : 1); item++) {
      const index = this.#all.push({ formula, item }) - 1;
      for (const input of inputs) remember(this.#readers, input[1] ?? null, () => []).push([input, index]);
    }
    this.#affected.clear();
  }

  /** The first that `inputs` meet. With `changed`, they met none before those paths changed. */
  metBy(inputs: Inputs, changed?: readonly Path[]): Avoidance | undefined {
    const suspects = changed?.every(([root]) => root === "Values")
      ? [...new Set(changed.flatMap((path) => this.#affectedBy(path)))]
          .sort((a, b) => a - b)
          .map((index) => this.#all[index] as Avoidance)
      : this.#all;
    const evaluations: Evaluation[] = [];
    return suspects.find(({ formula, item }) => {
      evaluations[item] ??= new Evaluation(inputs, item);
      return evaluations[item].holds(formula) === false;
    });
  }

  #affectedBy(path: Path): number[] {
    return remember(this.#affected, JSON.stringify(path), () =>
      [path[1], null]
        .flatMap((key) => this.#readers.get(key) ?? [])
        .flatMap(([input, index]) => (startsWith(input, path) || startsWith(path, input) ? index : [])),
    );
  }
}
