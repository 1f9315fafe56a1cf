import { dirname, relative, sep } from "node:path";
import type { HelmgenError, Origin } from "@helmgen/core";
import { CliError } from "../errors.js";
import type { Bundle } from "../load/bundle.js";
import { sourcePlaces } from "../load/stack.js";
import { type Insertions, linesOf, withoutInsertions } from "./insertions.js";
import { Probes } from "./probes.js";
import { callbacks } from "./rules/callbacks.js";
import { equality } from "./rules/comparisons.js";
import type { Context, Rule } from "./rules/context.js";
import { iteration } from "./rules/iteration.js";
import { keyTests } from "./rules/keys.js";
import { arrayMethods, flattening } from "./rules/methods.js";
import { arrayPatterns, declaredNames } from "./rules/patterns.js";
import { positions } from "./rules/positions.js";
import { searches } from "./rules/searches.js";
import { logicalAssignments, truthTests } from "./rules/truth.js";
import { typeTests } from "./rules/types.js";
import { annotationReader, type Declared } from "./source/declared.js";
import { parseBundle, perNode, type Syntax } from "./source/tree.js";

// A reference is an object, and JavaScript gives an object no say in `if`, `||` or `===`. So before a bundle runs, each
// operand of such a construct is put inside a call that shows its value to a rule. esbuild has seen the user's code
// unchanged, and the JavaScript of packages is not in the bundle. rules/operands.ts says what counts as a mistake.

const RULES: readonly Rule[] = [
  truthTests,
  logicalAssignments,
  equality,
  keyTests,
  typeTests,
  declaredNames,
  arrayPatterns,
  iteration,
  positions,
  arrayMethods,
  flattening,
  searches,
  callbacks,
];

/** A bundle's code, made to notice JavaScript on references. */
export interface Instrumented extends Insertions {
  /** Gives the warnings that have come up since it was last called, in the order of the source. */
  takeMisuses(): HelmgenError[];
}

/** A bundle with no probes, for code that no person wrote. */
export function unprobed({ code }: Bundle): Instrumented {
  return { code, originalColumn: (_line, column) => column, takeMisuses: () => [] };
}

/** Adds the probes of every rule to a bundle. The code can be run once. */
export function instrument(bundle: Bundle): Instrumented {
  const nodes = nodesOf(bundle.code);
  const placeOf = userPlaces(bundle);
  const annotations = annotationReader();
  const [found, reported] = [new Map<Syntax, string>(), new Set<Syntax>()];
  const declarations = new Map<string, Declared>();
  const probes = new Probes();
  const context: Context = {
    probes,
    warn: (node, reason) => void found.set(node, found.get(node) ?? reason),
    declared(parameter) {
      const [key, place] = [JSON.stringify([parameter.id.start, parameter.keys]), placeOf(parameter.id)];
      if (place && !declarations.has(key)) declarations.set(key, annotations(parameter, place));
      return declarations.get(key) ?? "optional";
    },
  };
  for (const node of nodes) for (const rule of RULES) rule(node, context);

  const takeMisuses = (): HelmgenError[] =>
    [...found]
      .filter(([node]) => !reported.has(node) && reported.add(node))
      .sort(([a], [b]) => a.start - b.start)
      .flatMap(([node, reason]) => {
        const origin = placeOf(node);
        return origin ? new CliError("JAVASCRIPT_ON_REFERENCE", reason, { origin }) : [];
      });

  const [, first] = nodes;
  if (!first || probes.functions.length === 0)
    return { code: bundle.code, originalColumn: (_, column) => column, takeMisuses };
  hideProbesFromToString();
  return { ...probes.insertInto(bundle.code, first, handOver(probes.functions)), takeMisuses };
}

function nodesOf(code: string): Syntax[] {
  try {
    return parseBundle(code);
  } catch {
    // Node may know syntax that the parser does not, and otherwise reports the error itself.
    return [];
  }
}

/** Finds where the user wrote a node. esbuild's helpers and TypeScript in node_modules are not the user's. */
function userPlaces({ code, map, entry, hasExactColumns }: Bundle): (node: Syntax) => Origin | undefined {
  const placeAt = sourcePlaces(map);
  return perNode(({ start }: Syntax) => {
    const lines = linesOf(code.slice(0, start));
    const place = placeAt(lines.length, (lines.at(-1)?.length ?? 0) + 1);
    if (!place || relative(dirname(entry), place.file).split(sep).includes("node_modules")) return undefined;
    return hasExactColumns ? place : { file: place.file, line: place.line };
  });
}

/** Code that gives `value` to a module, by way of a global that goes once it is read. */
function handOver(value: unknown): string {
  const name = `__helmgen${process.hrtime.bigint()}`;
  const get = (): unknown => Reflect.deleteProperty(globalThis, name) && value;
  Object.defineProperty(globalThis, name, { get, configurable: true });
  return name;
}

const { toString: sourceOf } = Function.prototype;

/** A chart may put a function's source into a ConfigMap. */
function hideProbesFromToString(): void {
  Function.prototype.toString = function (this: unknown): string {
    return withoutInsertions(sourceOf.call(this));
  };
}
