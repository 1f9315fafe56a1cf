import type { CoreNode, Each, Either, Expr, form, When } from "./forms.js";
import type { DataKey } from "./templated.js";

declare const spelling: unique symbol;

/** On what `merge()` and a named template give: the keys that they spell out, for a construct around them to check. */
export interface WithKeys<Keys> {
  readonly [spelling]?: { spells(keys: Keys): void };
}

/**
 * The keys that a tree spells out, at every depth, and nothing else of it. A reference spells none, and a construct
 * that knew its place has been checked there.
 */
export type Spelling<Tree> = 0 extends 1 & Tree
  ? never
  : Tree extends Expr<unknown> | CoreNode
    ? typeof spelling extends keyof Tree
      ? Tree extends WithKeys<infer Keys>
        ? Keys
        : never
      : never
    : Tree extends When<infer Body, infer Expected> | Either<infer Body, infer Expected>
      ? Unchecked<Body, Expected>
      : Tree extends Each<infer Body, infer Expected>
        ? Unchecked<Body, Expected>[]
        : Tree extends readonly (infer Item)[]
          ? Spelling<Item>[]
          : typeof form extends keyof Tree
            ? never
            : Tree extends object
              ? { [Key in keyof Tree as DataKey<Tree, Key>]: Spelling<Tree[Key]> }
              : never;

/** A `Body` that holds itself, such as `Text`, is a parameter's type and spells nothing. */
type Unchecked<Body, Expected> = unknown extends Expected
  ? Either<Body> extends Body
    ? never
    : Spelling<Body>
  : never;

/**
 * The keys of a `Spelling` that the data `T` lacks. TypeScript finds those by itself only where an object literal meets
 * its type directly, and not through a generic call. `Depth` ends the walk through a recursive type.
 */
export type UnknownFields<Keys, T, Depth extends unknown[] = []> = Depth["length"] extends 16
  ? never
  : Keys extends readonly (infer Item)[]
    ? UnknownFields<Item, Element<T>, [...Depth, 0]>
    : unknown extends T
      ? never
      : UnknownAt<Keys, keyof Keys, T, KeysOf<T>, [...Depth, 0]>;

type Element<T> = T extends readonly (infer Item)[] ? Item : T;

type UnknownAt<Keys, Key extends keyof Keys, T, Known, Depth extends unknown[]> = Key extends Known
  ? [Keys[Key]] extends [never]
    ? never
    : UnknownFields<Keys[Key], FieldOf<T, Key>, Depth>
  : string extends Key
    ? never
    : Exclude<Key, number | symbol | `${number}`>;

type KeysOf<T> = T extends object ? ([keyof T] extends [never] ? string : keyof T) : never;

/** What the objects among `T` hold under a key. */
export type FieldOf<T, Key> = T extends object
  ? Key extends keyof T
    ? T[Key]
    : [keyof T] extends [never]
      ? unknown
      : never
  : never;
