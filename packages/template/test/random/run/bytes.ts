import { programSource } from "../programs/source.js";
import { drawTrial } from "./trial.js";

/** The programs, of `count` from `seed` on, whose chart two checkouts write differently, each with the first difference. */
export function differences(checkouts, seed, count) {
  const found = [];
  for (let done = 0, next = seed; done < count; next++) {
    const trial = drawTrial(next, { programs: Math.min(200, count - done) });
    const values = checkouts.map((checkout) => checkout.values(trial.shape));
    for (const [id, program] of trial.programs) {
      const [ours, theirs] = checkouts.map((checkout, index) => {
        try {
          return checkout.files(trial, new Map([[id, program]]), values[index]);
        } catch (error) {
          return { error: error.message };
        }
      });
      const path = Object.keys({ ...ours, ...theirs }).find((name) => ours[name] !== theirs[name]);
      if (path)
        found.push(`seed ${next}, ${path}\n${programSource(program)}\n${ours[path]}\n${theirs[path]}`);
      done++;
    }
  }
  return found;
}
