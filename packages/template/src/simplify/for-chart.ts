import type { CompilerOptions } from "../compiler.js";
import type { ValuesRoot } from "../values/define-values.js";
import { valuesRoot, withSubcharts } from "../values/define-values.js";
import { cleaner, type Leftover } from "../values/leftovers.js";
import { beyond, inheritedUnions, presetsUnder, type Relatives, relativesIn } from "../values/relatives.js";
import { Simplifier } from "./simplify.js";

/** The simplifier for a chart, and its values with the type that they have there. */
export function simplifierFor(options: CompilerOptions): {
  simplifier: Simplifier;
  values: ValuesRoot | undefined;
} {
  const { values: given, subcharts = [] } = options;
  const declared = given && valuesRoot(given);
  const values = declared && withSubcharts(declared, subcharts);
  const replacements = new Map(declared && values && values !== declared ? [[declared, values]] : []);
  const leftovers = values ? leftoversOfRelatives(values, relativesIn(options)) : [];
  const clean = values && leftovers.length > 0 ? cleaner(values, leftovers) : undefined;
  return {
    simplifier: new Simplifier({ replacements, clean, isChart: true, mayPrintNull: values?.printNull }),
    values,
  };
}

/** The keys that the defaults of other charts leave over in the unions of this one's values. */
function leftoversOfRelatives(values: ValuesRoot, { presets, subcharts }: Relatives): Leftover[] {
  const below = subcharts.flatMap(([key, given]) => {
    const subchart = valuesRoot(given);
    const inherited = inheritedUnions(subchart, presetsUnder(key, values.tree, presets)).leftovers;
    return [...beyond(subchart.leftovers, inherited), ...inherited].map((leftover) => ({
      ...leftover,
      path: [key, ...leftover.path],
    }));
  });
  return beyond([...inheritedUnions(values, presets).leftovers, ...below], values.leftovers);
}
