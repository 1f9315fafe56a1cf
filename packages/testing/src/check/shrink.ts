import type { Path } from "@helmgen/core";
import { getAt, setAt, stepsOf } from "../data.js";

/** Takes out of `start` all that can go while `shows` stays true: halves first, then smaller parts, then their insides. */
export async function shrink<T>(start: T, shows: (candidate: T) => Promise<boolean>): Promise<T> {
  let best = start;

  // Later members go first, so that the indexes of the earlier ones stay as they are.
  const prune = async (path: Path, steps: readonly (string | number)[]): Promise<void> => {
    if (steps.length === 0) return;
    const candidate = steps.reduceRight((tree, step) => setAt(tree, [...path, step], undefined), best);
    if (await shows(candidate)) {
      best = candidate;
    } else if (steps.length > 1) {
      await prune(path, steps.slice(steps.length >> 1));
      await prune(path, steps.slice(0, steps.length >> 1));
    }
  };

  const descend = async (path: Path): Promise<void> => {
    await prune(path, stepsOf(getAt(best, path)));
    for (const step of stepsOf(getAt(best, path))) await descend([...path, step]);
  };

  // What one value needed may be free to go once that value has gone.
  for (let before: T | undefined; before !== best; ) {
    before = best;
    await descend([]);
  }
  return best;
}
