import {
  argumentsOf,
  type Call,
  type Fold,
  isEmptyCollection,
  type Loop,
  NIL,
  stringOf,
  unnamed,
  type Value,
} from "../evaluate/values.js";
import { giveUp } from "../unconvertible.js";
import { type Code, comments, NOTHING, property } from "./code.js";
import { choose } from "./conditions.js";
import { isInlined, write } from "./expressions.js";
import {
  ABSENT,
  ANY,
  INTEGER,
  isOnly,
  listOf,
  mayBe,
  memberOf,
  NEVER,
  OPEN_MAP,
  optionsOf,
  present,
  STRING,
  type Type,
  unionOf,
} from "./types.js";
import type { Writer } from "./writer.js";

/** What stands between the commas of an array. Its type is that of each item that it gives. */
export interface Element extends Code {
  /** The comments above it. */
  readonly above?: readonly string[];
}

export interface Property {
  readonly key: string;
  readonly code: Code;
  readonly above?: readonly string[];
}

export function array(elements: readonly Element[], below: readonly string[] = []): Code {
  const own = elements.filter(({ text }) => text !== NOTHING.text);
  const text = own.map(({ above = [], text }) => `${comments(above)}${text},`).join("");
  return {
    text: `[${text}${comments(below)}]`,
    type: listOf(unionOf(...own.map(({ type }) => type))),
    form: "written",
  };
}

export function object(properties: readonly Property[], below: readonly string[] = []): Code {
  const own = properties.filter(({ code }) => code !== NOTHING);
  const text = own
    .map(({ above = [], key, code }) => `${comments(above)}${property(key, code.text)},`)
    .join("");
  const type: Type = { kind: "map", fields: new Map(own.map(({ key, code }) => [key, code.type])) };
  return { text: `{${text}${comments(below)}}`, type, form: "written" };
}

/** The items of a list, in place. */
export function spread(list: Code, writer: Writer): Element {
  if (list === NOTHING || list.text === "null") return NOTHING;
  if (!mayBe(list.type, "list")) giveUp("it prints what is no list among the items of one");
  writer.loosen(list.type, "list");
  return { text: `...${list.text}`, type: memberOf(list.type, null) };
}

/** Elements under a condition, as one. */
export function chooseElements(
  condition: Value,
  body: () => Element[],
  otherwise: () => Element[],
  writer: Writer,
): Element {
  const arms = [body(), otherwise()];
  const isSingle = arms.every((arm) => arm.length < 2 && arm.every((one) => !standsForMany(one)));
  const [first = NOTHING, second = NOTHING] = arms.map((arm) => {
    const [only, next] = arm;
    if (!only) return NOTHING;
    if (isSingle) return { ...only, text: comments(only.above ?? []) + only.text };
    return next || only.above?.length || !only.text.startsWith("...")
      ? array(arm)
      : { text: only.text.slice(3), type: listOf(only.type) };
  });
  const code = choose(
    condition,
    () => first,
    () => second,
    writer,
  );
  return isSingle ? code : spread(code, writer);
}

function standsForMany({ text }: Element): boolean {
  return text.startsWith("...");
}

/** The elements of each round of a loop, as one. */
export function repeatElements(loop: Loop, body: () => Element[], writer: Writer): Element {
  return each(
    loop,
    () => {
      const elements = body();
      const [only, next] = elements;
      if (only && !next && !standsForMany(only))
        return { ...only, text: comments(only.above ?? []) + only.text };
      const items = array(elements);
      return writer.call("spread", [items], memberOf(items.type, null));
    },
    writer,
  );
}

/** An `each()`, with the type of what one round gives. */
export function each(loop: Loop, body: () => Code, writer: Writer): Code {
  const { over, ...types } = loopSubject(loop, writer);
  const callback = writer.callback(loop, types, body);
  return writer.call("each", [over, callback], callback.type);
}

function loopSubject({ over: subject }: Loop, writer: Writer): { over: Code; item: Type; key: Type } {
  const [count] = argumentsOf(subject, "until") ?? [];
  if (count) {
    const over = write({ kind: "call", name: "int", args: [count] }, writer);
    return { over, item: INTEGER, key: INTEGER };
  }
  const [preset, given] = argumentsOf(subject, "default") ?? [];
  const over = write(given && isEmptyCollection(preset) ? given : subject, writer);
  if (isOnly(over.type, "integer") && mayBe(over.type, "integer"))
    return { over, item: INTEGER, key: INTEGER };
  if (!mayBe(over.type, "list", "map")) giveUp("it loops over what is no list or map");
  writer.loosen(over.type, "list");
  const key = isOnly(over.type, "list") ? INTEGER : isOnly(over.type, "map") ? STRING : ANY;
  const item = memberOf(over.type, null);
  return {
    over,
    item: optionsOf(item).some(({ kind }) => kind === "declared") && over.form === "written" ? ANY : item,
    key,
  };
}

export function writeFold({ loop, accumulator, next }: Fold, writer: Writer): Code {
  const { over, ...types } = loopSubject(loop, writer);
  const initial = write(accumulator.initial, writer);
  const [first] = optionsOf(initial.type);
  const isScalar =
    isOnly(initial.type, "string") || isOnly(initial.type, "boolean") || isOnly(initial.type, "integer");
  const type = isScalar && first && first.kind !== "declared" ? ({ kind: first.kind } as Type) : ANY;
  const step = writer.callback(loop, types, () => write(next, writer), [accumulator, type]);
  return writer.call("reduce", [over, initial, step], unionOf(type, step.type), "reference");
}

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
    return body && { base: accumulator.initial, addition: { kind: "loop", loop, body } };
  }
  if (value.kind !== "choice") return undefined;
  for (
    let base: Value | undefined = value.otherwise;
    base;
    base = base.kind === "variable" ? base.value : lastAddition(base, names)?.base
  ) {
    const body = additionsTo(base, value.body, names);
    const otherwise = body && additionsTo(base, value.otherwise, names);
    if (body && otherwise)
      return { base, addition: { kind: "choice", condition: value.condition, body, otherwise } };
  }
  return undefined;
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

/** The type of mappings that are printed one after another. */
export function joinedType(parts: readonly Type[]): Type {
  const fields = new Map<string, Type>();
  let rest = NEVER;
  for (const part of parts) {
    const options = optionsOf(part);
    const maps = options.filter((one) => one.kind === "map");
    for (const key of new Set(maps.flatMap((map) => [...map.fields.keys()]))) {
      const own = unionOf(...options.map((one) => (one.kind === "map" && one.fields.get(key)) || ABSENT));
      const earlier = fields.get(key);
      const isSure = earlier && [earlier, own].some((type) => !optionsOf(type).includes(ABSENT));
      fields.set(key, isSure ? present(unionOf(earlier, own)) : unionOf(earlier ?? NEVER, own));
    }
    rest = unionOf(rest, ...maps.map((map) => map.rest ?? NEVER));
  }
  return { kind: "map", fields, rest };
}
