import { HelmgenError, type NodeContext, type Path, toNode } from "@helmgen/core";
import { closest, distance } from "fastest-levenshtein";
import { lowerStandalone } from "../lower/standalone.js";
import { TERM, toTerm } from "../model/convert.js";
import { choice, field, nilTest } from "../model/make.js";
import { spreadTerm } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { ANY, isKeyed, withNullable } from "../model/types.js";
import { impliedDefault } from "../values/schema-type.js";
import { orDefault } from "./defaults.js";

/**
 * The object that users hold for a term. Reading a property gives the reference to that field, and what JavaScript
 * cannot do to a value that does not exist yet is refused with the name of the function that can.
 */
export function reference<T>(term: Term): T {
  const children = new Map<string, unknown>();
  const refuse = (reason: string): never => {
    throw new HelmgenError("EXPRESSION_MISUSE", reason, { path: pathOf(term) });
  };

  const own: Record<symbol, unknown> = {
    [TERM]: term,
    [toNode]: (context: NodeContext) => lowerStandalone(term, context),
    [Symbol.toPrimitive]: () =>
      refuse(
        "an expression has no value until Helm runs; build text with str`…`, and use gt() or fn.add() for numbers",
      ),
    *[Symbol.iterator]() {
      if (term.type.kind !== "list" && term.type.kind !== "any")
        refuse("only a list can be spread; use each()");
      yield reference(spreadTerm(term));
    },
  };

  return new Proxy(own, {
    get(_, key) {
      if (typeof key === "symbol") return own[key];
      if (term.kind === "spread")
        return key === "then" ? undefined : refuse("this stands for all items of a list; use each()");
      if (!children.has(key)) {
        const child = childTerm(term, key);
        children.set(key, child && reference(child));
      }
      return children.get(key);
    },
    has: (_, key) => typeof key === "symbol" && key in own,
    ownKeys: () => refuse("the keys of an expression are not known until Helm runs; use merge() or each()"),
    set: () => refuse("an expression cannot be changed; use merge() to add to a map"),
  }) as T;
}

function childTerm(parent: Term, key: string): Term | undefined {
  const { type } = parent;
  const isIndex = /^(?:0|[1-9]\d{0,2})$/.test(key);
  if (type.kind === "list" && isIndex)
    return field(parent, Number(key), withNullable(type.item ?? ANY, true));
  if (type.kind === "any") return field(parent, isIndex ? Number(key) : key, ANY);

  const declared = type.fields?.get(key);
  if (declared) {
    const implied = impliedDefault(declared);
    const term = field(parent, key, declared);
    if (implied === undefined) return term;
    const filled = orDefault(term, toTerm(implied), "present");
    return type.nullable ? choice(nilTest("present", parent), filled) : filled;
  }
  if (isKeyed(type) && type.item) return field(parent, key, withNullable(type.item, true));
  // `await` asks every object for this.
  if (key === "then") return undefined;
  throw new HelmgenError("UNKNOWN_VALUE", unknownKey(parent, key), { path: [...pathOf(parent), key] });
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
