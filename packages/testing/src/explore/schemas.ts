import { dereference, type Schema, validate } from "@cfworker/json-schema";
import type { Path } from "@helmgen/core";
import type { JsonSchema } from "@helmgen/template";
import { childOf, isContainer, isRecord, remember } from "../data.js";
import { type Draft, draftOf } from "./drafts.js";
import { toRegExp } from "./functions.js";

export type { Schema };

/** One alternative of a schema: without references or combinators, and of at most one type. */
export interface Form extends Schema {
  readonly type?: Exclude<Schema["type"], unknown[]>;
}

/** The keywords by which a map may be refused though each of its entries is fine. */
const ACROSS_KEYS =
  "$ref allOf anyOf oneOf not if enum const dependencies minProperties maxProperties propertyNames".split(
    " ",
  );

const OPEN: Schema = {};
const CLOSED: Schema = { not: {} };

/** Finds its way around the JSON Schema of a chart's inputs. */
export class Schemas {
  readonly root: Schema;
  readonly #lookup: Record<string, Schema | boolean>;
  readonly #forms = new Map<Schema, Form[]>();
  readonly #shallow = new Map<Schema, Schema>();
  readonly #verdicts = new WeakMap<object, Map<Schema, boolean>>();

  constructor(root: JsonSchema) {
    this.root = structuredClone(root) as Schema;
    this.#lookup = dereference(this.root);
  }

  /** The search changes a little at a time, so the verdict on each map and list is kept. */
  accepts(schema: Schema, value: unknown): boolean {
    if (!isContainer(value)) return this.#validate(schema, value);
    const draft = draftOf(value);
    if (draft) return this.#acceptsDraft(schema, value, draft);
    const verdicts = this.#verdicts.get(value) ?? new Map<Schema, boolean>();
    this.#verdicts.set(value, verdicts);
    return remember(verdicts, schema, () => this.#acceptsAll(schema, value));
  }

  #acceptsAll(schema: Schema, value: object): boolean {
    const { properties } = schema;
    if (!properties || schema.$ref || !isRecord(value)) return this.#validate(schema, value);
    const shallow = remember(this.#shallow, schema, () => ({
      ...schema,
      properties: Object.fromEntries(Object.keys(properties).map((key) => [key, true])),
    }));
    const fits = ([key, child]: [string, unknown]): boolean =>
      this.accepts(asSchema(childOf(properties, key)), child);
    return Object.entries(value).every(fits) && this.#validate(shallow, value);
  }

  /** Where a schema judges each key by itself, only those that have changed are looked at. */
  #acceptsDraft(schema: Schema, value: object, draft: Draft): boolean {
    const fits = (key: string): boolean => {
      const child = childOf(value, key);
      return child === undefined
        ? !schema.required?.includes(key)
        : this.accepts(memberOf(schema as Form, key), child);
    };
    const isKnown = draft.acceptedBy === schema && !ACROSS_KEYS.some((keyword) => keyword in schema);
    if (!(isKnown ? [...draft.changed].every(fits) : this.#acceptsAll(schema, value))) return false;
    draft.acceptedBy = schema;
    draft.changed.clear();
    return true;
  }

  #validate(schema: Schema, value: unknown): boolean {
    try {
      return validate(value, schema, "7", this.#lookup).valid;
    } catch (error) {
      // A pattern that only Go can read is left to Helm.
      if (error instanceof SyntaxError) return true;
      throw error;
    }
  }

  forms(schema: Schema): Form[] {
    if (!this.#forms.has(schema)) {
      // What a schema that is only a reference to itself comes to.
      this.#forms.set(schema, []);
      this.#forms.set(schema, this.#expand(schema));
    }
    return this.#forms.get(schema) ?? [];
  }

  #expand(schema: Schema): Form[] {
    if (schema.$ref) return this.forms(asSchema(this.#lookup[schema.__absolute_ref__ ?? schema.$ref]));
    const { anyOf, oneOf, allOf = [], type, ...own } = schema;
    const types = [type ?? (own.properties ? "object" : undefined)].flat();
    const choices = [anyOf, oneOf, ...allOf.map((part) => [part])].filter((options) => options !== undefined);
    return choices.reduce<Form[]>(
      (forms, options) =>
        forms.flatMap((form) =>
          options.flatMap((option) => this.forms(asSchema(option)).flatMap((other) => both(form, other))),
        ),
      types.map((name) => (name ? { ...own, type: name } : own)),
    );
  }

  /** The form that a map or list has. */
  formOf(schema: Schema, value: unknown): Form {
    const type = Array.isArray(value) ? "array" : "object";
    const forms = this.forms(schema).filter((form) => (form.type ?? type) === type);
    return (forms.length > 1 && forms.find((form) => this.accepts(form, value ?? {}))) || (forms[0] ?? {});
  }

  /** The form of what holds the value at `path`. */
  parentOf(data: unknown, path: Path): Form {
    return this.#above(data, path).at(-1)?.form ?? {};
  }

  /** Whether what `path` may hold depends on the form that something above it has. */
  isInUnion(data: unknown, path: Path): boolean {
    const isHolder = ({ type = "object" }: Form): boolean => type === "object" || type === "array";
    return this.#above(data, path).some(({ schema }) => this.forms(schema).filter(isHolder).length > 1);
  }

  #above(data: unknown, path: Path): { schema: Schema; form: Form }[] {
    let [schema, value] = [this.root, data];
    return path.map((step) => {
      const level = { schema, form: this.formOf(schema, value) };
      [schema, value] = [memberOf(level.form, step), childOf(value, step)];
      return level;
    });
  }
}

function both(a: Form, b: Form): Form[] {
  if (a.type && b.type && a.type !== b.type) return [];
  const properties = (a.properties || b.properties) && { properties: { ...a.properties, ...b.properties } };
  return [{ ...a, ...b, ...properties, required: [...(a.required ?? []), ...(b.required ?? [])] }];
}

function asSchema(schema: unknown): Schema {
  return isRecord(schema) ? schema : schema === false ? CLOSED : OPEN;
}

/** The schema of one item or entry. */
export function memberOf(form: Form, step: string | number): Schema {
  if (typeof step === "number")
    return asSchema(Array.isArray(form.items) ? (form.items[step] ?? form.additionalItems) : form.items);
  const patterned = Object.entries(form.patternProperties ?? {}).find(([pattern]) =>
    toRegExp(pattern)?.test(step),
  );
  return asSchema(childOf(form.properties, step) ?? patterned?.[1] ?? form.additionalProperties);
}

/** The values that a form names one by one, if it does. */
export function enumerated(form: Form): unknown[] | undefined {
  const values =
    "const" in form ? [form.const] : (form.enum ?? (form.type === "boolean" ? [true, false] : undefined));
  return values?.filter((value) => value !== null);
}
