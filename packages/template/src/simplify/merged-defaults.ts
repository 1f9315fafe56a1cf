import { DEEP_COPY, GET } from "../functions/primitives.js";
import { DEEPEST, hasDefault, holdsDefaults } from "../model/defaults.js";
import { call, choice, comparison, junction, literal, nilTest, variable } from "../model/make.js";
import { isMap } from "../model/null-entries.js";
import { field, read } from "../model/read.js";
import { remember } from "../model/remember.js";
import { asOneValue, loop, mappingTerm, mergeTerm } from "../model/structure.js";
import type { Call, Member, Merge, Term } from "../model/terms.js";
import { subterms } from "../model/traverse.js";
import { contentOf, isKeyed, memberOf, STRING, type ValueType } from "../model/types.js";

// Later maps win in a merge, and a field that has a default is there to whoever reads it. So where an earlier map has
// such a key, a mapping with the later field's value goes between the two.

const completed = { inChart: new WeakMap<Term, Term>(), alone: new WeakMap<Term, Term>() };

/**
 * A `merge()` or `fn.mergeDeep` in which no earlier entry outlasts a later default. Any other term stays. The entries
 * of a map take a loop, and so a named template, which only a chart is sure to have a file for.
 */
export function withLaterDefaults(term: Term, isChart: boolean): Term {
  if (term.kind !== "merge" && !(term.kind === "call" && term.callee.defaultsWin)) return term;
  return remember(isChart ? completed.inChart : completed.alone, term, () =>
    asCompleted(term.kind === "merge" ? completedMerge(term) : completedDeepMerge(term, isChart)),
  );
}

/** Notes that a merge has all the parts that it needs. */
export function asCompleted(merge: Term): Term {
  for (const known of Object.values(completed)) known.set(merge, merge);
  return merge;
}

function completedMerge(term: Merge): Term {
  const parts = term.parts.flatMap((part, index) => {
    const between = defaultsOver(term.parts.slice(0, index), part, { depth: 0, loops: false });
    return between ? [between, part] : part;
  });
  return parts.length > term.parts.length ? { ...term, ...mergeTerm(parts), type: term.type } : term;
}

/** Its arguments are `{}`, and a copy of each map. */
function completedDeepMerge(term: Call, loops: boolean): Term {
  const maps = term.args.map((copy) => subterms(copy)[0] ?? copy);
  const args = term.args.flatMap((copy, index) => {
    const between = defaultsOver(maps.slice(0, index), maps[index] as Term, { depth: DEEPEST, loops });
    return between ? [call(DEEP_COPY, between), copy] : copy;
  });
  return args.length > term.args.length ? { ...term, args } : term;
}

/** How many levels below a map the merge goes on, and whether it may loop over a map's entries there. */
interface Reach {
  readonly depth: number;
  readonly loops: boolean;
  readonly isBelow?: boolean;
}

/** The fields of `part`, and of what it holds, that have a default and meet an entry of an earlier map. */
function defaultsOver(earlier: readonly Term[], part: Term, reach: Reach): Term | undefined {
  if (earlier.length === 0 || !holdsDefaults(part.type)) return undefined;
  const later = asOneValue(part);
  const keys = [...declaredKeys(later.type)];
  const members = keys.flatMap((key): Member | [] => {
    const rivals = earlier.filter(({ type }) => memberOf(type, key));
    const entries = rivals.map((map) => entryOf(map, (whole) => field(whole, key), reach));
    const value = defaultUnder(entries, read(later, key), hasDefault(later.type, [key]), reach);
    return value ? { key, value } : [];
  });
  const others = reach.loops && hasOtherKeys(later.type) && defaultsInEntries(earlier, later, keys, reach);
  if (others) members.push({ key: undefined, value: others });
  return members.length > 0 ? mappingTerm(members) : undefined;
}

/** The same for the entries of `later` that are not among its declared `keys`. */
function defaultsInEntries(
  earlier: readonly Term[],
  later: Term,
  keys: readonly string[],
  reach: Reach,
): Term | undefined {
  const key = variable("key", "a key", STRING);
  const item = { ...variable("value", "a value", contentOf(later.type)), source: { of: later, key } };
  const entries = earlier.map((map) => entryOf(map, (whole) => call(GET, whole, key), reach));
  const value = defaultUnder(entries, item, false, reach);
  const isOther = keys.map((name) => comparison("ne", key, literal(name)));
  return value && loop(later, item, key, choice(junction("and", isOther), mappingTerm([{ key, value }])));
}

/** Below the top, an untyped value need not be a map. */
function entryOf(source: Term, take: (map: Term) => Term, { isBelow }: Reach): Term {
  const map = asOneValue(source);
  return isBelow && map.type.kind === "any" ? choice(isMap(map), take(map)) : take(map);
}

/** What goes between the earlier `entries` of one key and its later `value`. */
function defaultUnder(
  entries: readonly Term[],
  value: Term,
  isDefault: boolean,
  reach: Reach,
): Term | undefined {
  if (entries.length === 0) return undefined;
  const maps = entries.filter(({ type }) => isKeyed(type) || type.kind === "any");
  const below =
    reach.depth > 0
      ? defaultsOver(maps, value, { ...reach, depth: reach.depth - 1, isBelow: true })
      : undefined;
  if (!isDefault && !below) return undefined;
  const meets = junction("and", [
    junction(
      "or",
      entries.map((entry) => nilTest("present", entry)),
    ),
    nilTest("present", value),
  ]);
  const own = isDefault ? value : undefined;
  return choice(meets, below ? choice(isMap(value), own ? mergeTerm([below, own]) : below, own) : value);
}

/** Whether a map may have keys that are not declared, with defaults below them. */
function hasOtherKeys(type: ValueType): boolean {
  if (type.sources) return type.sources.some(hasOtherKeys);
  return isKeyed(type) && type.item !== undefined && holdsDefaults(type.item);
}

const declared = new WeakMap<ValueType, ReadonlySet<string>>();

function declaredKeys(type: ValueType): ReadonlySet<string> {
  return remember(declared, type, () => {
    const others = [...(type.sources ?? []), ...(type.parameter ? [type.parameter] : [])];
    return new Set([...(type.fields?.keys() ?? []), ...others.flatMap((other) => [...declaredKeys(other)])]);
  });
}
