import type { CoreNode, Each, Either, Entry, Expr, form, When } from "./forms.js";

/**
 * Refuses a `Body` that has a field which `Expected` lacks. TypeScript does that by itself only where an object
 * literal meets its type directly, and not through a generic call.
 */
export type Strict<Body, Expected> = NoInfer<
  unknown extends Expected
    ? unknown
    : [Unknown<Body, Expected>] extends [never]
      ? unknown
      : { unknownField: Unknown<Body, Expected> }
>;

type Unknown<Body, Expected> = 0 extends 1 & Body
  ? never
  : unknown extends Expected
    ? never
    : Body extends Expr<unknown> | Entry<unknown> | CoreNode
      ? never
      : Body extends When<infer Inner, infer Checked> | Either<infer Inner, infer Checked>
        ? Unchecked<Inner, Checked, Expected>
        : Body extends Each<infer Inner, infer Checked>
          ? Unchecked<Inner, Checked, Element<Expected>>
          : Body extends readonly (infer Item)[]
            ? Unknown<Item, Element<Expected>>
            : typeof form extends keyof Body
              ? never
              : Body extends object
                ? { [Key in keyof Body & string]: UnknownAt<Body[Key], Expected, Key> }[keyof Body & string]
                : never;

type Unchecked<Body, Checked, Expected> = unknown extends Checked ? Unknown<Body, Expected> : never;

type Element<T> = T extends readonly (infer Item)[] ? Item : T;

type UnknownAt<Value, Expected, Key> =
  Key extends KeysOf<Expected> ? Unknown<Value, FieldOf<Expected, Key>> : Key;

type KeysOf<T> = T extends object ? ([keyof T] extends [never] ? string : keyof T) : never;

type FieldOf<T, Key> = T extends object
  ? Key extends keyof T
    ? T[Key]
    : [keyof T] extends [never]
      ? unknown
      : never
  : never;
