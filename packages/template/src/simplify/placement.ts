import { remember } from "../model/remember.js";
import type { Term } from "../model/terms.js";
import {
  anywhere,
  canFail,
  freeVariables,
  holdsDraw,
  isDraw,
  mentions,
  subterms,
} from "../model/traverse.js";
import { needsItsNil } from "./nil-collections.js";
import type { Repeats } from "./repeats.js";
import type { Usage } from "./usage.js";
import { usagesIn } from "./usage.js";

// Finds where each variable is declared. Terms form a graph, as one can be used in many places, and a variable must
// stand around all its uses: at their dominator, the lowest term that lies on every way to them. From there it moves
// up to a term that has a line of its own, but never out of the loop or binding whose variables it uses. What can
// stop the render moves only as far as it is sure to be worked out anyway; if that is nowhere, it becomes a named
// template. A random value moves until it is worked out once. One that a loop draws for each item stays in that loop,
// and the loop moves in its place.

/** A term's place in the tree of dominators. */
interface Place {
  readonly usage: Usage;
  readonly above: Place | undefined;
  readonly depth: number;
  /** It is written as a node or a piece of text, so that a declaration can stand before it. */
  readonly hasLine: boolean;
  /** It is written in more than one place. */
  readonly isRepeated: boolean;
  /** Lowering may write it more than once. */
  readonly isRetested: boolean;
}

export interface Placement {
  /** The terms that get a variable around each term, innermost first. */
  readonly declared: ReadonlyMap<Term, readonly Usage[]>;
  /** The terms that become named templates. */
  readonly extracted: ReadonlySet<Usage>;
  /** The loops that draw for each item, and are still written more than once. */
  readonly redrawn: ReadonlySet<Term>;
}

/** The size from which a term that cannot have a variable is worth a named template. */
const WORTH_A_TEMPLATE = 60;

export function place(usages: readonly Usage[], { repeats, mayBeVariable }: Repeats): Placement {
  const places = new Map<Usage, Place>();
  const declared = new Map<Term, Usage[]>();
  const extracted = new Set<Usage>();
  const redrawn = new Set<Term>();

  for (const usage of usages.toReversed()) {
    const { term, uses } = usage;
    const users = uses.map(({ user }) => places.get(user) as Place);
    const above = users.length > 0 ? users.reduce(commonDominator) : undefined;
    const isPrinted = uses.some(({ role }) => role !== "operand");
    const own: Place = {
      usage,
      above,
      depth: above ? above.depth + 1 : 0,
      hasLine: uses.every(({ role }, index) => role !== "operand" && users[index]?.hasLine),
      isRepeated: uses.length > 1 || users.some(({ isRepeated }) => isRepeated),
      isRetested:
        uses.some(
          ({ role, retested }, index) => retested || (role === "operand" && users[index]?.isRetested),
        ) ||
        (isPrinted && term.kind !== "choice" && (term.type.nullable || term.type.kind === "any")),
    };
    const isRedrawn = isRandom(term) && runsAgain(term, own, above);
    const needsOneDraw = isRedrawn && (isDraw(term) || mayBeVariable(usage));
    const homes = isDraw(term) ? loopsThatDraw(usage) : [];
    const wanted = above && (repeats.has(usage) || needsOneDraw) ? siteFor(usage, above) : undefined;
    const site = homes.every((home) => isBelow(wanted, home)) ? wanted : undefined;
    if (isRedrawn && !site && term.kind === "loop") redrawn.add(term);
    if (homes.length > 1) for (const home of homes) redrawn.add(home.term);
    if (site) declared.set(site.usage.term, [...(declared.get(site.usage.term) ?? []), usage]);
    else if (repeats.has(usage) && isWorthATemplate(usage)) extracted.add(usage);
    const asValue = { hasLine: false, isRepeated: false, isRetested: false };
    places.set(usage, site ? { usage, above: site, depth: site.depth + 1, ...asValue } : own);
  }
  return { declared, extracted, redrawn };
}

/** A random value, or a loop that makes one for each item. */
function isRandom(term: Term): boolean {
  return isDraw(term) || (term.kind === "loop" && newestDraw(term.body) > (term.item.serial ?? Infinity));
}

/** Whether Helm would work out a random term more than once in this place. A loop's test does not run its body. */
function runsAgain(term: Term, at: Place, from: Place | undefined): boolean {
  return at.isRepeated || (at.isRetested && isDraw(term)) || isInLaterLoop(term, from);
}

