import { HelmgenError } from "@helmgen/core";
import { fromValues, inferred, toSchema } from "@helmgen/from-values";
import { type Data, dataOf, format, type Uses, valuesModule } from "@helmgen/from-values/internal";
import { defineValues, type JsonSchema, valuesSchema } from "@helmgen/template";
import { literal } from "../project/literal.js";
import type { SourceChart } from "../source/chart.js";
import type { ValuePath } from "../templates/index.js";
import { hintsFor } from "./hints.js";
import { ownSchema } from "./own-schema.js";
import { certainRule, strictRule } from "./rules.js";
import { addRules, type Typed, withDefaults } from "./schema.js";
import type { Usage } from "./usage.js";

/** How much the new schema may say beyond the chart's own. */
export type Typing = "own" | "certain" | "strict";

/** A chart's values, typed from values.yaml, its schema and its templates. */
export interface DeclaredValues {
  /** What the new chart declares, for the templates to rely on. */
  readonly schema: JsonSchema;
  readonly refused: Typed["refused"];
  /** values.ts and schema.ts. The values at `untyped` get the type `any`. */
  modules(untyped: readonly ValuePath[]): [path: string, source: string][];
}

const RULES = { own: () => ({}), certain: certainRule, strict: strictRule };

const ABOUT_SCHEMA =
  "/** What Helm accepts. A key that is not required may be null, and one without a type anything. */";
const ABOUT_HINTS =
  "/** Hover text and types, for editors only. An optional key is one that has no default. */";

export function declareValues(
  chart: SourceChart,
  usage: Usage,
  typing: Typing,
  warn: (warning: string) => void,
): DeclaredValues {
  const { folder, fields, values, texts } = chart;
  const [preset, suggested] = [dataOf(values), toSchema(values)];
  const own = ownSchema(`${folder}values.schema.json`, texts.get("values.schema.json"), warn);
  // A library's templates read the values of their caller.
  const ruleOf = RULES[fields.type === "library" ? "own" : typing];
  const { schema, refused } = addRules(own, { usage, preset, suggested, samples: ciValues(chart) }, ruleOf);
  const declared = valuesSchema(defineValues(inferred(preset as object, schema)));

  const modules = (untyped: readonly ValuePath[]): [string, string][] => {
    const uses: Uses = new Set();
    const valuesSource = valuesModule(values, hintsFor(suggested, usage, untyped, uses), uses, {
      imports: ['import { schema } from "./schema.js";'],
      toInferred: ", schema",
      toDefineValues: ", { printNull: true }",
      aboutHints: ABOUT_HINTS,
    });
    const start = "export const schema: JsonSchema = ";
    const schemaSource = [
      'import type { JsonSchema } from "@helmgen/template";\n',
      ABOUT_SCHEMA,
      `${start}${format(literal(schema), "", start.length)};\n`,
    ];
    return [
      ["values.ts", valuesSource],
      ["schema.ts", schemaSource.join("\n")],
    ];
  };
  return { schema: withDefaults(declared, preset), refused, modules };
}

/** One that does not parse is for `helmgen check` to report. */
function ciValues({ files }: SourceChart): Data[] {
  return [...files].flatMap(([path, content]) => {
    try {
      return /^ci\/[^/]+\.ya?ml$/.test(path) ? [dataOf(fromValues(content))] : [];
    } catch (error) {
      if (error instanceof HelmgenError) return [];
      throw error;
    }
  });
}
