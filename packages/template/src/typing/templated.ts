import type { CoreNode, Each, Either, Entry, Expr, Spelled, When } from "./forms.js";

/**
 * A `T` in which the whole, or any part, may be an expression, a `when()` or an `each()`. What may be absent can only
 * stand in an optional key, a map's entry or a list's item.
 *
 * @example const spec: Templated<{ replicas?: number }> = { replicas: when(values.fixed, values.replicas) };
 */
export type Templated<T> = unknown extends T ? unknown : RequiredValue<T>;

/** As `Templated<T>`, or nothing. */
export type Optional<T> = unknown extends T ? unknown : OptionalValue<T>;

// A compiler message shows a union by its alias, so each of these has one, and those for fields have the field's name.

type RequiredValue<T> = Written<T, "list"> | Computed<T>;
type OptionalValue<T> = Written<T, "list"> | MaybeComputed<T> | undefined;
type RequiredField<Name, T> = Written<T, Name> | Computed<T>;
type OptionalField<Name, T> = Written<T, Name> | MaybeComputed<T> | undefined;
type ItemIn<Name, T> =
  | Written<T, Name>
  | Expr<T | null | undefined>
  | Either<Item<T>, T>
  | When<Item<T>, T>
  | Each<Item<T>, T>
  | CoreNode;

type Computed<T> = Expr<T> | Either<Templated<T>, T> | CoreNode;
type MaybeComputed<T> = Expr<T | null | undefined> | Either<Optional<T>, T> | When<Optional<T>, T> | CoreNode;

/** What can stand in a list of `T`. */
type Item<T, Name = "list"> = unknown extends T ? unknown : ItemIn<Name, T>;

/** What can stand under the key `Name`, whose data is a `T`. It may be absent if `T` may be `undefined`. */
export type Field<Name, T> = unknown extends T
  ? unknown
  : string extends Name
    ? Optional<T>
    : undefined extends T
      ? OptionalField<Name, Exclude<T, undefined>>
      : RequiredField<Name, T>;

type Entries<T> = Entry<Optional<T>> | Either<Entries<T>> | When<Entries<T>> | Each<Entries<T>> | Expr<never>;

type Written<T, Name> = T extends readonly (infer Element)[]
  ? readonly Item<Element, Name>[] | Each<Item<Element>, Element>
  : T extends object
    ? ObjectOf<T> | (string extends keyof T ? Entry<Optional<T[keyof T]>> | Each<Entries<T[keyof T]>> : never)
    : T;

/** Methods are no data, so a class of a model library serves as well as its interface. */
export type DataKey<T, Key extends keyof T> = 0 extends 1 & T[Key]
  ? Key
  : T[Key] extends (...args: never) => unknown
    ? never
    : Key;

type Fields<T> = { readonly [Key in keyof T as DataKey<T, Key>]: Field<Key, T[Key]> };

/** A type that names no field takes any, as in TypeScript. */
type ObjectOf<T> =
  | (Fields<T> & Spelled<T>)
  | ([keyof T] extends [never] ? { readonly [key: string]: unknown } & Spelled<T> : never);

/** What can stand in a text. */
export type Text =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Expr<string | number | bigint | boolean | null | undefined>
  | When<Text>
  | Either<Text>
  | Each<Text>
  | CoreNode;

/** `B` without its constructs if it is a `Text`, which holds itself in them. Types that walk a tree would not end. */
export type Finite<B> = [Text] extends [B] ? Exclude<B, When<unknown> | Either<unknown> | Each<unknown>> : B;
