import {
  type Call,
  isEmptyCollection,
  type Loop,
  mentions,
  NIL,
  stringOf,
  unnamed,
  type Value,
} from "../evaluate/values.js";
import { type Code, NOTHING } from "./code.js";
import { array, chooseElements, type Element, each, object, repeatElements, spread } from "./collections.js";
import { choose } from "./conditions.js";
import { isInlined, write } from "./expressions.js";
import { OPEN_MAP } from "./types.js";
import type { Writer } from "./writer.js";

// A list or map that a template builds step by step, in branches and loops, is written as one array or `merge()`.

/** What was added at the end of a list or map, in the form of the code that added it. */
type Addition =
  | { readonly kind: "call"; readonly call: Call }
  | {
      readonly kind: "choice";
      readonly condition: Value;
      readonly body: Addition[];
      readonly otherwise: Addition[];
    }
  | { readonly kind: "loop"; readonly loop: Loop; readonly body: Addition[] };

/** The additions that make `value` of `base`, if calls of these functions are all that do. */
function additionsTo(base: Value, value: Value, names: readonly string[]): Addition[] | undefined {
  if (value === base) return [];
  if (value.kind === "variable") return additionsTo(base, value.value, names);
  const last = lastAddition(value, names);
  const earlier = last && additionsTo(base, last.base, names);
  return earlier && last && [...earlier, last.addition];
}

const lastAdditions = new WeakMap<Value, Map<string | undefined, ReturnType<typeof findLastAddition>>>();

function lastAddition(value: Value, names: readonly string[]): ReturnType<typeof findLastAddition> {
  const known = lastAdditions.get(value) ?? new Map();
  if (!known.has(names[0])) lastAdditions.set(value, known.set(names[0], findLastAddition(value, names)));
  return known.get(names[0]);
}

function findLastAddition(
  value: Value,
  names: readonly string[],
): { base: Value; addition: Addition } | undefined {
  if (value.kind === "call")
    return names.includes(value.name)
      ? { base: value.args[0] ?? NIL, addition: { kind: "call", call: value } }
      : undefined;
  if (value.kind === "fold") {
    const { accumulator, next, loop } = value;
    const body = additionsTo(accumulator, next, names);
    if (!body?.length || body.some((addition) => reads(addition, accumulator))) return undefined;
    return { base: accumulator.initial, addition: { kind: "loop", loop, body } };
  }
  if (value.kind !== "choice") return undefined;
  for (
    let base: Value | undefined = value.otherwise;
    base;
    base = base.kind === "variable" ? base.value : lastAddition(base, names)?.base
  ) {
    const body = additionsTo(base, value.body, names);
    const otherwise = body && additionsTo(base, value.otherwise, names);
    if (body && otherwise && body.length + otherwise.length > 0)
      return { base, addition: { kind: "choice", condition: value.condition, body, otherwise } };
  }
  return undefined;
}

/** Whether what is added, or whether it is, depends on what is there already. */
function reads(addition: Addition, result: Value): boolean {
  const readsIt = (value: Value): boolean => mentions(value, (part) => part === result);
  if (addition.kind === "call") return addition.call.args.slice(1).some(readsIt);
  const [subject, inner] =
    addition.kind === "loop"
      ? [addition.loop.over, addition.body]
      : [addition.condition, [...addition.body, ...addition.otherwise]];
  return readsIt(subject) || inner.some((one) => reads(one, result));
}

/** A value as what it started from and all that was added, as far back as no `const` holds it. */
function history(
  value: Value,
  names: readonly string[],
  writer: Writer,
): [start: Value, additions: Addition[]] {
  const additions: Addition[] = [];
  let start = value;
  for (;;) {
    const isStep = start.kind === "variable" && (isInlined(start, writer) || writer.superseded.has(start));
    const inner: Value = isStep && start.kind === "variable" ? start.value : start;
    const last = lastAddition(inner, names);
    if (!last) return [isEmptyCollection(unnamed(start)) ? unnamed(start) : start, additions];
    additions.unshift(last.addition);
    start = last.base;
  }
}

/** A list that was built with `append` and `concat`, as an array. */
export function writeList(value: Value, writer: Writer): Code | undefined {
  const [start, additions] = history(value, ["append", "concat"], writer);
  if (additions.length === 0) return undefined;
  const itemsOf = (list: Value): Element[] =>
    list.kind === "list"
      ? list.items.map((item) => write(item, writer))
      : [spread(write(list, writer), writer)];
  const elementsOf = (added: readonly Addition[]): Element[] =>
    added.flatMap((one) => {
      if (one.kind === "loop") return repeatElements(one.loop, () => elementsOf(one.body), writer);
      if (one.kind === "choice")
        return chooseElements(
          one.condition,
          () => elementsOf(one.body),
          () => elementsOf(one.otherwise),
          writer,
        );
      const args = one.call.args.slice(1);
      return one.call.name === "concat" ? args.flatMap(itemsOf) : args.map((item) => write(item, writer));
    });
  return array([...itemsOf(start), ...elementsOf(additions)]);
}

/** A map that was built with `set`, as a `merge()`. */
export function writeMap(value: Value, writer: Writer): Code | undefined {
  const [start, additions] = history(value, ["set"], writer);
  if (additions.length === 0) return undefined;
  const partsOf = (added: readonly Addition[]): Code[] =>
    added.map((one) => {
      if (one.kind === "loop") return each(one.loop, () => merged(partsOf(one.body)), writer);
      if (one.kind === "choice")
        return choose(
          one.condition,
          () => merged(partsOf(one.body)),
          () => merged(partsOf(one.otherwise)),
          writer,
        );
      const [, key = NIL, entry = NIL] = one.call.args;
      const name = stringOf(key);
      if (name !== undefined && !added.some(({ kind }) => kind === "loop") && !writer.loop)
        return object([{ key: name, code: write(entry, writer) }]);
      return writer.call("entry", [write(key, writer), write(entry, writer)], OPEN_MAP);
    });
  const merged = (parts: readonly Code[]): Code =>
    parts.length < 2 ? (parts[0] ?? NOTHING) : writer.call("merge", parts, OPEN_MAP, "reference");
  const first = isEmptyCollection(start) ? [] : [write(start, writer)];
  for (const { type } of first) writer.loosen(type);
  return writer.call("merge", [...first, ...partsOf(additions)], OPEN_MAP, "reference");
}
