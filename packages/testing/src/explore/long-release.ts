import type { Formula } from "@helmgen/template/compiler";
import { remember } from "../data.js";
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
  const numbers = new Map<Formula, number>();
  const nameOf = (condition: Formula): string =>
    condition.kind === "call" && condition.name === "not"
      ? `!${condition.args.map(nameOf)}`
      : `${remember(numbers, condition, () => numbers.size)}`;
  const places = new Map(printed.map(({ conditions }) => [`${conditions.map(nameOf)}`, conditions])).values();
  // What a hand-written file or a fetched dependency prints is not known, so the name is always tried once.
  return [[], ...places].map((conditions) => ({ kind: "variation", conditions: [isLongest, ...conditions] }));
}
