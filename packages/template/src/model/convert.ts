import { type AnyNode, node, walk } from "@helmgen/core";
import { withoutLeftovers } from "../values/leftovers.js";
import { literal } from "./make.js";
import { listTerm, mappingTerm, spreadTerm } from "./structure.js";
import type { Term } from "./terms.js";
import { ANY, NEVER } from "./types.js";

/** The key under which an expression holds its term. */
export const TERM: unique symbol = Symbol.for("helmgen.template.term");

export function termOf(value: unknown): Term | undefined {
  return typeof value === "object" && value !== null ? (value as { [TERM]?: Term })[TERM] : undefined;
}

/** The term for an expression, or for anything that core's `node()` takes. `undefined` counts as null. */
export function toTerm(value: unknown): Term {
  const known = termOf(value);
  if (known) return withoutLeftovers(located(known, value));
  const tree: AnyNode = node(value ?? null);
  return fromNode(tree, tree, 0);
}

/** A loader learns where a `when()` or `each()` was called only after it has returned. */
function located(term: Term, expression: unknown): Term {
  if (term.kind === "choice" || term.kind === "loop" || term.kind === "statement")
    term.origin ??= node(expression).attributes?.origin;
  return term;
}

/** Deeper than core allows. */
const TOO_DEEP = 257;

function fromNode(source: AnyNode, root: AnyNode, depth: number): Term {
  // Nodes can be put inside themselves after they are made. Core's walk refuses that, and names the place.
  if (depth === TOO_DEEP) walk(root, () => undefined);
  const body = fromContent(source, root, depth + 1);
  if (!source.attributes || (body.kind === "native" && body.node === source)) return body;
  const { origin, ...others } = source.attributes;
  // An annotated term is written differently from a bare one, which an origin must not cause.
  if (origin && Reflect.ownKeys(others).length === 0)
    return source.kind === "deferred" ? body : { ...body, origin };
  return { kind: "annotated", body, attributes: source.attributes, type: body.type };
}

function fromContent(source: AnyNode, root: AnyNode, depth: number): Term {
  switch (source.kind) {
    case "scalar":
      return source.raw ? native(source, root, depth) : literal(source.value);
    case "mapping":
      return mappingTerm(
        source.entries().map(([key, value]) => ({
          key,
          value: fromNode(value, root, depth),
          origin: value.attributes?.origin,
        })),
      );
    case "list": {
      const items = source.values();
      return listTerm(
        items.map((item) => fromNode(item, root, depth)),
        items.map((item) => item.attributes?.origin),
      );
    }
    case "spread":
      return spreadTerm(fromNode(source.body, root, depth));
    case "deferred": {
      const known = termOf(source.source);
      return known ? withoutLeftovers(located(known, source.source)) : native(source, root, depth);
    }
    default:
      return native(source, root, depth);
  }
}

function native(source: AnyNode, root: AnyNode, depth: number): Term {
  const children: Term[] = [];
  source.mapChildren((child) => {
    children.push(fromNode(child, root, depth));
    return child;
  });
  return { kind: "native", node: source, children, type: source.kind === "aside" ? NEVER : ANY };
}
