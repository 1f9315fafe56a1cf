import { type AnyNode, node, walk } from "@helmgen/core";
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
  if (known) return known;
  const tree: AnyNode = node(value ?? null);
  // Nodes can be put inside themselves after they are made, and core's walk refuses that.
  walk(tree, () => undefined);
  return fromNode(tree);
}

function fromNode(source: AnyNode): Term {
  const body = fromContent(source);
  if (!source.attributes || (body.kind === "native" && body.node === source)) return body;
  return { kind: "annotated", body, attributes: source.attributes, type: body.type };
}

function fromContent(source: AnyNode): Term {
  switch (source.kind) {
    case "scalar":
      return source.raw ? native(source) : literal(source.value);
    case "mapping":
      return mappingTerm(source.entries().map(([key, value]) => ({ key, value: fromNode(value) })));
    case "list":
      return listTerm(source.values().map(fromNode));
    case "spread":
      return spreadTerm(fromNode(source.body));
    case "deferred":
      return termOf(source.source) ?? native(source);
    default:
      return native(source);
  }
}

function native(source: AnyNode): Term {
  const children: Term[] = [];
  source.mapChildren((child) => {
    children.push(fromNode(child));
    return child;
  });
  return { kind: "native", node: source, children, type: source.kind === "aside" ? NEVER : ANY };
}
