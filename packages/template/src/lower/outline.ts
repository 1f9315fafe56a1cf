import { type AnyNode, attributes, block, list, mapping, raw, type Splice, splice } from "@helmgen/core";
import type { Term } from "../model/terms.js";
import { ANY, isCollection, type ValueType } from "../model/types.js";
import { isNullable } from "./facts.js";
import { gather } from "./includes.js";
import type { Scope } from "./scope.js";

const OUTLINE = Symbol.for("helmgen.template.outline");

/** An attribute of a node whose action may print null. */
export const MAY_BE_NULL: unique symbol = Symbol.for("helmgen.template.mayBeNull");

type Outliner = () => AnyNode | undefined;

/**
 * For transforms: a tree for what a compiled splice renders. That is the body of the named template that it includes,
 * or the keys and items that the schema promises of a value. It is to be read, and is no working template.
 * `undefined` where nothing is known, as for a hand-written splice or an overridable template.
 */
export function outline(node: Splice): AnyNode | undefined {
  return (node.attributes?.[OUTLINE] as Outliner | undefined)?.();
}

/** A splice of `pipeline`, which prints `term`, with its outline. */
export function outlinedSplice(pipeline: string, term: Term, scope: Scope): Splice {
  if (term.kind !== "include") return withOutline(pipeline, () => ofType(term.type, isNullable(term, scope)));
  const { template } = term;
  return withOutline(pipeline, () =>
    template.overridable ? undefined : scope.registry.bodyOf(gather(template, scope))?.clone(),
  );
}

/** Outlines are made when asked for, as few are read and a recursive schema has no end. */
export function withOutline(pipeline: string, outliner: Outliner): Splice {
  return splice(pipeline, attributes({ [OUTLINE]: outliner }));
}

function ofType(type: ValueType, mayBeEmpty: boolean): AnyNode | undefined {
  if (!isCollection(type)) return undefined;
  if (type.kind === "list") {
    const item = member(type.item ?? ANY);
    // A splice directly in a list would be several items.
    return list((item.kind === "splice" ? mapping().append(item) : item).set(block("range .")));
  }
  const result = type.item ? mapping().append(splice("toYaml .")) : mapping();
  for (const [name, field] of type.fields ?? [])
    result.add(name, member(field), block(mayBeEmpty || field.nullable ? "with ." : ""));
  return result;
}

function member(type: ValueType): AnyNode {
  return isCollection(type) ? withOutline("toYaml .", () => ofType(type, false)) : raw("{{ . }}");
}
