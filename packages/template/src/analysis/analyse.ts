import { node } from "@helmgen/core";
import type { CompilerOptions } from "../compiler.js";
import { toTerm } from "../model/convert.js";
import { Simplifier } from "../simplify/simplify.js";
import { valuesRoot } from "../values/define-values.js";
import { Describer } from "./describe.js";
import { probeSource } from "./probe.js";
import type { Analysis } from "./types.js";
import { usesOf } from "./uses.js";
import { Walk } from "./walk.js";

export function analyse(
  templates: Readonly<Record<string, unknown>>,
  { prefix, values }: CompilerOptions,
): Analysis {
  const [walk, describer, simplifier] = [new Walk(), new Describer(), new Simplifier()];
  const roots = Object.entries(templates).map(([template, tree]) => {
    const root = node(tree ?? null);
    return {
      term: simplifier.term(toTerm(root)),
      spot: { template, path: [], origin: root.attributes?.origin },
    };
  });
  const probes = roots.map(({ term, spot }) =>
    walk.visit(term, { spot, describer, conditions: [], branches: [] }),
  );
  return {
    branches: walk.branches,
    stops: walk.stops,
    uses: roots.flatMap(({ term }) => usesOf(describer.formula(term))),
    probe: probeSource(probes, { prefix: `${prefix}.helmgen-probe`, values: values && valuesRoot(values) }),
  };
}
