import type { Each, Expr, Open } from "./forms.js";

/** A choice between lists can be spread into an array: `["serve", ...when(values.debug, ["--log", "debug"])]`. */
export type Spreadable<Body> = 0 extends 1 & Body
  ? Iterable<Each<Expr<Open>>>
  : [ItemsOf<Body>] extends [{ item: infer Item }]
    ? Iterable<Each<Item>>
    : unknown;

/** What each arm gives to an array, or `false` for one that is no list. */
type ItemsOf<Body> = Body extends string
  ? false
  : Body extends Iterable<infer Item>
    ? { item: Item }
    : Body extends Expr<never>
      ? { item: never }
      : Body extends Expr<readonly (infer Item)[] | null | undefined>
        ? { item: Expr<Item> }
        : false;
