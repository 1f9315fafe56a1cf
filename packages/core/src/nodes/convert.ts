import { describe } from "../errors.js";
import { Trail } from "../tree/trail.js";
import { isModifier, type Modifier } from "./attributes.js";
import { Deferred, type NodeSource, toNode } from "./deferred.js";
import type { AnyNode } from "./kinds.js";
import { List } from "./list.js";
import { type Key, Mapping, stepOf } from "./mapping.js";
import { isNode, type Step } from "./node.js";
import { Scalar, type ScalarValue } from "./scalar.js";

/** The kind of node that `node()` makes from a `T`. */
export type NodeFor<T> = T extends AnyNode
  ? T
  : T extends ScalarValue
    ? Scalar
    : T extends NodeSource
      ? Deferred
      : T extends readonly unknown[]
        ? List
        : T extends { toJSON(): unknown }
          ? AnyNode
          : T extends ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>
            ? Mapping
            : AnyNode;

/**
 * Turns a value into a node and applies modifiers to it. A node stays itself, properties that are `undefined` are
 * left out, and an object with `toJSON` is converted first.
 *
 * @example node({ port: 80 }, comment("The service"), block("if .Values.service"))
 */
export function node<T>(value: T, ...modifiers: readonly Modifier[]): NodeFor<T> {
  return convertChild(value, undefined).set(...modifiers) as NodeFor<T>;
}

/** Converts a value that is about to stand under `step`, which errors then name. */
export function convertChild(value: unknown, step: Step): AnyNode {
  return isNode(value) ? value : convert(value, step, new Trail());
}

export function convertKey(key: unknown, trail?: Trail): Key {
  if (typeof key === "string" && key.isWellFormed()) return key;
  if (isNode(key) && key.kind === "scalar" && key.raw && !key.toString().includes("\n")) return key;
  const problem = typeof key === "string" ? LONE_SURROGATE : "is neither a string nor one line of raw()";
  throw (trail ?? new Trail()).error("INVALID_KEY", `the key ${describe(key)} ${problem}`);
}

const LONE_SURROGATE = "holds half of a surrogate pair, which UTF-8 cannot encode";

export function convert(value: unknown, step: Step, trail: Trail): AnyNode {
  switch (typeof value) {
    case "string":
      if (!value.isWellFormed()) throw trail.error("INVALID_STRING", `this string ${LONE_SURROGATE}`, step);
      return new Scalar(value, false);
    case "number":
      if (!Number.isFinite(value)) throw trail.error("INVALID_NUMBER", `Helm cannot read ${value}`, step);
      return new Scalar(value, false);
    case "boolean":
    case "bigint":
      return new Scalar(value, false);
    case "object": {
      if (value === null) return new Scalar(null, false);
      trail.enter(value, step);
      const converted = convertObject(value, trail);
      trail.leave();
      return converted;
    }
    default:
      throw trail.error("INVALID_VALUE", `${describe(value)} cannot be written; ${EXPECTED}`, step);
  }
}

const EXPECTED = "use null, a boolean, number, string, array, object, Map or node";

function convertObject(value: object, trail: Trail): AnyNode {
  if (toNode in value) return new Deferred(value as NodeSource);
  if (Array.isArray(value)) {
    const items = new Array<AnyNode>(value.length);
    for (let index = 0; index < value.length; index++) items[index] = convert(value[index], index, trail);
    return new List(items);
  }
  if (isNode(value)) return value;
  if (isModifier(value))
    throw trail.error("INVALID_VALUE", "a modifier is no value; write node(value, modifier)");

  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === "function") return convert(toJSON.call(value), undefined, trail);

  const result = new Mapping();
  if (Object.prototype.toString.call(value) === "[object Object]") {
    for (const name of Object.keys(value))
      addEntry(result, name, (value as Record<string, unknown>)[name], trail);
  } else if (value instanceof Map) {
    for (const [name, child] of value) addEntry(result, name, child, trail);
  } else {
    throw trail.error("INVALID_VALUE", `${describe(value)} cannot be written; ${EXPECTED}`);
  }
  return result;
}

function addEntry(parent: Mapping, name: unknown, value: unknown, trail: Trail): void {
  if (value === undefined) return;
  const key = convertKey(name, trail);
  parent.members.set(key, convert(value, stepOf(key), trail));
}
