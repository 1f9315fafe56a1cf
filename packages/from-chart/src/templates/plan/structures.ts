import type { JsonSchema } from "@helmgen/template";
import type { Evaluated, EvaluatedChart } from "../evaluate/evaluate-units.js";
import { argumentsOf, NIL, unnamed, type Value } from "../evaluate/values.js";
import { Margins } from "../layout/margins.js";
import { attempt } from "../unconvertible.js";
import { isFilled, type Member, type Shape, shapeOf } from "../yaml/members.js";
import { YamlReader } from "../yaml/read-yaml.js";
import { declaredShape, valuePathOf } from "./declared.js";

/** A unit as YAML, or the reason why it cannot be read so. */
export type Structure =
  { readonly members: readonly Member[] } | { readonly members?: never; readonly reason: string };

/** Reads each unit as YAML when it is first asked for, since how a caller reads depends on what it calls. */
export class Structures {
  readonly margins: Margins;
  readonly #chart: EvaluatedChart;
  readonly #schema: JsonSchema;
  readonly #reader: YamlReader;
  readonly #read: Map<Evaluated, Structure>;
  /** Those that were read without asking for a shape, and so hold for any schema. */
  readonly #certain = new Map<Evaluated, Structure>();
  readonly #shapes = new Map<string, Shape | undefined>();
  #questions = 0;

  /** `earlier` has read the same chart with another schema. */
  constructor(chart: EvaluatedChart, schema: JsonSchema, earlier?: Structures) {
    this.#chart = chart;
    this.#schema = schema;
    this.#read = new Map(earlier ? earlier.#certain : []);
    this.margins = earlier?.margins ?? new Margins((name) => this.named(name)?.pieces);
    this.#reader = new YamlReader(this.margins, (value) => {
      this.#questions++;
      return this.shapeOf(value);
    });
  }

  of(evaluated: Evaluated): Structure {
    const known = this.#read.get(evaluated);
    if (known) return known;
    this.#read.set(evaluated, { reason: "it calls itself" });
    const questions = this.#questions;
    const structure = attempt<Structure>(
      () => ({ members: this.#reader.read(this.margins.layOutYaml(evaluated.pieces)) }),
      (reason) => ({ reason }),
    );
    this.#read.set(evaluated, structure);
    if (this.#questions === questions) this.#certain.set(evaluated, structure);
    return structure;
  }

  /** Whether the YAML that an action prints is a list or a mapping, as far as can be known. */
  shapeOf(printed: Value): Shape | undefined {
    const value = untrimmed(printed);
    if (value.kind === "include") return this.#shapeOfTemplate(value.name);
    const [text] = argumentsOf(value, "tpl") ?? [];
    if (text) return this.shapeOf(text);
    const data = unnamed(argumentsOf(value, "toYaml")?.[0] ?? NIL);
    if (data.kind === "list" || argumentsOf(data, "concat", "append", "prepend", "uniq")) return "list";
    if (data.kind === "dict" || argumentsOf(data, "omit", "pick", "merge", "mergeOverwrite", "set"))
      return "map";
    const path = valuePathOf(data);
    return path && declaredShape(this.#schema, path);
  }

  /** Whether members give some entry or item, whichever way their blocks go. */
  isFilled(members: readonly Member[], callers: readonly string[] = []): boolean {
    return isFilled(members, (printed) => {
      const value = untrimmed(printed);
      if (value.kind !== "include" || callers.includes(value.name)) return false;
      return this.isFilled(this.#membersOf(value.name), [...callers, value.name]);
    });
  }

  #shapeOfTemplate(name: string): Shape | undefined {
    if (!this.#shapes.has(name)) {
      this.#shapes.set(name, undefined);
      this.#shapes.set(
        name,
        shapeOf(this.#membersOf(name), (value) => this.shapeOf(value)),
      );
    }
    return this.#shapes.get(name);
  }

  #membersOf(name: string): readonly Member[] {
    const named = this.named(name);
    return (named && this.of(named).members) ?? [];
  }

  /** The chart's own named template of a name, or else another chart's. */
  named(name: string): Evaluated | undefined {
    return this.#chart.definitions.get(name) ?? this.#chart.foreign.get(name);
  }
}

/** A value apart from `trim`, which YAML does not notice. */
export function untrimmed(value: Value): Value {
  const [inner] = argumentsOf(unnamed(value), "trim") ?? [];
  return inner ? untrimmed(inner) : unnamed(value);
}
