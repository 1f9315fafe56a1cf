import type { HelmFunction } from "../functions/entry.js";
import { OMIT } from "../functions/primitives.js";
import { call, choice, comparison, junction, literal, negation, nilTest } from "../model/make.js";
import { field } from "../model/read.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import type { Term } from "../model/terms.js";
import { ANY } from "../model/types.js";
import type { Sign } from "./members.js";

/** The keys of a union's default that Helm merges into another member, and how to see that it is chosen. */
export interface Leftover {
  readonly path: readonly string[];
  readonly keys: readonly string[];
  readonly sign: Sign;
}

// What these give has the type that was declared, which never had the leftovers.
const WITHOUT: HelmFunction = { ...OMIT, gives: (map) => map };
const SET: HelmFunction = {
  name: "set",
  takes: ["map", "text", "asIs"],
  gives: (map) => map,
  passes: { as: "members", start: 0, end: 1 },
};

const cleaned = new WeakMap<Term, Term>();

/** A value as its author declared it: without the keys that the default of a union leaves in another member. */
export function withoutLeftovers(term: Term): Term {
  let root = term;
  while (root.kind === "field") root = root.of;
  const leftovers = (root as { leftovers?: readonly Leftover[] }).leftovers;
  if (!leftovers?.length) return term;
  if (!cleaned.has(term)) cleaned.set(term, clean(term, root, leftovers));
  return cleaned.get(term) ?? term;
}

/** A function that takes `leftovers` out of all that a term reads from `values`. */
export function cleaner(values: Term, leftovers: readonly Leftover[]): (term: Term) => Term {
  const isRead = (term: Term): boolean => (term.kind === "field" ? isRead(term.of) : term === values);
  return rewriter((term, rewrite) =>
    isRead(term) ? clean(term, values, leftovers) : mapSubterms(term, rewrite),
  );
}

function clean(term: Term, root: Term, leftovers: readonly Leftover[]): Term {
  const isChosen = ({ path, sign }: Leftover): Term => {
    const subject = [...path, sign.key].reduce(child, root);
    if (!sign.values) return nilTest("present", subject);
    return junction(
      "or",
      sign.values.map((value) => comparison("eq", subject, literal(value))),
    );
  };

  /** A copy of the map at `depth`, which holds the unions of `inside` or is one. */
  const strip = (map: Term, depth: number, inside: readonly Leftover[]): Term => {
    const keyOf = ({ path }: Leftover): string | undefined => path[depth];
    let result = map;
    for (const key of new Set(inside.flatMap((leftover) => keyOf(leftover) ?? []))) {
      const below = inside.filter((leftover) => keyOf(leftover) === key);
      const inner = strip(child(map, key), depth + 1, below);
      const copy = call(SET, omit(result, [key]), literal(key), inner);
      result = either(junction("or", below.map(isChosen)), copy, result);
    }
    for (const leftover of inside.filter((candidate) => keyOf(candidate) === undefined)) {
      result = either(isChosen(leftover), omit(map, leftover.keys), result);
    }
    return result;
  };

  const path = pathOf(term);
  const isLeftOver = leftovers.filter((leftover) =>
    leftover.keys.some((key) => startsWith(path, [...leftover.path, key])),
  );
  const value = strip(
    term,
    path.length,
    leftovers.filter((leftover) => startsWith(leftover.path, path)),
  );
  return isLeftOver.length > 0 ? choice(negation(junction("or", isLeftOver.map(isChosen))), value) : value;
}

function child(of: Term, key: string): Term {
  return field(of, key, of.type.fields?.get(key) ?? ANY);
}

function omit(map: Term, keys: readonly string[]): Term {
  return call(WITHOUT, map, ...keys.map(literal));
}

function either(condition: Term, yes: Term, no: Term): Term {
  return { ...choice(condition, yes, no), type: no.type };
}

function pathOf(term: Term): (string | number)[] {
  return term.kind === "field" ? [...pathOf(term.of), term.key] : [];
}

function startsWith(path: readonly unknown[], start: readonly unknown[]): boolean {
  return start.every((step, index) => path[index] === step);
}
