import type { Node } from "@helmgen/core";
import type { StandardJSONSchemaV1, StandardTypedV1 } from "@standard-schema/spec";
import type { Expr, form, Open, Ref } from "./forms.js";

/** One value, declared by a JSON Schema. Made by `leaf()`. */
export interface Leaf<T> {
  readonly [form]: { readonly kind: "leaf"; readonly value: T };
}

/** An object of values with a description or rules of its own. Made by `group()`. */
export interface Group<S extends Shape> {
  readonly [form]: { readonly kind: "group"; readonly shape: S };
}

/** Values by name. Each is a plain default, a schema, a `leaf()`, a `group()` or a nested shape. */
export type Shape = { readonly [key: string]: string | number | boolean | null | undefined | object };

/** The data that a shape, or a part of one, declares. */
export type DataOf<S> =
  S extends Leaf<infer T>
    ? T
    : S extends Group<infer Inner>
      ? FieldsOf<Inner>
      : S extends StandardJSONSchemaV1
        ? StandardTypedV1.InferOutput<S>
        : S extends null | Node
          ? Open
          : S extends readonly (infer Item)[]
            ? [Item] extends [never]
              ? Open[]
              : DataOf<Item>[]
            : S extends object
              ? FieldsOf<S>
              : Widened<S>;

type FieldsOf<S> = [keyof S] extends [never]
  ? Record<string, Open>
  : { -readonly [Key in keyof S]: DataOf<S[Key]> };

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/**
 * The references that a shape gives. A preset takes `ValuesOf<typeof itsShape>`, so that its values can stand
 * anywhere in a chart's own.
 */
export type ValuesOf<S> = Ref<DataOf<S>>;

/** What `defineValues()` returns, whatever its shape. */
export type AnyValues = Expr<object>;
