import type { AnyNode } from "@helmgen/core";
import { helmFunction } from "../functions/table.js";
import { asAction } from "../model/native.js";
import { segmentsOf } from "../syntax/fragments.js";
import { print } from "../syntax/print.js";
import type { Segment } from "../syntax/segment.js";
import type { IdentifierNode, SyntaxNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { apply, opaqueCode } from "./formulas.js";
import { pipelinesIn, valuesUnder } from "./named-values.js";
import type { Formula } from "./types.js";

/** Template text that the author wrote. All that is known of it is the values that it names. */
export function handwritten(source: string): Formula {
  const pipelines = pipelinesIn(source);
  const inputs = pipelines
    .flatMap(valuesUnder)
    .map((keys): Formula => ({ kind: "input", path: ["Values", ...keys] }));
  const reader = pipelines.flatMap((pipe) => [...walk(pipe)]).find(isParsing);
  return opaqueCode(reader ? [apply(reader.name, ...inputs)] : inputs);
}

/** The code of a `pipeline()`, whose `parts` stand around operands that are described apart. */
export function handwrittenPipeline(parts: readonly string[]): Formula {
  return handwritten(asAction(parts.join("$operand")));
}

/** The actions by which a core node decides what is rendered. */
export function actionsOf(node: AnyNode): string[] {
  const enclosing = node.block ? [node.block] : [];
  if (node.kind === "control")
    return [...enclosing, ...node.branches.map(({ action }) => action).filter((action) => action !== "else")];
  const segments = node.kind === "scalar" && node.raw ? segmentsOf(node.toString()) : [];
  return [...enclosing, ...segments.flatMap(branchingAction)];
}

/** A hand-written action, as a condition. */
export function actionFormula(action: string): Formula {
  return opaqueCode([handwritten(asAction(action))], `the hand-written "${action}"`);
}

/** Whether a node names a function that gives a value a meaning beyond its type. */
function isParsing(node: SyntaxNode): node is IdentifierNode {
  return node.kind === "identifier" && helmFunction(node.name)?.search?.sample !== undefined;
}

function branchingAction(segment: Segment): string[] {
  switch (segment.kind) {
    case "if":
    case "with":
    case "range":
      return [`${segment.kind} ${print(segment.pipe)}`];
    case "else":
      return segment.pipe ? [`else ${segment.keyword} ${print(segment.pipe)}`] : [];
    default:
      return [];
  }
}
