import type { Path } from "@helmgen/core";
import { isTruthy } from "@helmgen/template/internal";
import { getAt, isContainer, isRecord, setAt } from "../data.js";
import type { Inputs } from "./inputs.js";
import { Sampler } from "./sampler.js";
import { enumerated, type Form, memberOf, type Schema, type Schemas } from "./schemas.js";
import { isHandwritten, type TargetFields } from "./target-fields.js";

/** A value that the schema allows for an input. `undefined` leaves it out. */
export interface Candidate {
  readonly value: unknown;
  /** Whether a careful installer could give it. If not, a fault that follows would be ours. */
  readonly fits: () => boolean;
}

const LONGEST = 300;

/** All the inputs that a chart can be given, a few at a time. */
export class InputSpace {
  readonly schemas: Schemas;
  readonly targets: TargetFields;
  readonly #sampler: Sampler;

  readonly #kept: Inputs | undefined;

  /** No installer is thought to take away what `kept` holds. */
  constructor(schemas: Schemas, targets: TargetFields, kept?: Inputs) {
    this.#kept = kept;
    this.schemas = schemas;
    this.targets = targets;
    this.#sampler = new Sampler(schemas, targets);
  }

  accepts(inputs: Inputs): boolean {
    return this.schemas.accepts(this.schemas.root, inputs);
  }

  /** `value` with a sample for each required value that has no default. */
  completed<T>(value: T, schema: Schema = this.schemas.root, path: Path = []): T {
    if (!isRecord(value) || this.schemas.accepts(schema, value)) return value;
    const form = this.schemas.formOf(schema, value);
    const entries = Object.entries(value).map(([key, child]) => [
      key,
      this.completed(child, memberOf(form, key), [...path, key]),
    ]);
    return this.#sampler.filled(form, path, Object.fromEntries(entries), form.required ?? []) as T;
  }

