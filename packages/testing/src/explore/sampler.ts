import { type Path, stringify } from "@helmgen/core";
import { childOf, distinct, type Fields, isRecord, remember } from "../data.js";
import { traitsOf } from "./functions.js";
import { matching, numbers, strings } from "./scalars.js";
import { enumerated, type Form, memberOf, type Schema, type Schemas } from "./schemas.js";
import type { TargetFields } from "./target-fields.js";

/** A recursive schema has no end. */
const DEEPEST = 14;

/**
 * Makes up values that fit their schema, the way that templates read them, and the fields that they are printed in.
 *
 * A schema is split into its forms, the alternatives of one type each. For a form, candidates come in order of
 * preference: the schema's examples, then values of its type. Where the schema names no type, the templates decide,
 * by the keys that they read in the value, and failing that the Kubernetes field does. A map starts from its required
 * keys and gains one more at a time; its members, like a list's items, are sampled in the same way. Each candidate
 * that the schema accepts is validated in its target fields, and the first without problems wins, or else the one
 * with the fewest. Nothing is random: each path gets a name of its own, so that two samples never clash as keys.
 */
export class Sampler {
  readonly #schemas: Schemas;
  readonly #targets: TargetFields;
  readonly #names = new Map<string, string>();
  readonly #samples = new Map<Schema, Map<string, unknown[]>>();

  constructor(schemas: Schemas, targets: TargetFields) {
    this.#schemas = schemas;
    this.#targets = targets;
  }

