import type { JsonSchema } from "@helmgen/template";

/** What the templates of one chart are converted from. */
export interface TemplateInput {
  /** The chart's name. */
  readonly name: string;
  /** All text files by their paths from the chart's root. Those outside `templates/` are read for their calls. */
  readonly files: ReadonlyMap<string, string>;
  /** The schema of the values, as the new chart declares them. */
  readonly schema: JsonSchema;
  /** The units that must stay Go code, by their ids, each with the reason. */
  readonly keep?: ReadonlyMap<string, string>;
}

/** What became of a file or a named template. */
export interface UnitState {
  /** A file's path from the chart's root, or a named template's name. */
  readonly id: string;
  readonly kind: "manifest" | "named" | "notes";
  readonly file: string;
  /** `partly`: it is TypeScript with Go code in some expressions. */
  readonly state: "converted" | "partly" | "kept";
  /** Why Go code is left. Each ends the sentence "This stays Go code, because …". */
  readonly reasons: readonly string[];
  /** The chart's own named templates that it includes. */
  readonly calls: readonly string[];
}

/** An export of one of the modules. */
export interface Export {
  readonly module: string;
  readonly name: string;
}

/** The keys that lead to a value. `null` stands for any item of a list or entry of a map. */
export type ValuePath = readonly (string | null)[];

/** The templates of a chart as TypeScript. */
export interface ConvertedTemplates {
  /** Source that is yet to be formatted, by its path from the folder of `values.ts`. */
  readonly modules: Map<string, string>;
  /** For the chart's `templates`. `file` is the path below `templates/`. */
  readonly templates: readonly (Export & { readonly file: string })[];
  readonly notes?: Export;
  /** For the chart's `definitions`: the named templates that Go code may call, or that nothing calls. */
  readonly definitions: readonly Export[];
  /** The Go code that is left, for the chart's `files`. */
  readonly kept: Map<string, string>;
  readonly units: readonly UnitState[];
  /** Values whose TypeScript type must be `any`, as the modules use them in a way that their default's type forbids. */
  readonly untyped: readonly ValuePath[];
}

/** One place where the templates read a value. */
export interface ValueUse {
  readonly path: ValuePath;
  /**
   * - `test`: as a condition.
   * - `plain`: printed bare as a whole YAML value, which is then read as whatever it spells.
   * - `text`: printed in quotes or in a longer text, which takes any scalar.
   * - `data`: printed with `toYaml` or `toJson`.
   * - `string`, `number`, `boolean`, `list`, `map`: given to a function that needs one. `number` takes numerals too.
   * - `loop`: ranged over.
   * - `other`: handed on to something that may take anything.
   */
  readonly as:
    | "test"
    | "plain"
    | "text"
    | "data"
    | "string"
    | "number"
    | "boolean"
    | "list"
    | "map"
    | "loop"
    | "other";
  /** No condition or loop stands around it, so each render gets there. */
  readonly always: boolean;
  /** The JSON type of the Kubernetes field that it is the whole of. */
  readonly field?: "string" | "integer" | "number" | "boolean" | "scalar" | "array" | "object";
}