  /** The values worth trying at `path`, starting with the one that is there. */
  *candidates(inputs: Inputs, path: Path, hints: () => readonly unknown[]): Generator<Candidate> {
    const current = getAt(inputs, path);
    yield { value: current, fits: () => true };
    if (path.length === 1) return;

    const [parent, step] = [this.schemas.parentOf(inputs, path), path.at(-1) as string | number];
    const schema = memberOf(parent, step);
    const preset = getAt(this.#kept, path);
    const canGo = current !== undefined && typeof step === "string" && !parent.required?.includes(step);
    // Only a map cannot be emptied in a plainer way.
    const goesLast = preset !== undefined && !isRecord(preset);
    if (canGo && !goesLast) {
      // A schema that was inferred from samples requires nothing, though the chart may.
      const isNeeded = (): boolean =>
        this.targets.isReadByNeighbour(path) ||
        (parent.additionalProperties !== false && this.targets.isNeeded(path));
      yield {
        value: undefined,
        fits: () => preset === undefined && !isNeeded() && !this.#clashes(inputs, path, undefined),
      };
    }

    // A key that must be there can still be without a value, but only in a list: elsewhere, null removes it.
    const isNullable = path.some((each) => typeof each === "number") && this.#admits(schema, null);
    if (isNullable && parent.required?.includes(`${step}`)) yield { value: null, fits: () => true };

    const samples = this.#sampler.samples(schema, path);
    const fits = (value: unknown): boolean => this.#fitsTargets(schema, path, value, current);
    const seen = new Set([JSON.stringify(current)]);
    for (const value of this.#values(schema, path, [current, ...samples], hints)) {
      const text = JSON.stringify(value);
      if (seen.has(text) || !this.#admits(schema, value)) continue;
      seen.add(text);
      const empties = isTruthy(preset) && !isTruthy(value) && typeof value !== "boolean";
      yield { value, fits: () => !empties && fits(value) && !this.#clashes(inputs, path, value) };
    }
    if (canGo && goesLast) yield { value: undefined, fits: () => false };
  }

  #fitsTargets(schema: Schema, path: Path, value: unknown, current: unknown): boolean {
    const { targets } = this;
    const forms = this.schemas.forms(schema).filter(({ type }) => type !== "null");
    // What the author has named is the author's to answer for. A boolean among other types is not named.
    const isNamed = (form: Form): boolean | undefined =>
      (form.type !== "boolean" || forms.length === 1) && enumerated(form)?.includes(value);
    if (forms.some(isNamed) || (typeof value === "boolean" && typeof current === "boolean")) return true;
    if (targets.hasUnknownTarget(path)) return false;
    // Hand-written code was made for the type that the default has.
    if (current !== undefined && typeof value !== typeof current && targets.usesOf(path).some(isHandwritten))
      return false;
    const isOpen = isRecord(value) && this.schemas.formOf(schema, value).additionalProperties !== false;
    if (isOpen && targets.lacksNeeded(path, value)) return false;
    const [best = value] = this.#sampler.samples(schema, path);
    return targets.problemCount(path, value) <= targets.problemCount(path, best);
  }

  /** `inputs` with one more item in the list at `path`, if that fits. */
  grown(inputs: Inputs, path: Path): Inputs | undefined {
    const list = getAt(inputs, path);
    if (!Array.isArray(list)) return undefined;
    const schema = memberOf(this.schemas.parentOf(inputs, path), path.at(-1) as string);
    const longer = this.#sampler.resized(schema, path, list, list.length + 1);
    return this.targets.problemCount(path, longer) === 0 ? setAt(inputs, path, longer) : undefined;
  }

  /** Most of what is tried is of the wrong type, which is quicker to see than a full verdict. */
  #admits(schema: Schema, value: unknown): boolean {
    const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
    const isOfType = (form: Form): boolean =>
      !form.type || form.type === type || (form.type === "integer" && type === "number");
    return this.schemas.forms(schema).some(isOfType) && this.schemas.accepts(schema, value);
  }

  *#values(
    schema: Schema,
    path: Path,
    samples: unknown[],
    hints: () => readonly unknown[],
  ): Generator<unknown> {
    const collections = samples.filter(isContainer);
    const resize = (size: number): unknown[] =>
      collections.map((start) => this.#sampler.resized(schema, path, start, size));
    yield* samples.filter((sample) => sample !== undefined);
    yield* collections.length > 0 ? [[], {}, ...resize(2)] : [];
    yield* [false, "", 0, true];
    for (const hint of hints()) {
      yield hint;
      if (Number.isInteger(hint) && (hint as number) >= 0 && (hint as number) < LONGEST)
        yield* [...resize(hint as number), "x".repeat(hint as number)];
      for (const start of collections)
        yield* this.#holding(this.schemas.formOf(schema, start), path, start, hint);
    }
    if (this.schemas.forms(schema).some(({ type }) => !type))
      yield* [2, "sample", ["sample"], { sample: "sample" }];
  }

  #holding(form: Form, path: Path, start: object, hint: unknown): unknown[] {
    if (Array.isArray(start)) return [[hint], [...start, hint]];
    if (typeof hint !== "string" || !hint) return [];
    const without = setAt(start, [hint], undefined);
    return [without, ...[start, {}].map((base) => this.#sampler.filled(form, path, { ...base }, [hint]))];
  }

  /** Whether a value spoils the object that it is in, as a probe's second handler does. */
  #clashes(inputs: Inputs, path: Path, value: unknown): boolean {
    const [above, step] = [path.slice(0, -1), path.slice(-1)];
    const parent = getAt(inputs, above);
    if (value !== undefined && getAt(parent, step) !== undefined) return false;
    return this.targets.of(above).some((target) => {
      const count = (object: unknown): number =>
        this.targets.problems(target, object).filter((problem) => problem.path.length === target.path.length)
          .length;
      return count(setAt(parent, step, value)) > count(parent);
    });
  }
}
