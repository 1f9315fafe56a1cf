import { callOrder } from "../read/call-order.js";
import type { Unit, Units } from "../read/units.js";
import { attempt } from "../unconvertible.js";
import type { Piece } from "./pieces.js";
import { type Findings, Scope } from "./scope.js";
import { SharedChanges } from "./shared-changes.js";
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
export function evaluateUnits(units: Units, defaults: unknown): EvaluatedChart {
  const own = new Map(units.definitions.map((unit) => [unit.id, unit]));
  const calleesOf = ({ calls }: Unit): Unit[] =>
    calls.flatMap((name) => own.get(name) ?? units.foreign.get(name) ?? []);
  const { order, recursive } = callOrder([...own.values(), ...units.files], calleesOf);

  const args = new Map<string, Value[]>();
  const runs = order.toReversed().map((unit) => {
    const calls = args.get(unit.id) ?? [];
    const signature = signatureOf(calls, unit.list);
    const run = runUnit(unit, signature.dot);
    for (const { name, argument } of run.includes) {
      if (!args.has(name)) args.set(name, []);
      args.get(name)?.push(argument);
    }
    return { unit, signature, calls, run };
  });
  const changes = new SharedChanges(
    runs.map(({ run }) => run),
    defaults,
  );
  const all = runs.map(({ unit, signature, calls, run }): Evaluated => {
    const own = recursive.has(unit) ? ["it calls itself"] : run.obstacles;
    return { unit, signature, calls, pieces: run.pieces, obstacles: [...own, ...changes.obstaclesOf(run)] };
  });

  const named = all.reverse().filter(({ unit }) => unit.kind === "named");
  const byName = (isOwn: boolean): Map<string, Evaluated> =>
    new Map(named.filter(({ unit }) => own.has(unit.id) === isOwn).map((one) => [one.unit.id, one]));
  return {
    files: all.filter(({ unit }) => unit.kind !== "named"),
    definitions: byName(true),
    foreign: byName(false),
  };
}

function runUnit({ list, node }: Unit, dot: Value): Findings & Pick<Evaluated, "pieces"> {
  const findings: Findings = { includes: [], changes: [], obstacles: [] };
  const scope = new Scope(findings, { dot, loop: undefined, guards: [] });
  const pieces = attempt(
    () => evaluateList(list, [node?.trimRight, node?.end.trimLeft], scope),
    (reason) => {
      findings.obstacles.push(reason);
      return [];
    },
  );
  return { ...findings, pieces };
}
