import { argumentsOf, type Fold, type Loop, type Value } from "../evaluate/values.js";
import { giveUp } from "../unconvertible.js";
import { type Code, comments, NOTHING, property } from "./code.js";
import { choose } from "./conditions.js";
import { write, writeHolder } from "./expressions.js";
import {
  ABSENT,
  ANY,
  INTEGER,
  isOnly,
  listOf,
  mayBe,
  memberOf,
  NEVER,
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
  const own = given(elements);
  const text = own.map(({ above = [], text }) => `${comments(above)}${text},`).join("");
  return {
    text: `[${text}${comments(below)}]`,
    type: listOf(unionOf(...own.map(({ type }) => type))),
    form: "written",
  };
}

function given(elements: readonly Element[]): Element[] {
  return elements.filter(({ text }) => text !== NOTHING.text);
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
  const arms = [given(body()), given(otherwise())];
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
      const elements = given(body());
      const [only, next] = elements;
      if (!only) return NOTHING;
      if (!next && !standsForMany(only)) return { ...only, text: comments(only.above ?? []) + only.text };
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
  return callback === NOTHING ? NOTHING : writer.call("each", [over, callback], callback.type);
}

function loopSubject({ over: subject }: Loop, writer: Writer): { over: Code; item: Type; key: Type } {
  const [count] = argumentsOf(subject, "until") ?? [];
  if (count) {
    const over = write({ kind: "call", name: "int", args: [count] }, writer);
    return { over, item: INTEGER, key: INTEGER };
  }
  const over = writeHolder(subject, writer);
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
