import { type AnyValues, type JsonSchema, valuesSchema } from "@helmgen/template";
import { conditionsOf, keyOf } from "../options/dependencies.js";
import { refuse } from "../options/rules.js";
import type { Dependency } from "../options/types.js";
import { within } from "./place.js";

/** The chart's schema, with room for the values that Helm merges in from its dependencies. */
export function schema(
  values: AnyValues,
  dependencies: readonly Dependency[] = [],
  relatives: object = {},
): JsonSchema {
  const declared = within(["values"], () =>
    valuesSchema(values, { subcharts: sharedKeys(dependencies), ...relatives }),
  );

  for (const [index, dependency] of dependencies.entries()) {
    const unknown = conditionsOf(dependency).find((path) => !admits(declared, path.split(".")));
    if (unknown === undefined) continue;
    refuse(
      ["dependencies", index, "condition"],
      `the chart declares no value ${unknown}; declare it, or use "${keyOf(dependency)}.enabled"`,
    );
  }
  return importedKeys(dependencies).includes("") ? { ...declared, additionalProperties: true } : declared;
}

/** The keys of a chart's values into which Helm merges those of its dependencies. */
export function sharedKeys(dependencies: readonly Dependency[] = []): string[] {
  return [...dependencies.map(keyOf), ...importedKeys(dependencies).filter(Boolean)];
}

/** The first key of each place that values are imported to. It is empty for the root. */
function importedKeys(dependencies: readonly Dependency[]): string[] {
  return dependencies
    .flatMap(({ importValues = [] }) => importValues)
    .map((entry) => (typeof entry === "string" ? "" : (entry.parent.split(".")[0] ?? "")));
}

function admits(schema: JsonSchema | boolean, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined || typeof schema === "boolean") return schema !== false;
  const child = schema.properties?.[key];
  if (child !== undefined) return admits(child, rest);
  const patterns = Object.keys(schema.patternProperties ?? {});
  return schema.additionalProperties !== false || patterns.some((pattern) => new RegExp(pattern).test(key));
}
