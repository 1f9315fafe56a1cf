import type { Either, Expr, Ref } from "./forms.js";
import type { Mismatches, Mistake } from "./mismatches.js";
import type { UnknownFields, WithKeys } from "./unknown-fields.js";

/**
 * What a construct gives: `Result`, or a `Mistake` that says what is wrong with it where it stands. `Keys` is the
 * `Spelling` of what it was given.
 *
 * Left alone, TypeScript explains a mismatch by going through the union that `Templated` is, in thousands of characters.
 * A `Mistake` shares nothing with that union, so the message is one line that shows it.
 *
 * `Place` is the type that is expected of the call. TypeScript infers it because it stands in the last branch, which is
 * never taken. In a generic function nothing can be worked out, `Found` is `unknown`, and the call counts as `Result`.
 */
export type Checked<Result, Keys, Place> = [Mistakes<Result, Keys, Place, Takes<Place>>] extends [infer Found]
  ? (unknown extends Found ? never : Found) extends never
    ? Result
    : Mistake<Found>
  : Place;

/** As `Checked`, for a construct that gives an expression. */
export type CheckedRef<T, Keys, Place> = Checked<
  [Keys] extends [never] ? Ref<T> : Ref<T> & WithKeys<Keys>,
  Keys,
  Place
>;

/** The data that a place takes, if it is `Templated`. */
type Takes<Place> = Place extends Either<unknown, infer T> ? T : never;

type ValueOf<Place> = Place extends Expr<infer T> ? T : never;

type Mistakes<Result, Keys, Place, T> = [T] extends [never]
  ? never
  : unknown extends T
    ? never
    : [Result] extends [Place]
      ? Misspelt<UnknownFields<Keys, T | ValueOf<Place>>>
      : Mismatches<Result, undefined extends Place ? T | undefined : T>;

type Misspelt<Key> = [Key] extends [never] ? never : { unknownField: Key };

/**
 * What `define()` returns: a function that takes `Arguments` and gives a `T`. `Keys` are the keys that the template's
 * body spells out, so that each call can refuse one that its place lacks.
 */
export interface Defined<Arguments extends readonly unknown[], T, Keys = never> {
  // biome-ignore lint/style/useShorthandFunctionType: declaration files name an interface, and would spell out an alias
  <Place = unknown>(...args: Arguments): CheckedRef<T, Keys, Place>;
}
