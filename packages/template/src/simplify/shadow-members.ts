import type { HelmFunction } from "../functions/entry.js";
import { call, choice, comparison, literal, nilTest, variable } from "../model/make.js";
import { field } from "../model/read.js";
import { loop } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { ANY, contentOf, INTEGER, memberOf, withNullable } from "../model/types.js";

// Finding a member's shadow in that of its collection. defaults.ts says what a shadow is.

/** The member of a shadow that stands where a loop is in the value itself. */
export const INDEX: HelmFunction = {
  name: "index",
  takes: ["value", "asIs"],
  gives: (collection) => withNullable(contentOf(collection), true),
  fallible: true,
  passes: { as: "member", start: 0, end: 1 },
};

/** Whether a term is put together from others that have the defaults. A default that is written out has its own. */
export function isStructure({ kind, type }: Term): boolean {
  if (kind === "list" || kind === "mapping") return type.schema === undefined;
  return ["choice", "binding", "annotated", "merge", "loop"].includes(kind);
}

/** For a function that keeps some items by what they hold: the shadow of the first item that equals each of those. */
export function shadowOfKept(kept: Term, list: Term, shadow: Term): Term {
  const item = variable("item", "an item", ANY);
  const [candidate, index] = [variable("candidate", "an item", ANY), variable("index", "an index", INTEGER)];
  const equals = loop(
    list,
    candidate,
    index,
    choice(comparison("eq", candidate, item), call(INDEX, shadow, index)),
  );
  return loop(kept, item, variable("index", "an index", INTEGER), orNull(field(equals, 0, ANY)));
}

/** What a shadow has under a key. Its type may not know the key, and where it does, a default has defaults of its own. */
export function inShadow(shadow: Term, key: string | number): Term {
  return field(shadow, key, withNullable(memberOf(shadow.type, key) ?? ANY, true));
}

/** A null in place of an absent item, so that the others keep their indexes. */
export function orNull(item: Term): Term {
  return item.type.nullable ? choice(nilTest("present", item), item, literal(null)) : item;
}
