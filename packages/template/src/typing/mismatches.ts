import type { Data } from "./data.js";
import type { Each, Either, Entry, Expr, form, Spelled, When } from "./forms.js";
import type { DataKey, Field, Finite } from "./templated.js";
import type { FieldOf } from "./unknown-fields.js";

declare const mistake: unique symbol;

/**
 * What a construct gives when it does not fit its place. It fits none, so the compiler shows `What`.
 * Its one key is optional, which lets a cast overrule it.
 */
export interface Mistake<What> {
  readonly [mistake]?: What;
}

/**
 * Why a tree does not give the data `T`: a description of each innermost part that does not fit. It only runs on what
 * the compiler has refused already, so it decides the message and never the verdict. `Name` is the nearest key above,
 * and `Depth` ends the walk through a recursive type.
 */
export type Mismatches<Tree, T, Name = never, Depth extends unknown[] = []> = Depth["length"] extends 16
  ? never
  : 0 extends 1 & Tree
    ? never
    :
        | Scalars<Exclude<Tree, object>, T, Name>
        | Inspect<Extract<Finite<Tree>, object>, T, Name, [...Depth, 0]>;

type Scalars<Got, T, Name> = [Got] extends [Field<"", T>] ? never : WrongType<T, Got, Name>;

type Inspect<Tree, T, Name, Depth extends unknown[]> =
  Tree extends Field<"", T>
    ? never
    : typeof mistake extends keyof Tree
      ? Named<Exclude<Tree[typeof mistake], undefined>, Name>
      : Otherwise<Inside<Tree, T, Name, Depth>, WrongType<T, Data<Tree>, Name>>;

type Inside<Tree, T, Name, Depth extends unknown[]> =
  Tree extends Expr<infer Value>
    ? Mismatches<Value extends null ? undefined : Value, T, Name, Depth>
    : Tree extends When<infer Body> | Either<infer Body>
      ? Mismatches<Body, T, Name, Depth>
      : Tree extends Each<infer Body>
        ? InItems<Body, T, Name, Depth>
        : Tree extends readonly (infer Element)[]
          ? [ListIn<T>] extends [never]
            ? never
            : InItems<Element, T, Name, Depth>
          : typeof form extends keyof Tree
            ? Tree extends Spelled<infer Value>
              ? Mismatches<Value, T, Name, Depth>
              : never
            : InFields<Tree, Exclude<Extract<T, object>, readonly unknown[]>, Name, Depth>;

type ListIn<T> = Extract<T, readonly unknown[]>;

/** The items of a list, or what an `each()` repeats. `T` is the list's data, or else that of its place in a list. */
type InItems<Tree, T, Name, Depth extends unknown[]> = Depth["length"] extends 16
  ? never
  : Tree extends Each<infer Body> | When<infer Body> | Either<infer Body>
    ? InItems<Body, T, Name, [...Depth, 0]>
    : Tree extends Entry<infer Value>
      ? Mismatches<Value, FieldOf<T, string> | undefined, Name, Depth>
      : Mismatches<Tree, ([ListIn<T>] extends [never] ? T : ListIn<T>[number]) | undefined, Name, Depth>;

type InFields<Tree, T, Name, Depth extends unknown[]> = [T] extends [never]
  ? never
  : Otherwise<
      { [Key in keyof Tree & string]: AtKey<Tree[Key], T, Key, Name, Depth> }[keyof Tree & string],
      Missing<Exclude<RequiredKeys<T>, keyof Tree>>
    >;

type AtKey<Tree, T, Key, Name, Depth extends unknown[]> = [FieldOf<T, Key>] extends [never]
  ? { unknownField: Key }
  : Mismatches<
      Tree,
      FieldOf<T, Key> | (string extends keyof T ? undefined : never),
      string extends Key ? Name : Key,
      Depth
    >;

type RequiredKeys<T> = {
  [Key in keyof T]-?: undefined extends T[Key] ? never : string extends Key ? never : DataKey<T, Key>;
}[keyof T];

type Missing<Key> = [Key] extends [never] ? never : { missingField: Key };

type Otherwise<Found, Other> = [Found] extends [never] ? Other : Found;

type WrongType<T, Got, Name> = Named<{ takes: Exclude<T, undefined>; got: Got }, Name>;

/** A wrong type under the name of its field, if it has none yet. */
type Named<What, Name> = [Name] extends [never]
  ? What
  : What extends { takes: infer T; got: infer Got; field?: never }
    ? { field: Name; takes: T; got: Got }
    : What;
