import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";

/** A seeded source of choices: the same seed gives the same test. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed).jump?.() ?? xoroshiro128plus(seed);
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return unsafeUniformIntDistribution(min, max, this.#generator);
  }

  /** True with the given probability. */
  chance(probability = 0.5): boolean {
    return this.int(0, 9999) < probability * 10_000;
  }

  /** One of `choices`. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T;
  }

  /** From `min` to `max` results of `make`. */
  many<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }
}
