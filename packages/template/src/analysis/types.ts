import type { Origin, Path } from "@helmgen/core";

/** Keys and indexes, where `null` stands for any item of a list or any entry of a map. */
export type Steps = readonly (string | number | null)[];

/**
 * What a template works out, in terms of Helm's inputs. Named templates, their arguments and variables are
 * already replaced by what they stand for.
 *
 * - An `input` starts at one of Helm's objects: `["Values", "hosts", null, "name"]`. `null` is a loop's item.
 * - A `call` is one of Helm's functions, with its arguments in Helm's order, or a method, with its object first.
 *   The comparisons are those of `eq()` and its kin, and `list` and `dict` leave out what is nil. There are also
 *   `if(condition, then, otherwise)`, `present(x)`, `set(x)`, `text(...parts)`, `field(of, key)`, `item(of)` and
 *   `key(of)` inside a loop, and `each(of, body)`, which joins the lists, maps or texts that `body` gives.
 * - What is `opaque` depends on the cluster or on hand-written code. `args` are what it is known to read, and
 *   `reason` is for people.
 */
export type Formula =
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "input"; readonly path: Steps }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Formula[] }
  | {
      readonly kind: "opaque";
      readonly reason: string;
      readonly args: readonly Formula[];
      readonly handwritten?: true;
    };

/** A place in a template. */
export interface Spot {
  /** The name that the template was given under. */
  readonly template: string;
  readonly path: Path;
  readonly origin: Origin | undefined;
}

/** One way that a condition or a loop can go. */
export interface Branch extends Spot {
  /** A condition is `true` or `false`, and a loop has `none` or `several` items. */
  readonly arm: "true" | "false" | "none" | "several";
  /** The condition, or what the loop is over. */
  readonly subject: Formula;
  /** For each place that it is called from, the conditions that lead into this branch, outermost first. */
  readonly routes: readonly (readonly Formula[])[];
}

/** A `fail()` or `required()`. */
export interface Stop extends Spot {
  /** The render stops here when all of these hold. */
  readonly conditions: readonly Formula[];
  readonly message: Formula;
  /** The indexes of the branches on the way here. */
  readonly branches: readonly number[];
}

/** A place where a template reads an input. */
export interface Use {
  readonly input: Steps;
  /** It is read when all of these hold. */
  readonly conditions: readonly Formula[];
  /** The field that it lands in, with the resource's type if the template names it. None if it is only tested. In
   * its path, 0 stands for any item of a list, and `null` for a key that Helm works out. */
  readonly field:
    | { readonly apiVersion: Formula | undefined; readonly kind: Formula | undefined; readonly path: Steps }
    | undefined;
  /** The functions that change it on the way, outermost first. None if it arrives as it is. */
  readonly through: readonly string[];
}

/** A use in a hand-written template. */
export interface WrittenUse extends Use {
  /** For a map whose entries are printed among others: the keys that the template always writes beside them. */
  readonly beside?: readonly string[];
}

/** What `analyse()` finds. */
export interface Analysis {
  readonly branches: readonly Branch[];
  readonly stops: readonly Stop[];
  readonly uses: readonly Use[];
  /**
   * The source of one more template for the chart, by which Helm itself says which branches it takes. It has the
   * chart's conditions and loops and none of its content, and renders `branches: "0 3 "`, their indexes.
   */
  readonly probe: string;
}
