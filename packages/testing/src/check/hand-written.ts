import type { ChartFiles } from "@helmgen/chart";
import type { Formula } from "@helmgen/template/compiler";
import { type Arm, OPAQUE } from "@helmgen/template/internal";
import { print } from "@helmgen/template/syntax";
import { remember } from "../data.js";
import { inputsIn, inputsOf, partsOf, type Steps, type Use } from "../explore/formulas.js";
import type { Goal } from "../explore/planner.js";
import type { Scenario } from "../helm/scenario.js";
import type { Session } from "../helm/session.js";
import { chartOfFiles } from "../subject/load.js";
import { instrumented, takenArms } from "../written/instrument.js";
import { type Reading, readChart } from "../written/read-chart.js";
import type { ChartAnalysis } from "./analysis.js";
import { usesInNeighbours } from "./neighbours.js";
import { overlaps } from "./printed.js";
import type { BranchReport } from "./report.js";
import { branchReports } from "./written/branches.js";

type Branch = ChartAnalysis["branches"][number];

/** The arms of one block that count for a condition being true, and for its being false. */
type Outcomes = readonly [ifTrue: readonly number[], ifFalse: readonly number[]];

/**
 * The hand-written conditions in a chart from `defineChart()`: those in `raw()`, `block()` and `pipeline()`, and in
 * whole files. Terms do not say what these test, so the built templates are read as a hand-written chart's are.
 */
export class HandWritten {
  /** They lead into each arm of a whole file, and each that depends on what such a condition names. */
  readonly goals: Goal[];
  /** What the whole files read. */
  readonly uses: Use[];
  readonly #reading: Reading;
  readonly #neighbours: readonly string[];
  readonly #session: Session;
  readonly #folder: string;
  readonly #taken = new Set<number>();
  /** By the action without its spaces, and then by its file. */
  readonly #outcomes = new Map<string, Map<string, Outcomes[]>>();
  readonly #scenarios = new Set<string>();

  /** None if there is nothing of the kind. `neighbours` are the templates among `files` that are wholly hand-written. */
  static of(
    { branches }: ChartAnalysis,
    files: ChartFiles,
    neighbours: readonly string[],
    session: Session,
  ): HandWritten | undefined {
    const subjects = branches
      .map(({ subject }) => subject)
      .filter((subject) => partsOf([subject]).some(isByHand));
    return subjects.length + neighbours.length > 0
      ? new HandWritten(files, neighbours, inputsOf(subjects), session)
      : undefined;
  }

  private constructor(
    files: ChartFiles,
    neighbours: readonly string[],
    tested: readonly Steps[],
    session: Session,
  ) {
    this.#reading = readChart(chartOfFiles(files));
    this.#neighbours = neighbours;
    this.uses = usesInNeighbours(this.#reading, neighbours);
    const { sources, routes } = this.#reading;
    this.#session = session;
    this.#folder = session.copy(new Map([...files, ...instrumented(sources)]));
    const isTested = (input: Steps): boolean => tested.some((each) => overlaps(each, input));
    this.goals = sources.arms.flatMap(({ file }, arm) =>
      (routes.get(arm) ?? [])
        .filter((route) => neighbours.includes(file.path) || route.flatMap(inputsIn).some(isTested))
        .map((conditions): Goal => ({ conditions, kind: "variation", group: arm })),
    );
    for (const [number, arm] of sources.arms.entries()) {
      const action = actionOf(arm);
      if (action === undefined) continue;
      const later = arm.node.elses.filter(({ pipe }) => pipe).length + 1 - arm.position;
      const byFile = remember(this.#outcomes, withoutSpaces(action), () => new Map<string, Outcomes[]>());
      remember(byFile, arm.file.path, () => []).push([
        [number],
        Array.from({ length: later }, (_, index) => number + 1 + index),
      ]);
    }
  }

  /** Asks Helm which arms it takes in a scenario, until it has taken all. */
  async record(scenario: Scenario): Promise<void> {
    const name = JSON.stringify(scenario);
    if (this.#scenarios.has(name) || this.goals.every(({ group }) => this.#taken.has(group as number)))
      return;
    this.#scenarios.add(name);
    const { output, error = "" } = await this.#session.template(this.#folder, scenario, ["--debug"]);
    for (const arm of takenArms(error + output).arms) this.#taken.add(arm);
  }

  /** The branches of the whole files. */
  report(whyUnsolved: (goal: Goal) => unknown): BranchReport[] {
    const goalsOf = new Map<unknown, Goal[]>();
    for (const goal of this.goals) remember(goalsOf, goal.group, () => []).push(goal);
    const status = (arm: number): BranchReport["status"] => {
      if (this.#taken.has(arm)) return "reached";
      if (!goalsOf.has(arm)) return "impossible";
      return goalsOf.get(arm)?.every(whyUnsolved) ? "unsteerable" : "missed";
    };
    return branchReports(this.#reading, status).filter(({ site }) =>
      this.#neighbours.includes(site.template),
    );
  }

  /** Whether Helm has taken a branch of a hand-written action. Where a file has the action twice, it must be both. */
  isReached({ subject, template, arm }: Branch): boolean {
    const action = subject.kind === "opaque" && /"(.*)"$/s.exec(subject.reason)?.[1];
    const byFile = this.#outcomes.get(withoutSpaces(action || ""));
    // One in a named template is not in the file that calls it.
    const blocks = byFile?.get(template) ?? [...(byFile?.values() ?? [])].flat();
    const side = arm === "true" || arm === "several" ? 0 : 1;
    return blocks.length > 0 && blocks.every((arms) => arms[side].some((each) => this.#taken.has(each)));
  }
}

/** Whether a formula stands for template code that the author wrote. */
export function isByHand(formula: Formula): boolean {
  return formula.kind === "opaque" && (formula.handwritten ?? formula.reason === OPAQUE.pipeline);
}

/** The action that opens an arm, if that has a condition. */
function actionOf({ node, position }: Arm): string | undefined {
  if (position === 0) return `${node.kind} ${print(node.pipe)}`;
  const clause = node.elses[position - 1];
  return clause?.pipe && `else ${clause.keyword} ${print(clause.pipe)}`;
}

function withoutSpaces(action: string): string {
  return action.replace(/\s/g, "");
}
