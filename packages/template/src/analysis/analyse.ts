import { node } from "@helmgen/core";
import type { CompilerOptions } from "../compiler.js";
import { toTerm } from "../model/convert.js";
import { simplifierFor } from "../simplify/for-chart.js";
import { Describer } from "./describe.js";
import { probeSource } from "./probe.js";
import type { Analysis } from "./types.js";
import { usesOf } from "./uses.js";
import { Walk } from "./walk.js";

export function analyse(templates: Readonly<Record<string, unknown>>, options: CompilerOptions): Analysis {
  const [walk, describer] = [new Walk(), new Describer()];
  const { values, simplifier } = simplifierFor(options);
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
    probe: probeSource(probes, { prefix: `${options.prefix}.helmgen-probe`, values }),
  };
}
