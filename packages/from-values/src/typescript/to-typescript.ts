import type { Mapping } from "@helmgen/core";
import { expectTree } from "../data.js";
import { checkOptions } from "../options.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { toSchema } from "../schema/to-schema.js";
import { format, object } from "./code.js";
import { defaultsOf } from "./defaults.js";
import { hintsOf, OPEN, typeOfValue, type Uses } from "./types.js";

/** Which module is made. */
export interface TypeScriptOptions {
  /**
   * Exports only the type `Values`, for `defineValues<Values>(fromValues(text))`, so that values.yaml stays the
   * source. Defaults to `false`.
   */
  readonly typesOnly?: boolean | undefined;
}

/**
 * The source of a module that exports a tree as typed `values`, with descriptions that show on hover. A chart that
 * uses them writes the same data and comments, and the schema of `toSchema()`.
 *
 * @example await writeFile("values.ts", toTypeScript(fromValues(await readFile("values.yaml"))))
 */
export function toTypeScript(tree: Mapping, options: TypeScriptOptions = {}): string {
  expectTree(tree, "toTypeScript");
  checkOptions(options, { typesOnly: "boolean" });
  const schema = toSchema(tree);
  const uses: Uses = new Set();
  const statements = options.typesOnly ? typeStatements(schema, uses) : valuesStatements(tree, schema, uses);
  return `${statements.filter(Boolean).join("\n\n")}\n`;
}

function typeStatements(schema: JsonSchema, uses: Uses): string[] {
  const type = format(typeOfValue(schema, "", uses), "", 0);
  return [declareOpen(uses), `export interface Values ${type}`];
}

// The compiler shows only comments on hover, and a running program sees only strings. So the defaults hold the file's
// comments as strings, and an interface after them, which has no effect on the chart, holds what is for editors.
function valuesStatements(tree: Mapping, schema: JsonSchema, uses: Uses): string[] {
  const defaults = format(defaultsOf(tree, uses), "", 0);
  const hints = hintsOf(schema, uses);
  const hasHints = hints.length > 0;
  const imports = [
    `import { inferred${uses.has("yaml") ? ", yaml" : ""} } from "@helmgen/from-values";`,
    'import { defineValues } from "@helmgen/template";',
  ];
  return [
    imports.join("\n"),
    `const defaults = ${defaults} as const;`,
    `export const values = defineValues(inferred${hasHints ? "<typeof defaults, Hints>" : ""}(defaults));`,
    hasHints ? `${ABOUT_HINTS}\ninterface Hints ${format(object(hints, ";"), "", 0)}` : "",
    declareOpen(uses),
  ];
}

const ABOUT_HINTS = "/** Hover text and types, for editors only. A key need not be listed here. */";

function declareOpen(uses: Uses): string {
  return uses.has(OPEN) ? `/** Data whose form values.yaml does not show. */\ntype ${OPEN} = any;` : "";
}
