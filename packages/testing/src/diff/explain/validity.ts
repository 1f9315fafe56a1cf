import { startsWith } from "../../data.js";
import type { Flaw } from "../charts/view.js";
import type { Change } from "../compare/changes.js";
import type { Pair } from "../compare/pairing.js";
import type { Age } from "../report.js";

/** What a flaw is known by in either chart, whichever file it is in. */
function sortOf({ problem: { code, rule }, path }: Flaw): string {
  return JSON.stringify([code, rule, path.filter((step) => typeof step === "string")]);
}

/** The flaws that only one of a pair has. */
export function flawsOnlyIn(age: Age, pair: Pair): Flaw[] {
  const others = new Set(pair[age === "old" ? "new" : "old"]?.flaws.map(sortOf));
  return pair[age]?.flaws.filter((flaw) => !others.has(sortOf(flaw))) ?? [];
}

/** The flaws that a resource has lost. One that is gone altogether has mended nothing. */
export function mendedFlaws(pair: Pair): Flaw[] {
  return pair.new ? flawsOnlyIn("old", pair) : [];
}

/** Whether a change is in the faulty field, or holds it. */
export function isAt(flaw: Flaw, change: Change, age: Age): boolean {
  const fields = [flaw.path, ...(flaw.problem.involves ?? []).map(({ path }) => path)];
  const own = change.paths[age];
  const isHeld = (path: Flaw["path"]): boolean => change[age] !== undefined && startsWith(path, own);
  return own.length > 0 && fields.some((path) => path.length > 0 && (startsWith(own, path) || isHeld(path)));
}

/** Whether a change could be part of mending a flaw: it is in that field, or puts a field in place of an unknown one. */
export function mends(flaw: Flaw, change: Change): boolean {
  if (isAt(flaw, change, "old")) return true;
  const isAdded =
    change.old === undefined && change.steps.length > 0 && flaw.problem.code === "UNKNOWN_FIELD";
  const isBeside = `${change.paths.old.slice(0, -1)}` === `${flaw.path.slice(0, -1)}`;
  return isAdded && (isBeside || change.steps.includes(flaw.path.at(-1) as string));
}

/** Whether a change is in a map that has a key twice, as one has that took in the keys of the next item. */
export function mayHaveStrayed({ problem, path }: Flaw, change: Change): boolean {
  return problem.code === "REPEATED_KEY" && startsWith(change.paths.old, path.slice(0, -1));
}

/**
 * Whether both charts give something invalid where they differ, so that the values work with neither. An unknown field
 * does not count, as it may be newer than our tables.
 */
export function isInvalidInBoth(change: Change): boolean {
  return (["old", "new"] as const).every((age) =>
    change.pair[age]?.flaws.some(
      ({ path, problem }) =>
        problem.code !== "UNKNOWN_FIELD" &&
        path.length > 1 &&
        change[age] !== undefined &&
        startsWith(change.paths[age], path),
    ),
  );
}

/** What Go prints for a value that does not suit its place, such as `%!s(<nil>)` or `map[a:b]`. */
const MISPRINT = /%![a-z]\(|<nil>|\bmap\[(?:\]|[^\s\]]+:)/;

/** Whether a change does away with such a text, or with a null among the items of a list. */
export function mendsMisprint({ old, new: fresh }: Change): boolean {
  if (old === null) return fresh === undefined;
  return typeof old === "string" && MISPRINT.test(old) && !MISPRINT.test(JSON.stringify(fresh ?? ""));
}
