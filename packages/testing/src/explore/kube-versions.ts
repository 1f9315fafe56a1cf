import { TestingError } from "../errors.js";
import { minorOf } from "../validate/api-versions.js";
import { NEWEST_MINOR } from "../validate/built-in.js";
import { meets } from "./functions.js";

/** From the version whose schemas we have downwards, and then a few that are still to come. */
const MINORS = [
  ...Array.from({ length: NEWEST_MINOR + 1 }, (_, age) => NEWEST_MINOR - age),
  ...Array.from({ length: 7 }, (_, ahead) => NEWEST_MINOR + 1 + ahead),
];

/** The versions of Kubernetes to render a chart for that allows `range`, the default first. With `only`, that is the one. */
export function kubeVersionsFor(range: string | undefined, only: string | undefined): string[] {
  if (only !== undefined) {
    if (minorOf(only) === undefined)
      throw new TestingError(
        "INVALID_OPTION",
        `${JSON.stringify(only)} is no version of Kubernetes, such as 1.29.0`,
      );
    return [only.replace(/^v?/, "v").replace(/^v1\.\d+$/, "$&.0")];
  }
  const allowed = MINORS.map((minor) => `v1.${minor}.0`).filter((each) => meets(each, range || "*"));
  return allowed.length > 0 ? allowed : [`v${/\d[\d.]*/.exec(range ?? "")}`];
}
