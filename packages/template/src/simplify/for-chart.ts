import type { CompilerOptions } from "../compiler.js";
import type { ValuesRoot } from "../values/define-values.js";
import { valuesRoot, withSubcharts } from "../values/define-values.js";
import { Simplifier } from "./simplify.js";

/** The simplifier for a chart, and its values with the type that they have there. */
export function simplifierFor({ values: given, subcharts = [] }: CompilerOptions): {
  simplifier: Simplifier;
  values: ValuesRoot | undefined;
} {
  const declared = given && valuesRoot(given);
  const values = declared && withSubcharts(declared, subcharts);
  const replacements = new Map(declared && values && values !== declared ? [[declared, values]] : []);
  return {
    simplifier: new Simplifier({ replacements, isChart: true, mayPrintNull: values?.printNull }),
    values,
  };
}
