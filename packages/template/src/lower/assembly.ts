import type { HelmFunction } from "../functions/entry.js";
import { call, choice, concat, isTrue, literal, nilTest, variable } from "../model/make.js";
import {
  binding,
  isComputed,
  listTerm,
  loop,
  mapOutcomes,
  mappingTerm,
  mayHoldNil,
} from "../model/structure.js";
import type { Term, Variable } from "../model/terms.js";
import { anywhere } from "../model/traverse.js";
import { ANY, isCollection, isKeyed, NEVER, STRING, withNullable } from "../model/types.js";
import { holdsBytes, holdsGoInteger, holdsGoObject } from "../model/unprintable.js";
import { isNullable } from "./facts.js";
import { presence } from "./presence.js";
import type { Scope } from "./scope.js";

// A named template hands a value back by printing it, which reads best but alters some things. Where that would show,
// the template prints nothing. It *assembles* the value with `set` and `append`, and leaves it in a map that it is given.

/** The key under which the value is left. */
export const ASSEMBLED = "value";

/** Whether printing `term` would alter it, and it can be assembled. */
export function needsAssembly(term: Term, scope: Scope): boolean {
  if (term.type.kind === "string" && !isNullable(term, scope)) return false;
  const showsFloats = scope.keepsIntegers && (isCollection(term.type) || term.type.kind === "any");
  const isAltered = holdsGoObject(term) || holdsBytes(term) || (showsFloats && holdsGoInteger(term));
  return isAltered && !holdsYaml(term);
}

/** What is hand-written YAML has no value until it is printed. */
const holdsYaml = anywhere(
  (term) =>
    term.kind === "native" ||
    (term.kind === "annotated" && Boolean(term.attributes.block)) ||
    (term.kind === "mapping" && term.members.some(({ key }) => typeof key === "object" && !isComputed(key))),
  false,
);

const SOME = withNullable(ANY, false);
const SET: HelmFunction = { name: "set", takes: ["asIs", "text", "value"], gives: SOME };
const SET_AS_IS: HelmFunction = { ...SET, takes: ["asIs", "text", "asIs"] };
const APPEND: HelmFunction = { name: "append", takes: ["asIs", "value"], gives: SOME };
const NOTHING_TO_DO = literal("");

/** A text that prints nothing, and leaves the value of `term` in the map `out`. */
export function assembly(term: Term, out: Variable, scope: Scope): Term {
  const leave = (value: Term): Term =>
    binding(variable("_", "a result", ANY), call(SET_AS_IS, out, literal(ASSEMBLED), value), NOTHING_TO_DO);
  const steps = mapOutcomes(term, (outcome) => {
    if (outcome.kind === "statement") return outcome;
    if (!["list", "mapping", "merge", "loop"].includes(outcome.kind)) return leave(outcome);
    const result = variable("result", "a result", SOME);
    const [empty, add] = isKeyed(outcome.type) ? [mappingTerm([]), addEntries] : [listTerm([]), addItems];
    return binding(result, empty, concat([add(outcome, result, scope), leave(result)]));
  });
  return concat([steps]);
}

/** Later entries replace earlier ones, as in `merge()`. */
function addEntries(part: Term, result: Variable, scope: Scope): Term {
  const add = (inner: Term): Term => addEntries(inner, result, scope);
  const set = (key: Term, value: Term): Term => assign(result, call(SET, result, key, value));
  return mapOutcomes(part, (term) => {
    if (term.kind === "statement") return term;
    if (term.kind === "literal") return NOTHING_TO_DO;
    if (term.kind === "merge") return concat(term.parts.map(add));
    if (term.kind === "loop") return loop(term.over, term.item, term.key, add(term.body));
    if (term.kind === "mapping")
      return concat(
        term.members.map(({ key, value }) => {
          if (key === undefined) return add(value);
          const name = isComputed(key) ? key : literal(`${key}`);
          return mapOutcomes(value, (one) => wherePresent(one, set(name, one), scope));
        }),
      );
    const [key, value] = [variable("key", "a key", STRING), variable("value", "a value", ANY)];
    const step = set(key, value);
    return loop(term, value, key, mayHoldNil(term) ? choice(nilTest("present", value), step) : step);
  });
}

/** All the items of a list. */
function addItems(list: Term, result: Variable, scope: Scope): Term {
  return mapOutcomes(list, (term) => {
    if (term.kind === "statement") return term;
    if (term.kind === "literal") return NOTHING_TO_DO;
    if (term.kind === "list") return concat(term.items.map((item) => addItem(item, result, scope)));
    if (term.kind === "loop") return loop(term.over, term.item, term.key, addItem(term.body, result, scope));
    const item = variable("item", "an item", ANY);
    return loop(term, item, variable("index", "an index", ANY), assign(result, call(APPEND, result, item)));
  });
}

/** What stands in a list: one item, or several. */
function addItem(member: Term, result: Variable, scope: Scope): Term {
  return mapOutcomes(member, (term) => {
    if (term.kind === "spread") return addItems(term.of, result, scope);
    if (term.kind === "loop" && term.type.kind === "list") return addItems(term, result, scope);
    return wherePresent(term, assign(result, call(APPEND, result, term)), scope);
  });
}

function wherePresent(value: Term, step: Term, scope: Scope): Term {
  if (value.kind === "statement") return value;
  const test = presence(value, scope, "value");
  return !test || isTrue(test) ? step : choice(test, step);
}

function assign(result: Variable, value: Term): Term {
  return { kind: "statement", variable: result, value, type: NEVER };
}
