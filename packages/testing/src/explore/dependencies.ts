import type { Formula } from "@helmgen/template/compiler";
import { apply, constant, input } from "./formulas.js";

/** What turns a dependency on or off. */
export interface Switches {
  readonly condition?: string | readonly string[] | undefined;
  readonly tags?: readonly string[] | undefined;
}

/** The keys that lead to each value which a dependency's condition names. */
export function conditionPaths({ condition = [] }: Switches): string[][] {
  return [condition]
    .flat()
    .flatMap((paths) => paths.split(","))
    .map((path) => path.trim().split("."));
}

/** The first condition that is set decides, and else any tag that is set. `values` leads to the parent's values. */
export function enabling(dependency: Switches, values: readonly string[]): Formula {
  const tagged = (dependency.tags ?? []).map((tag) => input(["Values", "tags", tag]));
  const isUntagged = apply("not", apply("or", ...tagged.map((tag) => apply("present", tag))));
  return conditionPaths(dependency)
    .map((path) => input([...values, ...path]))
    .reduceRight(
      (otherwise, value) => apply("if", apply("present", value), value, otherwise),
      tagged.length > 0 ? apply("or", ...tagged, isUntagged) : constant(true),
    );
}
