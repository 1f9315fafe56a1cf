import { DEEP_COPY } from "../functions/primitives.js";
import { DEEPEST, hasDefault, holdsDefaults } from "../model/defaults.js";
import { call, choice, junction, nilTest } from "../model/make.js";
import { isMap } from "../model/null-entries.js";
import { field, read } from "../model/read.js";
import { remember } from "../model/remember.js";
import { asOneValue, mappingTerm, mergeTerm } from "../model/structure.js";
import type { Call, Member, Merge, Term } from "../model/terms.js";
import { subterms } from "../model/traverse.js";
import { isKeyed, memberOf, type ValueType } from "../model/types.js";

// Later maps win in a merge, and a field that has a default is there to whoever reads it. So where an earlier map has
// such a key, a mapping with the later field's value goes between the two.

const completed = new WeakMap<Term, Term>();

/** A `merge()` or `fn.mergeDeep` in which no earlier entry outlasts a later default. Any other term stays. */
export function withLaterDefaults(term: Term): Term {
  if (term.kind !== "merge" && !(term.kind === "call" && term.callee.defaultsWin)) return term;
  return remember(completed, term, () =>
    asCompleted(term.kind === "merge" ? completedMerge(term) : completedDeepMerge(term)),
  );
}

/** Notes that a merge has all the parts that it needs. */
export function asCompleted(merge: Term): Term {
  completed.set(merge, merge);
  return merge;
}

function completedMerge(term: Merge): Term {
  const parts = term.parts.flatMap((part, index) => {
    const between = defaultsOver(term.parts.slice(0, index), part, 0);
    return between ? [between, part] : part;
  });
  return parts.length > term.parts.length ? { ...term, ...mergeTerm(parts), type: term.type } : term;
}

/** Its arguments are `{}`, and a copy of each map. */
function completedDeepMerge(term: Call): Term {
  const maps = term.args.map((copy) => subterms(copy)[0] ?? copy);
  const args = term.args.flatMap((copy, index) => {
    const between = defaultsOver(maps.slice(0, index), maps[index] as Term, DEEPEST);
    return between ? [call(DEEP_COPY, between), copy] : copy;
  });
  return args.length > term.args.length ? { ...term, args } : term;
}

/** The fields of `part` that have a default and meet an entry of an earlier map, down to `depth` levels below. */
function defaultsOver(
  earlier: readonly Term[],
  part: Term,
  depth: number,
  isBelow = false,
): Term | undefined {
  if (earlier.length === 0 || !holdsDefaults(part.type)) return undefined;
  const later = asOneValue(part);
  const members = [...declaredKeys(later.type)].flatMap((key): Member | [] => {
    const rivals = earlier.filter(({ type }) => memberOf(type, key)).map(asOneValue);
    if (rivals.length === 0) return [];
    // Below the top, an untyped value need not be a map.
    const entries = rivals.map((map) =>
      isBelow && map.type.kind === "any" ? choice(isMap(map), field(map, key)) : field(map, key),
    );
    const value = read(later, key);
    const maps = entries.filter(({ type }) => isKeyed(type) || type.kind === "any");
    const below = depth > 0 ? defaultsOver(maps, value, depth - 1, true) : undefined;
    const isDefault = hasDefault(later.type, [key]);
    if (!isDefault && !below) return [];
    const meets = junction("and", [
      junction(
        "or",
        entries.map((entry) => nilTest("present", entry)),
      ),
      nilTest("present", value),
    ]);
    const own = isDefault ? value : undefined;
    const given = below ? choice(isMap(value), own ? mergeTerm([below, own]) : below, own) : value;
    return { key, value: choice(meets, given) };
  });
  return members.length > 0 ? mappingTerm(members) : undefined;
}

const declared = new WeakMap<ValueType, ReadonlySet<string>>();

function declaredKeys(type: ValueType): ReadonlySet<string> {
  return remember(declared, type, () => {
    const others = [...(type.sources ?? []), ...(type.parameter ? [type.parameter] : [])];
    return new Set([...(type.fields?.keys() ?? []), ...others.flatMap((other) => [...declaredKeys(other)])]);
  });
}
