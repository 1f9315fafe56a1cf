import { templateOf } from "./constructs/named.js";
import { toTerm } from "./model/convert.js";
import { templatesCalledBy } from "./model/include.js";
import type { NamedTemplate } from "./model/terms.js";

/** Among a `Compiler`'s options: finds the subchart's template that an `override()` names. */
export const FIND_OVERRIDDEN: unique symbol = Symbol.for("helmgen.template.findOverridden");

/** The named template whose full name is `name`, among those of the chart called `prefix`. */
export function findTemplate(
  name: string,
  prefix: string,
  trees: readonly unknown[],
  definitions: readonly unknown[],
): NamedTemplate | undefined {
  const listed = definitions.map(templateOf);
  const called = templatesCalledBy([...trees.map(toTerm), ...listed.map(({ body }) => body)]);
  return [...listed, ...called].find(
    (template) => name === (template.unprefixed ? template.name : `${prefix}.${template.name}`),
  );
}
