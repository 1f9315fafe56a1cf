import type { Mapping } from "@helmgen/core";
import { expectTree } from "../data.js";
import { checkOptions } from "../options.js";
import { toSchema } from "../schema/to-schema.js";
import { format, type Member, object } from "./code.js";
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
  if (!options.typesOnly) return valuesModule(tree, hintsOf(schema, uses), uses);
  const type = format(typeOfValue(schema, "", uses), "", 0);
  return joined([declareOpen(uses), `export interface Values ${type}`]);
}

/** What a module has besides its defaults and hints. */
interface Additions {
  readonly imports?: readonly string[];
  /** Source text that follows the first argument of `inferred()`, and that of `defineValues()`. */
  readonly toInferred?: string;
  readonly toDefineValues?: string;
  /** The comment above the hints. */
  readonly aboutHints?: string;
}

/**
 * The compiler shows only comments on hover, and a running program sees only strings. So the defaults hold the file's
 * comments as strings, and an interface after them, which has no effect on the chart, holds what is for editors.
 */
export function valuesModule(
  tree: Mapping,
  hints: readonly Member[],
  uses: Uses,
  additions: Additions = {},
): string {
  const { imports = [], toInferred = "", toDefineValues = "", aboutHints = ABOUT_HINTS } = additions;
  const defaults = format(defaultsOf(tree, uses), "", 0);
  const hasHints = hints.length > 0;
  const shape = `inferred${hasHints ? "<typeof defaults, Hints>" : ""}(defaults${toInferred})`;
  return joined([
    [
      `import { inferred${uses.has("yaml") ? ", yaml" : ""} } from "@helmgen/from-values";`,
      'import { defineValues } from "@helmgen/template";',
      ...imports,
    ].join("\n"),
    `const defaults = ${defaults} as const;`,
    `export const values = defineValues(${shape}${toDefineValues});`,
    hasHints ? `${aboutHints}\ninterface Hints ${format(object(hints, ";"), "", 0)}` : "",
    declareOpen(uses),
  ]);
}

function joined(statements: readonly string[]): string {
  return `${statements.filter(Boolean).join("\n\n")}\n`;
}

const ABOUT_HINTS = "/** Hover text and types, for editors only. A key need not be listed here. */";

function declareOpen(uses: Uses): string {
  return uses.has(OPEN) ? `/** Data whose form values.yaml does not show. */\ntype ${OPEN} = any;` : "";
}
