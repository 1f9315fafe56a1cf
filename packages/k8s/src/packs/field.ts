import type { Path, ScalarValue } from "@helmgen/core";
import { isSource, itemsOf, type Possibility, under } from "./possibilities.js";

/** A place in a resource, with all that any branch can put there. What a template does not show counts against it. */
export interface Field {
  /** The keys and indexes that lead here. */
  readonly path: Path;
  /** Whether it is there, and not null, whatever the values are. */
  readonly always: boolean;
  /** Whether no values can put it there. */
  readonly never: boolean;
  /** Whether some branch leaves it to the values or to hand-written code, where a policy cannot look. */
  readonly unseen: boolean;
  /** Each scalar that it can hold, or `undefined` if it can hold anything else, such as what Helm works out. */
  readonly constants: readonly ScalarValue[] | undefined;
  /** The field that these keys lead to. */
  get(...keys: readonly string[]): Field;
  /** Each item that the list can have, in any branch. */
  items(): Field[];
}

/** The field at `path`, from all that it can render as. */
export function fieldOf(found: readonly Possibility[], path: Path): Field {
  const present = found.filter((each) => each !== "absent");
  const constants = present.flatMap((each) =>
    each !== "unknown" && each.kind === "scalar" && !isSource(each) ? [each.value] : [],
  );
  return {
    path,
    always: found.every((each) => typeof each !== "string"),
    never: present.length === 0,
    unseen: found.includes("unknown"),
    constants: constants.length === present.length ? [...new Set(constants)] : undefined,
    get: (...keys) =>
      fieldOf(
        keys.reduce((parents, key) => parents.flatMap((parent) => under(parent, key)), found),
        [...path, ...keys],
      ),
    items: () =>
      found.flatMap((list) => itemsOf(list).map((item, index) => fieldOf([item], [...path, index]))),
  };
}
