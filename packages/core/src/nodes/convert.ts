import { describe, type ErrorCodes } from "../errors.js";
import { LOCATE } from "../keys.js";
import { PathStack } from "../tree/path-stack.js";
import { isModifier, type Modifier } from "./attributes.js";
import { isNode } from "./brand.js";
import { asNode, type Stored } from "./collection.js";
import { Deferred, type NodeSource, toNode } from "./deferred.js";
import type { AnyNode } from "./kinds.js";
import { List } from "./list.js";
import { type Key, Mapping, stepOf } from "./mapping.js";
import type { Step } from "./node.js";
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
  return asNode(convert(value)).set(...modifiers) as NodeFor<T>;
}

export function convertKey(key: unknown, stack?: PathStack): Key {
  if (typeof key === "string" && key.isWellFormed()) return key;
  if (isNode(key) && key.kind === "scalar" && key.raw && !key.toString().includes("\n")) return key;
  const problem = typeof key === "string" ? LONE_SURROGATE : "is neither a string nor one line of raw()";
  refuse("INVALID_KEY", `the key ${describe(key)} ${problem}`, stack);
}

const LONE_SURROGATE = "holds half of a surrogate pair, which UTF-8 cannot encode";

/** Converts a value that is about to stand under `step`, which errors then name. */
export function convert(value: unknown, step?: Step, stack?: PathStack): Stored {
  switch (typeof value) {
    case "string":
      if (!value.isWellFormed()) refuse("INVALID_STRING", `this string ${LONE_SURROGATE}`, stack, step);
      return value;
    case "number":
      if (!Number.isFinite(value)) refuse("INVALID_NUMBER", `Helm cannot read ${value}`, stack, step);
      return value;
    case "boolean":
    case "bigint":
      return value;
    case "object": {
      if (value === null) return new Scalar(value);
      if (isNode(value)) return value;
      stack ??= new PathStack();
      stack.enter(value, step);
      const converted = convertObject(value, stack);
      stack.leave();
      (value as { [LOCATE]?: (made: Stored) => void })[LOCATE]?.(converted);
      return converted;
    }
    default:
      refuseValue(value, stack, step);
  }
}

function convertObject(value: object, stack: PathStack): Stored {
  if (toNode in value) return new Deferred(value as NodeSource);
  if (Array.isArray(value)) {
    const items = new Array<Stored>(value.length);
    for (let index = 0; index < value.length; index++) items[index] = convert(value[index], index, stack);
    return new List(items);
  }
  if (isModifier(value))
    refuse("INVALID_VALUE", "a modifier is no value; write node(value, modifier)", stack);

  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === "function") return convert(toJSON.call(value), undefined, stack);

  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Object]") return convertEntries(Object.keys(value), Object.values(value), stack);
  if (tag !== "[object Map]") refuseValue(value, stack);
  const map = value as Map<unknown, unknown>;
  return convertEntries([...map.keys()], [...map.values()], stack);
}

/** Converts `values` in place. Those that are `undefined` become gaps. */
function convertEntries(keys: unknown[], values: unknown[], stack: PathStack): Mapping {
  for (let index = 0; index < values.length; index++) {
    if (values[index] === undefined) continue;
    values[index] = convert(values[index], stepOf(convertKey(keys[index], stack)), stack);
  }
  return new Mapping(keys as Key[], values as Stored[]);
}

function refuseValue(value: unknown, stack?: PathStack, step?: Step): never {
  const expected = "null, a boolean, number, string, array, object, Map or node";
  refuse("INVALID_VALUE", `${describe(value)} cannot be written; use ${expected}`, stack, step);
}

function refuse(
  code: ErrorCodes["core"],
  reason: string,
  stack: PathStack = new PathStack(),
  step?: Step,
): never {
  throw stack.error(code, reason, step);
}