/** The innermost loop in whose body a random value was made. There are several if that loop was copied. */
function loopsThatDraw(draw: Usage): Usage[] {
  const made = newestDraw(draw.term);
  const isHome = ({ term }: Usage): boolean => term.kind === "loop" && (term.item.serial ?? Infinity) < made;
  const reached = new Set([draw]);
  for (const usage of reached) if (!isHome(usage)) for (const { user } of usage.uses) reached.add(user);
  return [...reached].filter(isHome);
}

function isBelow(place: Place | undefined, outer: Usage): boolean {
  return place?.above !== undefined && (place.above.usage === outer || isBelow(place.above, outer));
}

function commonDominator(a: Place, b: Place): Place {
  let [deep, other] = [a, b];
  while (deep !== other) {
    if (deep.depth < other.depth) [deep, other] = [other, deep];
    deep = deep.above as Place;
  }
  return deep;
}

function siteFor(usage: Usage, dominator: Place): Place | undefined {
  const { term } = usage;
  const sure = new Map<Usage, boolean>();
  const isSafeAt = (at: Place): boolean => !canFail(term) || alwaysWorksOut(at.usage, usage, sure);
  if (!hasItsVariables(term, dominator.usage.term)) return undefined;
  if (!isRandom(term) && !isSafeAt(dominator)) return undefined;

  let site = dominator;
  for (let next = site.above; next && canLeave(term, next.usage.term); next = site.above) {
    const must = isRandom(term) && runsAgain(term, site, site);
    const should = !site.hasLine || !canDeclareAround(site.usage.term) || decidesEmptiness(site, next);
    if (!must && !(should && isSafeAt(next))) break;
    site = next;
  }
  return canDeclareAround(site.usage.term) ? site : undefined;
}

function canDeclareAround(term: Term): boolean {
  return (
    term.kind !== "statement" &&
    term.kind !== "spread" &&
    !(term.kind === "loop" && term.body.kind === "statement")
  );
}

/**
 * Whether the variables of `term` come from outside `outer`. What binds one need not be among its dominators, as copies
 * of one loop or binding share their variable.
 */
function hasItsVariables(term: Term, outer: Term): boolean {
  return [...freeVariables(term)].every((variable) => mentions(outer, variable));
}

/** Whether a variable can be declared before `outer`, and not inside it. */
function canLeave(term: Term, outer: Term): boolean {
  if (!hasItsVariables(term, outer)) return false;
  if (outer.kind === "loop") return newestDraw(term) < (outer.item.serial ?? Infinity);
  return outer.kind !== "native" && !(outer.kind === "annotated" && outer.attributes.block);
}

function newestDraw(term: Term): number {
  if (!holdsDraw(term)) return 0;
  return Math.max(
    ...usagesIn(term, false).map((usage) => ("draw" in usage.term ? (usage.term.draw ?? 0) : 0)),
  );
}

/** Whether a random value stands in a loop whose body was started after it was made. */
function isInLaterLoop(draw: Term, from: Place | undefined): boolean {
  for (let at = from; at; at = at.above) {
    const { term } = at.usage;
    if (term.kind === "loop" && (term.item.serial ?? 0) > newestDraw(draw)) return true;
  }
  return false;
}

/** The test for `[]` or `{}` stands outside a member, and so must a variable that it reads. */
function decidesEmptiness({ usage: { term } }: Place, { usage: { term: outer } }: Place): boolean {
  const isOptional = (member: Term): boolean =>
    member.type.nullable || member.kind === "loop" || member.kind === "spread";
  if (!isOptional(term)) return false;
  if (outer.kind === "choice") return outer.otherwise === term;
  return (outer.kind === "mapping" || outer.kind === "list") && subterms(outer).every(isOptional);
}

function alwaysWorksOut(outer: Usage, wanted: Usage, known: Map<Usage, boolean>): boolean {
  if (outer === wanted) return true;
  return remember(known, outer, () => {
    const reaching = outer.parts.filter(([part]) => alwaysWorksOut(part, wanted, known));
    return (
      reaching.some(([, use]) => !use.conditional) || (outer.term.kind === "choice" && reaching.length === 2)
    );
  });
}

const holdsPipeline = anywhere(({ kind }) => kind === "pipeline", false);

/** A hand-written pipeline may read the dot or a variable of its place, and a template prints a nil list as `[]`. */
function isWorthATemplate(usage: Usage): boolean {
  let size = 0;
  const isLarge = ({ parts, atoms }: Usage): boolean => {
    size += 1 + atoms;
    return size >= WORTH_A_TEMPLATE || parts.some(([part]) => isLarge(part));
  };
  return !holdsPipeline(usage.term) && !needsItsNil(usage) && isLarge(usage);
}
