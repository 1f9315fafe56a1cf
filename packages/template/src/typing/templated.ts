import type { CoreNode, Each, Either, Entry, Expr, Spelled, When } from "./forms.js";

/**
 * A `T` in which the whole, or any part, may be an expression, a `when()` or an `each()`. What may be absent can only
 * stand in an optional key, a map's entry or a list's item.
 *
 * @example const spec: Templated<DeploymentSpec> = { replicas: when(values.fixed, values.replicas), … };
 */
export type Templated<T> = unknown extends T
  ? unknown
  : Written<T> | Expr<T> | Either<Templated<T>, T> | CoreNode;

/** As `Templated<T>`, or nothing. */
export type Optional<T> = unknown extends T
  ? unknown
  :
      | Written<T>
      | Expr<T | null | undefined>
      | Either<Optional<T>, T>
      | When<Optional<T>, T>
      | CoreNode
      | undefined;

type Item<T> = unknown extends T
  ? unknown
  :
      | Written<T>
      | Expr<T | null | undefined>
      | Either<Item<T>, T>
      | When<Item<T>, T>
      | Each<Item<T>, T>
      | CoreNode;

type Entries<T> = Entry<Optional<T>> | Either<Entries<T>> | When<Entries<T>> | Each<Entries<T>> | Expr<never>;

type Written<T> = T extends readonly (infer Element)[]
  ? ItemArray<Element> | Each<Item<Element>, Element>
  : T extends object
    ? Fields<T> | (string extends keyof T ? Each<Entries<T[keyof T]>> : never)
    : T;

interface ItemArray<T> extends ReadonlyArray<Item<T>> {}

/** Methods are no data, so a class of a model library serves as well as its interface. */
type DataKey<T, Key extends keyof T> = 0 extends 1 & T[Key]
  ? Key
  : T[Key] extends (...args: never) => unknown
    ? never
    : Key;

type Fields<T> = {
  readonly [Key in keyof T as DataKey<T, Key>]: string extends Key
    ? Optional<T[Key]>
    : undefined extends T[Key]
      ? Optional<Exclude<T[Key], undefined>>
      : Templated<T[Key]>;
} & Spelled<T>;

/** What can stand in a text. */
export type Text =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Expr<string | number | boolean | null | undefined>
  | When<Text>
  | Either<Text>
  | Each<Text>
  | CoreNode;