  /** The best value that is not empty for each form of a schema, or all of them where it names them. Best first. */
  samples(schema: Schema, path: Path): unknown[] {
    return remember(
      remember(this.#samples, schema, () => new Map()),
      JSON.stringify(path),
      () => {
        const problemCount = (value: unknown): number => this.#targets.problemCount(path, value);
        const forms = path.length > DEEPEST ? [] : this.#schemas.forms(schema);
        const all = forms.flatMap((form) => {
          const named = enumerated(form)?.filter((value) => this.#schemas.accepts(schema, value));
          // Items that differ cannot clash as names.
          const turn = named ? indexIn(path) % named.length : 0;
          return named ? [...named.slice(turn), ...named.slice(0, turn)] : this.#best(schema, form, path);
        });
        return distinct(all).sort((a, b) => problemCount(a) - problemCount(b));
      },
    );
  }

  /** A list or map like `start`, with as many members as `size`, if the schema has room. */
  resized(schema: Schema, path: Path, start: unknown, size: number): unknown {
    const form = this.#schemas.formOf(schema, start);
    if (Array.isArray(start)) {
      const item = (index: number): unknown => start[index] ?? this.#member(form, path, index);
      return Array.from({ length: size }, (_, index) => item(index)).filter((each) => each !== undefined);
    }
    const entries = Object.entries(isRecord(start) ? start : {}).slice(0, size);
    for (const key of this.#keys(form, path, size)) {
      if (entries.length >= size) break;
      const value = childOf(start, key) === undefined ? this.#member(form, path, key) : undefined;
      if (value !== undefined) entries.push([key, value]);
    }
    return Object.fromEntries(entries);
  }

  /** `start` with a sample under each of `keys` that it lacks. */
  filled(form: Form, path: Path, start: Fields, keys: readonly string[]): Fields {
    const entries = keys.map((key) => [key, childOf(start, key) ?? this.#member(form, path, key)]);
    return { ...start, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
  }

  #member(form: Form, path: Path, step: string | number): unknown {
    const schema = memberOf(form, step);
    const [sample] = this.samples(schema, [...path, step]);
    return sample ?? [[], {}].find((empty) => this.#schemas.accepts(schema, empty));
  }

  #best(schema: Schema, form: Form, path: Path): unknown[] {
    let [best, fewest]: [unknown[], number] = [[], Infinity];
    for (const value of this.#candidates(form, path)) {
      if (value === "" || !this.#schemas.accepts(schema, value)) continue;
      const problemCount = this.#targets.problemCount(path, value);
      if (problemCount < fewest) [best, fewest] = [[value], problemCount];
      if (problemCount === 0) break;
    }
    return best;
  }

  *#candidates(form: Form, path: Path): Generator<unknown> {
    const [field, read] = [this.#targets.formOf(path), this.#targets.keysReadIn(path)];
    const implied = read.length > 0 && (read.some((step) => typeof step === "string") ? "object" : "array");
    if (indexIn(path) === 0) yield* (form.examples ?? []).filter((example: unknown) => example !== null);
    if (this.#targets.isDocument(path)) {
      const resource = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: this.#uniqueName(path) } };
      if (form.type !== "string") yield resource;
      yield JSON.stringify(resource);
    }
    switch (form.type ?? (implied || field.type)) {
      case "null":
        return;
      case "boolean":
        return yield true;
      case "integer":
      case "number":
        return yield* numbers(form, indexIn(path));
      case "array":
        return yield this.resized(form, path, [], Math.max(1, form.minItems ?? 0));
      case "object":
        return yield* this.#objects(
          form,
          field,
          path,
          read.filter((step) => typeof step === "string"),
        );
      default: {
        if (this.#targets.printsVerbatim && (field.type === "object" || field.type === "array"))
          for (const data of this.#candidates({}, path)) yield stringify(data, { template: false });
        const uses = this.#targets.usesOf(path);
        const isSwitch = uses.length > 0 && uses.every((use) => !use.field && use.through.length === 0);
        if (isSwitch && !form.type && !this.#targets.printsVerbatim) yield true;
        const meaningful = uses.flatMap(({ through }) => through.map((name) => traitsOf(name).sample));
        if (!form.type) yield* meaningful.filter((sample) => typeof sample === "number");
        yield* field.examples ?? [];
        yield* strings(
          form,
          this.#uniqueName(path),
          meaningful.filter((sample) => typeof sample === "string"),
        );
        if (typeof form.default === "string") yield form.default;
      }
    }
  }

  /** What the schema, the templates and the field need, and then that with one key more. */
  *#objects(form: Form, field: Form, path: Path, read: readonly string[]): Generator<Fields> {
    const required = this.filled(form, path, {}, [...(form.required ?? []), ...(field.required ?? [])]);
    for (const start of [this.filled(form, path, required, read), required]) {
      if (Object.keys(start).length > 0) yield start;
      for (const key of [...read, ...this.#keys(form, path, 1)]) {
        const more = this.filled(form, path, start, [key]);
        if (key in more) yield more;
      }
    }
    yield this.resized(form, path, required, form.minProperties ?? 1) as Fields;
  }

  /** The keys that a map could have: declared ones, those of its field, and `count` new ones. */
  #keys(form: Form, path: Path, count: number): string[] {
    const declared = Object.keys(form.properties ?? {});
    const [names = {}] = isRecord(form.propertyNames) ? this.#schemas.forms(form.propertyNames) : [];
    const isNumber = this.#targets
      .usesOf(path)
      .some(
        ({ through }) => through.includes("key") && through.some((name) => /^(?:int|int64|atoi)$/.test(name)),
      );
    const fresh = Array.from({ length: count + 1 }, (_, index) =>
      isNumber ? `${index + 2}` : this.#uniqueName([...path, "", index]),
    ).flatMap((word) => {
      const patterned = Object.keys(form.patternProperties ?? {}).flatMap((pattern) =>
        matching(pattern, word),
      );
      const options = form.additionalProperties === false ? patterned : strings(names, word, []);
      return options.find((key) => key && this.#schemas.accepts(names, key)) ?? [];
    });
    const ofField =
      form.additionalProperties === false ? [] : Object.keys(this.#targets.formOf(path).properties ?? {});
    return [...declared, ...((enumerated(names) as string[] | undefined) ?? [...ofField, ...fresh])];
  }

  /** A name that is valid wherever Kubernetes takes one, and short enough to be part of one. */
  #uniqueName(path: Path): string {
    return remember(this.#names, JSON.stringify(path), () => `s${this.#names.size + 1}`);
  }
}

function indexIn(path: Path): number {
  return path.findLast((step) => typeof step === "number") ?? 0;
}
