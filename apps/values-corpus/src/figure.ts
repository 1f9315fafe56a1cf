/** How many cases of a check passed, and the share that must. */
export interface Figure {
  readonly name: string;
  readonly total: number;
  readonly passed: number;
  /** In percent. */
  readonly target: number;
  /** Where the cases that failed are. */
  readonly faults: readonly string[];
}

/** A figure for cases that each pass, or give a fault. */
export function tally(name: string, results: readonly (string | undefined)[], target = 100): Figure {
  const faults = results.filter((fault) => fault !== undefined);
  return { name, total: results.length, passed: results.length - faults.length, target, faults };
}

const FAULTS_SHOWN = 10;

/** Prints a figure, and says whether it meets its target. */
export function report({ name, total, passed, target, faults }: Figure): boolean {
  const met = passed * 100 >= total * target;
  const share = total === 0 ? "-" : `${(Math.floor((passed / total) * 1e4) / 100).toFixed(2)}%`;
  const verdict = `(at least ${target}%${met ? "" : ": MISSED"})`;
  console.log(`${name.padEnd(52)}${`${passed} of ${total}`.padStart(18)}${share.padStart(9)}  ${verdict}`);
  for (const fault of faults.slice(0, FAULTS_SHOWN)) console.log(`    ${fault}`);
  if (faults.length > FAULTS_SHOWN) console.log(`    and ${faults.length - FAULTS_SHOWN} more`);
  return met;
}
