import { templateOf } from "./constructs/named.js";
import { toTerm } from "./model/convert.js";
import { templatesCalledBy } from "./model/include.js";
import type { NamedTemplate } from "./model/terms.js";

/** Among a `Compiler`'s options: finds the subchart's template that an `override()` names. */
export const FIND_OVERRIDDEN: unique symbol = Symbol.for("helmgen.template.findOverridden");

/** The named template called `name` among those of a chart, without the chart's prefix. */
export function findTemplate(
  name: string,
  trees: readonly unknown[],
  definitions: readonly unknown[],
): NamedTemplate | undefined {
  const listed = definitions.map(templateOf);
  const called = templatesCalledBy([...trees.map(toTerm), ...listed.map(({ body }) => body)]);
  return [...listed, ...called].find((template) => template.name === name);
}
