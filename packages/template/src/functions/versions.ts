import { ANY, BOOLEAN, INTEGER, STRING, type ValueType } from "../model/types.js";
import type { Expr } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { expose, exposeAs, invoke, subjectLast } from "./expose.js";
import { onText } from "./models.js";

/** Whether a version meets a constraint, such as `>=1.25-0`. */
export const semverCompare: (version: Text, constraint: Text) => Expr<boolean> = expose(
  {
    name: "semverCompare",
    takes: ["text", "text"],
    gives: BOOLEAN,
    fallible: true,
    search: {
      model: onText(([constraint, version], { meets, unknown }) => meets(version, constraint) ?? unknown),
      hints: "version",
      sample: "1.2.3",
    },
  },
  subjectLast,
);

/** The parts of a version. */
export const semver: (
  version: Text,
) => Record<"major" | "minor" | "patch", Expr<number>> & Record<"prerelease" | "metadata", Expr<string>> =
  exposeAs(
    { name: "semver", takes: ["text"], gives: ANY, fallible: true, search: { sample: "1.2.3" } },
    (entry) => (version) => {
      const parsed = invoke(entry, version);
      const part = <T>(name: string, gives: ValueType): Expr<T> =>
        invoke({ name, takes: ["asIs"], gives, form: "method", exact: true }, parsed);
      return {
        major: part("Major", INTEGER),
        minor: part("Minor", INTEGER),
        patch: part("Patch", INTEGER),
        prerelease: part("Prerelease", STRING),
        metadata: part("Metadata", STRING),
      };
    },
  );
