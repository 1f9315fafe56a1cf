import { type NodeContext, type NodeSource, type Path, toNode } from "@helmgen/core";
import { closest, distance } from "fastest-levenshtein";
import { TemplateError } from "../errors.js";
import { lowerStandalone } from "../lower/standalone.js";
import { TERM } from "../model/convert.js";
import { read } from "../model/read.js";
import { spreadTerm } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { memberOf } from "../model/types.js";
import { withinStack } from "../too-deep.js";
import { isDeclaredClosed } from "../values/shared-keys.js";

/**
 * The object that users hold for a term. Reading a property gives the reference to that field, and what JavaScript
 * cannot do to a value that does not exist yet is refused with the name of the function that can.
 */
export function reference<T>(term: Term): T {
  return new Proxy(new Target(term), TRAPS) as T;
}

/** What stands behind a reference. Only its symbol keys can be read through it. */
class Target implements NodeSource {
  readonly [TERM]: Term;
  children: Map<string, unknown> | undefined;

  constructor(term: Term) {
    this[TERM] = term;
  }

  [toNode](context: NodeContext): unknown {
    return withinStack(() => lowerStandalone(this[TERM], context));
  }

  [Symbol.toPrimitive](): never {
    return refuse(
      this,
      "an expression has no value until Helm runs; build text with str`…`, and use gt() or fn.add() for numbers",
    );
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const { kind } = this[TERM].type;
    if (kind !== "list" && kind !== "any") refuse(this, "only a list can be spread; use each()");
    yield reference(spreadTerm(this[TERM]));
  }
}

const TRAPS: ProxyHandler<Target> = {
  get(target, key) {
    if (typeof key === "symbol") return Reflect.get(target, key);
    if (target[TERM].kind === "spread") {
      return key === "then" ? undefined : refuse(target, "this stands for all items of a list; use each()");
    }
    target.children ??= new Map();
    if (!target.children.has(key)) {
      const child = childTerm(target[TERM], key);
      target.children.set(key, child && reference(child));
    }
    return target.children.get(key);
  },
  has: (target, key) => typeof key === "symbol" && key in target,
  ownKeys: (target) =>
    refuse(target, "the keys of an expression are not known until Helm runs; use merge() or each()"),
  set: (target) => refuse(target, "an expression cannot be changed; use merge() to add to a map"),
  deleteProperty: (target, key) =>
    typeof key === "string" && mayHave(target[TERM].type, key)
      ? refuse(target, "an expression cannot be changed; use fn.omit() to leave a key out")
      : Reflect.deleteProperty(target, key),
};

function refuse(target: Target, reason: string): never {
  throw new TemplateError("EXPRESSION_MISUSE", reason, { path: pathOf(target[TERM]) });
}

function childTerm(parent: Term, key: string): Term | undefined {
  const step =
    (parent.type.kind === "list" || parent.type.kind === "any") && /^(?:0|[1-9]\d{0,2})$/.test(key)
      ? Number(key)
      : key;
  if (mayHave(parent.type, step)) return read(parent, step);
  // `await` asks every object for this.
  if (key === "then") return undefined;
  throw new TemplateError("UNKNOWN_VALUE", unknownKey(parent, key), { path: [...pathOf(parent), key] });
}

function mayHave(type: ValueType, key: string | number): boolean {
  return isDeclaredClosed(type) ? type.fields?.has(`${key}`) === true : memberOf(type, key) !== undefined;
}

function unknownKey({ type }: Term, key: string): string {
  if (key === "toJSON") return "an expression has no value until Helm runs; use fn.toJson()";
  const names = [...(type.fields?.keys() ?? [])];
  if (names.length === 0) {
    return `this is of type ${type.kind}, and expressions have no methods; use each(), or a function such as fn.len()`;
  }
  const nearest = closest(key, names);
  if (distance(key, nearest) <= Math.max(2, key.length / 2))
    return `no such value; did you mean "${nearest}"?`;
  return `no such value; there are ${names.slice(0, 12).join(", ")}${names.length > 12 ? " and more" : ""}`;
}

function pathOf(term: Term): Path {
  if (term.kind === "field") return [...pathOf(term.of), term.key];
  if (term.kind === "root") return [term.name.toLowerCase() || "context"];
  return term.kind === "variable" ? [term.hint] : [];
}
