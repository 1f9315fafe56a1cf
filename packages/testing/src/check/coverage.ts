import { formatPath } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { remember } from "../data.js";
import { partsOf } from "../explore/formulas.js";
import type { Goal } from "../explore/planner.js";
import type { UnsolvedReason } from "../explore/solver.js";
import type { ChartAnalysis } from "./analysis.js";
import { type HandWritten, isByHand } from "./hand-written.js";
import type { Observation } from "./observer.js";
import type { BranchReport } from "./report.js";

const ARMS = { true: "is true", false: "is false", none: "has no items", several: "has several items" };

/** The goals that lead into a chart's branches, and the branches that Helm has been seen to take. */
export class Coverage {
  readonly goals: Goal[];
  readonly #analysis: ChartAnalysis;
  readonly #goalsOf: Goal[][];
  readonly #stopOf = new Map<Goal, ChartAnalysis["stops"][number]>();
  readonly #reached = new Set<number>();

  constructor(analysis: ChartAnalysis) {
    this.#analysis = analysis;
    this.#goalsOf = analysis.branches.map(({ routes }, index) =>
      routes.map((conditions): Goal => {
        // The calls of a named template are alike where its condition comes down to the same values.
        const leaves = partsOf(conditions.slice(-1)).filter((part) => !("args" in part));
        return { conditions, kind: "branch", group: JSON.stringify([index, leaves]) };
      }),
    );
    // A `fail` is the only way through the branch that holds it, but a `required` is in no branch of its own.
    for (const stop of analysis.stops) {
      const innermost = stop.branches.at(-1) ?? -1;
      if (!analysis.branches[innermost]?.routes.some((route) => route.at(-1) === stop.conditions.at(-1)))
        continue;
      const goal: Goal = { conditions: stop.conditions, kind: "stop" };
      this.#stopOf.set(goal, stop);
      for (const index of stop.branches) this.#goalsOf[index]?.push(goal);
    }
    this.goals = [...new Set(this.#goalsOf.flat())];
  }

  /** A render that stops prints no probe. There, it is the author's message that shows where Helm has been. */
  record({ reached, failure }: Observation, goals: readonly Goal[]): void {
    for (const index of reached) this.#reached.add(index);
    if (failure?.cause !== "refused") return;
    for (const { message, branches } of goals.flatMap((goal) => this.#stopOf.get(goal) ?? [])) {
      if (fixedPieces(message).every((piece) => failure.message.includes(piece.trim())))
        for (const index of branches) this.#reached.add(index);
    }
  }

  report(
    whyUnsolved: (goal: Goal) => UnsolvedReason | undefined,
    handWritten: HandWritten | undefined,
  ): BranchReport[] {
    const status = (goals: readonly Goal[], isReached: boolean): BranchReport["status"] => {
      const isClear = ({ conditions }: Goal): boolean =>
        partsOf(conditions).every((part) => part.kind !== "opaque" || isByHand(part));
      if (isReached && goals.some(isClear)) return "reached";
      // What Helm takes only because there is no cluster does not count.
      if (goals.some((goal) => !whyUnsolved(goal))) return isReached ? "reached" : "missed";
      return goals.every((goal) => whyUnsolved(goal) === "impossible") ? "impossible" : "unsteerable";
    };
    const texts = new Map<Formula, string>();
    return this.#analysis.branches.map((branch, index) => {
      const { template, path, origin, arm, subject } = branch;
      // Of a hand-written loop, Helm tells only whether it ran.
      const isOwnLoop = arm === "several" && subject.kind === "opaque" && subject.handwritten;
      return {
        site: { template, path, origin },
        description: `${describe(subject, texts)} ${isOwnLoop ? "has items" : ARMS[arm]}`,
        status: status(
          this.#goalsOf[index] ?? [],
          this.#reached.has(index) || !!handWritten?.isReached(branch),
        ),
      };
    });
  }
}

function fixedPieces(message: Formula): string[] {
  if (message.kind === "constant") return [String(message.value ?? "")];
  return message.kind === "call" && message.name === "text" ? message.args.flatMap(fixedPieces) : [];
}

const LONGEST = 100;

function describe(formula: Formula, texts: Map<Formula, string>): string {
  return remember(texts, formula, () => {
    if (formula.kind === "constant") return JSON.stringify(formula.value);
    if (formula.kind === "opaque") return formula.reason;
    if (formula.kind === "input") {
      const [root = "context", ...steps] = formula.path.map((step) => step ?? -1);
      return formatPath([`${root}`.toLowerCase(), ...steps]).replaceAll("[-1]", "[*]");
    }
    const text = `${formula.name}(${formula.args.map((arg) => describe(arg, texts)).join(", ")})`;
    return text.length > LONGEST ? `${text.slice(0, LONGEST - 2)}…)` : text;
  });
}
