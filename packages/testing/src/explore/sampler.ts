import type { Path } from "@helmgen/core";
import { childOf, distinct, type Fields, isRecord, remember } from "../data.js";
import type { Landings } from "./landings.js";
import { matching, numbers, strings } from "./scalars.js";
import { enumerated, type Form, memberOf, type Schema, type Schemas } from "./schemas.js";

/** A recursive schema has no end. */
const DEEPEST = 14;

/** Makes up values that fit their schema, the way that templates read them, and the fields that they land in. */
export class Sampler {
  readonly #schemas: Schemas;
  readonly #landings: Landings;
  readonly #words = new Map<string, string>();
  readonly #samples = new Map<Schema, Map<string, unknown[]>>();

  constructor(schemas: Schemas, landings: Landings) {
    this.#schemas = schemas;
    this.#landings = landings;
  }

  /** The best value that is not empty for each form of a schema, or all of them where it names them. Best first. */
  samples(schema: Schema, path: Path): unknown[] {
    return remember(
      remember(this.#samples, schema, () => new Map()),
      JSON.stringify(path),
      () => {
        const misfit = (value: unknown): number => this.#landings.misfit(path, value);
        const forms = path.length > DEEPEST ? [] : this.#schemas.forms(schema);
        const all = forms.flatMap((form) => {
          const named = enumerated(form)?.filter((value) => this.#schemas.accepts(schema, value));
          // Items that differ cannot clash as names.
          const turn = named ? indexIn(path) % named.length : 0;
          return named ? [...named.slice(turn), ...named.slice(0, turn)] : this.#best(schema, form, path);
        });
        return distinct(all).sort((a, b) => misfit(a) - misfit(b));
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
    for (const value of this.#options(form, path)) {
      if (value === "" || !this.#schemas.accepts(schema, value)) continue;
      const misfit = this.#landings.misfit(path, value);
      if (misfit < fewest) [best, fewest] = [[value], misfit];
      if (misfit === 0) break;
    }
    return best;
  }

  *#options(form: Form, path: Path): Generator<unknown> {
    const [field, read] = [this.#landings.formOf(path), this.#landings.readIn(path)];
    const implied = read.length > 0 && (read.some((step) => typeof step === "string") ? "object" : "array");
    if (indexIn(path) === 0) yield* (form.examples ?? []).filter((example: unknown) => example !== null);
    if (this.#landings.isDocument(path)) {
      const resource = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: this.#word(path) } };
      yield* [resource, JSON.stringify(resource)];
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
        const functions = this.#landings.usesOf(path).flatMap(({ through }) => through);
        if (!form.type && functions.some((name) => /^(?:until|add|sub|mul|div|mod|max|min)f?$/.test(name)))
          yield 2;
        yield* field.examples ?? [];
        yield* strings(form, this.#word(path), functions);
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
    const fresh = Array.from({ length: count + 1 }, (_, index) => this.#word([...path, "", index])).flatMap(
      (word) => {
        const patterned = Object.keys(form.patternProperties ?? {}).flatMap((pattern) =>
          matching(pattern, word),
        );
        const options = form.additionalProperties === false ? patterned : strings(names, word, []);
        return options.find((key) => key && this.#schemas.accepts(names, key)) ?? [];
      },
    );
    const ofField =
      form.additionalProperties === false ? [] : Object.keys(this.#landings.formOf(path).properties ?? {});
    return [...declared, ...((enumerated(names) as string[] | undefined) ?? [...ofField, ...fresh])];
  }

  /** A name that is valid wherever Kubernetes takes one, and short enough to be part of one. */
  #word(path: Path): string {
    return remember(this.#words, JSON.stringify(path), () => `s${this.#words.size + 1}`);
  }
}

function indexIn(path: Path): number {
  return path.findLast((step) => typeof step === "number") ?? 0;
}
