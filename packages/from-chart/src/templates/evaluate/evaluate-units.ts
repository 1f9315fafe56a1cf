import { callOrder } from "../read/call-order.js";
import type { Unit, Units } from "../read/units.js";
import { attempt } from "../unconvertible.js";
import { obstaclesOfMerges } from "./merged-values.js";
import type { Piece } from "./pieces.js";
import { type Findings, Scope } from "./scope.js";
import { type Signature, signatureOf } from "./signatures.js";
import { evaluateList } from "./statements.js";
import type { Value } from "./values.js";

/** A unit as what it prints. */
export interface Evaluated {
  readonly unit: Unit;
  readonly signature: Signature;
  /** The argument of each call that the chart's templates make of it. */
  readonly calls: readonly Value[];
  readonly pieces: readonly Piece[];
  /** Why it cannot be converted. */
  readonly obstacles: readonly string[];
}

/** The chart's units, and the named templates of other charts that they reach. */
export interface EvaluatedChart {
  readonly files: readonly Evaluated[];
  /** Each after those that it calls. */
  readonly definitions: ReadonlyMap<string, Evaluated>;
  readonly foreign: ReadonlyMap<string, Evaluated>;
}

/** Evaluates callers first, as their arguments say what the dot is in the templates that they call. */
export function evaluateUnits(units: Units): EvaluatedChart {
  const own = new Map(units.definitions.map((unit) => [unit.id, unit]));
  const calleesOf = ({ calls }: Unit): Unit[] =>
    calls.flatMap((name) => own.get(name) ?? units.foreign.get(name) ?? []);
  const { order, recursive } = callOrder([...own.values(), ...units.files], calleesOf);

  const args = new Map<string, Value[]>();
  const found: Findings[] = [];
  const all = order.toReversed().map((unit): Evaluated => {
    const calls = args.get(unit.id) ?? [];
    const signature = signatureOf(calls, unit.list);
    const obstacles = recursive.has(unit) ? ["it calls itself"] : [];
    const findings: Findings = { includes: [], reads: [], merges: [], obstacles };
    found.push(findings);
    const pieces = attempt(
      () =>
        evaluateList(
          unit.list,
          [unit.node?.trimRight, unit.node?.end.trimLeft],
          new Scope(signature.dot, findings),
        ),
      (reason) => {
        obstacles.push(reason);
        return [];
      },
    );
    for (const { name, argument } of findings.includes) {
      if (!args.has(name)) args.set(name, []);
      args.get(name)?.push(argument);
    }
    return { unit, signature, calls, pieces, obstacles };
  });
  for (const findings of found) findings.obstacles.push(...obstaclesOfMerges(findings, found));

  const named = all.reverse().filter(({ unit }) => unit.kind === "named");
  const byName = (isOwn: boolean): Map<string, Evaluated> =>
    new Map(named.filter(({ unit }) => own.has(unit.id) === isOwn).map((one) => [one.unit.id, one]));
  return {
    files: all.filter(({ unit }) => unit.kind !== "named"),
    definitions: byName(true),
    foreign: byName(false),
  };
}
