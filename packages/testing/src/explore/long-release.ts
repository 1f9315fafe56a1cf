import { apply, constant, input, type Use } from "./formulas.js";
import type { Goal } from "./planner.js";

/** As long as Helm allows: 53 characters. */
export const LONGEST_RELEASE = "a-release-name-that-is-just-as-long-as-helm-will-take";

/** Goals that try the longest release name, wherever the name is printed. */
export function longReleaseGoals(uses: readonly Use[]): Goal[] {
  const isLongest = apply("eq", input(["Release", "Name"]), constant(LONGEST_RELEASE));
  const printed = uses.filter(
    ({ input: [root, key = "Name"], field }) => field && root === "Release" && key === "Name",
  );
  const places = new Set(printed.map(({ conditions }) => conditions));
  // What a hand-written file or a fetched dependency prints is not known, so the name is always tried once.
  return [[], ...places].map((conditions) => ({ kind: "variation", conditions: [isLongest, ...conditions] }));
}
