import { setImmediate } from "node:timers/promises";
import { judge } from "./judge.js";
import { examples, ruleOf, tally } from "./report.js";
import { shrink, sizeOf } from "./shrink.js";
import { drawTrial } from "./trial.js";

/**
 * Compares at least `pairs` pairs of a program and values, from `seed` on. Values files go to the Helms in turn, or
 * with `everyHelm` to each. Up to `shrinks` failures are shrunk for the report.
 */
export async function search({ checkout, helms, seed, pairs, everyHelm, shrinks }) {
  const [failures, skips] = [[], []];
  let [compared, charts] = [0, 0];
  for (; compared < pairs && failures.length < pairs; charts++) {
    const trial = drawTrial(seed + charts);
    const ids = [...trial.programs.keys()];
    const runs = trial.valueFiles.flatMap((values, index) => {
      const chosen = everyHelm ? helms : [helms[(trial.seed + index) % helms.length]];
      return chosen.map((helm) => ({ helm, values, ids, usesSet: index % 3 === 1, checksStop: index === 0 }));
    });
    for (const verdict of judge(checkout, trial, trial.programs, runs)) {
      if (verdict.outcome === "skipped") skips.push(verdict.reason);
      else if (verdict.outcome !== "right") failures.push(verdict);
      if (["right", "wrong render", "Helm fails", "does not stop"].includes(verdict.outcome)) compared++;
    }
    // The test runner gives up on a worker that does not answer for a minute.
    await setImmediate();
  }

  const summary = [
    `Compared ${compared} pairs in ${charts} charts from seed ${seed}: ${failures.length} failed.`,
    ...tally(failures.map(ruleOf)),
    `Skipped ${skips.length} more, whose result the docs leave open:`,
    ...tally(skips),
  ].join("\n");
  const shown = failures.filter(({ program }) => !program).slice(0, 20);
  for (const group of toShrink(failures, shrinks)) {
    shown.push(...shrink(checkout, group));
    await setImmediate();
  }
  return {
    compared,
    skipped: skips.length,
    failed: failures.length,
    summary,
    examples: examples(checkout, shown),
  };
}

/** Failing programs by trial, each once. The smallest under each rule come first, so that a rare rule is shown too. */
function toShrink(failures, most) {
  const byProgram = new Map(
    failures.filter(({ program }) => program).map((failure) => [failure.program, failure]),
  );
  const seen = new Map();
  const ranked = [...byProgram.values()]
    .sort((a, b) => sizeOf(a.program) - sizeOf(b.program))
    .map((failure) => {
      const rule = ruleOf(failure);
      return { failure, rank: seen.set(rule, (seen.get(rule) ?? 0) + 1).get(rule) };
    });
  const chosen = ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ failure }) => failure);
  return [...new Set(chosen.map(({ trial }) => trial))].map((trial) =>
    chosen.filter((one) => one.trial === trial),
  );
}
