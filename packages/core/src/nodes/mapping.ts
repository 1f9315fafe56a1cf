import { CoreError, describe } from "../errors.js";
import type { Modifier } from "./attributes.js";
import { asNode, Collection, type Stored } from "./collection.js";
import { convert, convertKey, node } from "./convert.js";
import type { AnyNode } from "./kinds.js";
import type { Step } from "./node.js";
import type { Scalar } from "./scalar.js";

/** A key: a string, which is data, or a `raw()` scalar, which is template source. */
export type Key = string | Scalar;

/** What a member is stored under. Each member without a key has a symbol of its own. */
export type Handle = Key | symbol;

/** The attributes that belong to an entry, whatever its value. */
const KEPT = ["comment", "wrap", "trailing", "layout"];

type Member = [Handle, AnyNode];

/** A YAML mapping. Made by `mapping()`, or by `node()` from an object or a `Map`. */
export class Mapping extends Collection {
  /** @internal The key of each stored child. */
  handles: Handle[];
  /**
   * @internal The index of each key, made on the first search. Keys are never deleted from it:
   * in V8, deleting and setting the same key of a large `Map` again and again takes quadratic time.
   */
  indexes: Map<Handle, number> | undefined = undefined;
  /** @internal */
  gaps = 0;

  /** @internal */
  constructor(handles: Handle[] = [], stored: (Stored | undefined)[] = []) {
    super(stored);
    this.handles = handles;
  }

  get kind(): "mapping" {
    return "mapping";
  }

  /** Adds an entry at the end, in place of any entry of the same name. `undefined` adds nothing. */
  add(name: Key, value: unknown, ...modifiers: readonly Modifier[]): this {
    const key = convertKey(name);
    if (value === undefined) return this;
    const member = convert(value, stepOf(key));
    return this.put(key, modifiers.length > 0 ? asNode(member).set(...modifiers) : member);
  }

  /**
   * Adds members that have no key: a `splice()`, a `statement()`, a `note()`, or a mapping whose entries stand here,
   * under its block.
   *
   * @example labels.append(node({ tier: "web", track: "canary" }, block("if .Values.canary")))
   */
  append(...members: readonly unknown[]): this {
    for (const member of members.map((value) => node(value))) this.put(Symbol(), member);
    return this;
  }

  /** Gives an entry a new value, and keeps its place and comments. */
  replace(name: string, value: unknown): this {
    const old = this.get(name);
    if (!old) throw new CoreError("UNKNOWN_KEY", "no such entry to replace; use add()", { path: [name] });
    const next = asNode(convert(value, name));
    const kept = Object.entries(old.attributes ?? {}).filter(([name]) => KEPT.includes(name));
    if (kept.length > 0) next.attributes = { ...Object.fromEntries(kept), ...next.attributes };
    this.stored[this.indexOf(name)] = next;
    return this;
  }

  /** Removes an entry, if there is one. */
  delete(name: Key): this {
    const index = this.indexOf(name);
    if (index < 0) return this;
    this.stored[index] = undefined;
    this.gaps++;
    return this;
  }

  /** Whether there is an entry of this name. */
  has(name: Key): boolean {
    return this.indexOf(name) >= 0;
  }

  override get(...names: readonly string[]): AnyNode | undefined {
    let found: AnyNode | undefined = this;
    for (const name of names)
      found = found?.kind === "mapping" ? found.childAt(found.indexOf(name)) : undefined;
    return found;
  }

  /** The names of the entries, in order. Templated keys are not names. */
  names(): string[] {
    return this.handles.filter(
      (key, index): key is string => typeof key === "string" && this.stored[index] !== undefined,
    );
  }

  /** Every member in order, with its key if it has one. */
  entries(): [key: Key | undefined, node: AnyNode][] {
    return this.pairs((key) => (typeof key === "symbol" ? undefined : key));
  }

  /** Adds each member of another mapping, as `add` does. The two then share those nodes. */
  merge(other: MappingSource): this {
    for (const [key, member] of toMapping(other).members) this.put(key, member);
    return this;
  }

  /** Sorts the entries by name. Members without a name stay where they are. */
  sort(): this {
    const names = this.names().sort();
    let next = 0;
    const handles = this.members.map(([key]) => (typeof key === "string" ? names[next++] : key) as Handle);
    return this.refill(handles.map((key) => [key, this.childAt(this.indexOf(key)) as AnyNode]));
  }

  /** @internal */
  get members(): Member[] {
    return this.pairs((key) => key);
  }

  /** @internal The members in order, each with what `label` makes of its handle. */
  pairs<T>(label: (key: Handle) => T): [T, AnyNode][] {
    const pairs: [T, AnyNode][] = [];
    this.handles.forEach((key, index) => {
      const member = this.childAt(index);
      if (member) pairs.push([label(key), member]);
    });
    return pairs;
  }

  /** @internal */
  override stepAt(index: number): Step {
    return stepOf(this.handles[index] as Handle);
  }

  /** @internal */
  override copy(): this {
    return Object.assign(super.copy(), { handles: [...this.handles], indexes: undefined });
  }

  /** @internal Where the member of this key is stored, or -1. */
  indexOf(key: Handle): number {
    this.indexes ??= new Map(this.handles.map((handle, index) => [handle, index]));
    const index = this.indexes.get(key) ?? -1;
    return index < 0 || this.stored[index] === undefined ? -1 : index;
  }

  /** @internal */
  put(key: Handle, member: Stored): this {
    this.delete(key as Key);
    if (this.gaps * 2 > this.stored.length) this.refill(this.members);
    this.indexes?.set(key, this.handles.length);
    this.handles.push(key);
    this.stored.push(member);
    return this;
  }

  /** @internal */
  refill(members: Member[]): this {
    this.handles = members.map(([key]) => key);
    this.stored = members.map(([, member]) => member);
    this.indexes = undefined;
    this.gaps = 0;
    return this;
  }
}

/** What a mapping can be made from: an object, a `Map`, pairs, or another mapping. */
export type MappingSource = object | Iterable<readonly [Key, unknown]>;

/**
 * A new mapping.
 *
 * @example mapping({ name: "web" }).add("port", 80)
 */
export function mapping(entries?: MappingSource, ...modifiers: readonly Modifier[]): Mapping {
  const source = entries === undefined ? new Mapping() : toMapping(entries);
  return (source === entries ? new Mapping().merge(source) : source).set(...modifiers);
}

function toMapping(source: MappingSource): Mapping {
  const refuse = (got: string): never => {
    throw new CoreError(
      "INVALID_VALUE",
      `a mapping takes an object, a Map or [key, value] pairs, got ${got}`,
    );
  };
  if (typeof source === "object" && source !== null && Symbol.iterator in source) {
    const result = new Mapping();
    for (const pair of source as Iterable<unknown>) {
      if (Array.isArray(pair) && pair.length === 2) result.add(pair[0], pair[1]);
      else refuse(`${describe(pair)} as a pair`);
    }
    return result;
  }
  const converted = node(source);
  return converted.kind === "mapping" ? converted : refuse(`a ${converted.kind}`);
}

export function stepOf(key: Handle): Step {
  if (typeof key === "string") return key;
  return typeof key === "symbol" ? undefined : key.toString();
}
