import {
  type AnyNode,
  attributes,
  type Definition,
  type Documents,
  documents,
  type NodeContext,
  stringify,
  walk,
} from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { Term } from "../model/terms.js";
import { usesPrintNull, withPrintedNulls } from "../simplify/print-null.js";
import { Simplifier } from "../simplify/simplify.js";
import { lowerWithPresence } from "./collections.js";
import { fragileIn } from "./fragile.js";
import { Registry } from "./registry.js";
import { type Scope, topScope, underAction } from "./scope.js";
import { trailOf } from "./trail.js";

const DEFINITIONS = Symbol.for("helmgen.template.definitions");

/** Lowers an expression that core met in a tree. The node carries the named templates that it calls. */
export function lowerStandalone(term: Term, { path, place, blocks, template }: NodeContext): AnyNode {
  if (!template) {
    throw new TemplateError(
      "TEMPLATE_IN_PLAIN_YAML",
      "an expression needs a template, and template is false",
      { path },
    );
  }
  const registry = new Registry();
  const simplified = new Simplifier({ isChart: false }).term(term);
  const lowered = lowerWithPresence(
    place === "value" && usesPrintNull(simplified) ? withPrintedNulls(simplified, true) : simplified,
    blocks.reduce<Scope>(underAction, {
      ...topScope(registry, trailOf(path)),
      fragile: fragileIn(simplified),
    }),
    place,
  );
  const definitions = registry.definitions();
  return definitions.length > 0 ? lowered.set(attributes({ [DEFINITIONS]: definitions })) : lowered;
}

/**
 * The named templates that the given trees call, for use without `@helmgen/chart`. Write them to a file whose name
 * starts with `_`.
 *
 * @example files["templates/_helpers.tpl"] = stringify(namedTemplates(deployment, service));
 */
export function namedTemplates(...trees: readonly unknown[]): Documents {
  const registry = new Registry();
  const transform = (root: AnyNode): AnyNode => {
    roots.push(root);
    return documents();
  };
  // A transform is handed the tree just as it would be printed, with its expressions lowered.
  const roots: AnyNode[] = [];
  for (const tree of trees) stringify(tree, { plugins: [{ name: "namedTemplates", transform }] });

  for (const root of roots) {
    walk(root, (node, path) => {
      const definitions = (node.attributes?.[DEFINITIONS] ?? []) as Definition[];
      for (const definition of definitions) registry.add(definition, topScope(registry, trailOf(path)));
    });
  }
  return documents(...registry.definitions());
}
