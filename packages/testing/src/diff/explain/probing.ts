import { overlaps } from "../../check/printed.js";
import { inputsOf, type Steps } from "../../explore/formulas.js";
import { readFailure } from "../../helm/failure.js";
import type { Scenario } from "../../helm/scenario.js";
import { fileNamed } from "../../subject/chart.js";
import type { Side } from "../charts/side.js";
import { flawsBeyond, type View } from "../charts/view.js";
import type { Comparison } from "../comparison.js";
import { type Batch, type Probe, probing } from "../search/probes.js";
import { NOWHERE } from "./findings.js";
import { refusalOf } from "./lines.js";
import { reasonOf, valueName } from "./messages.js";

/** How often the old chart is rendered to learn which probes it takes. */
const MOST_RENDERS = 80;

/**
 * Finds the probes under which the old chart gives valid resources, many to a render. Those that the new schema rejects
 * are one difference for each sort, and the others are handed to `compare`.
 */
export async function tryProbes(
  comparison: Comparison,
  batches: readonly Batch[],
  compare: (scenario: Scenario) => Promise<void>,
): Promise<void> {
  const { sides, findings } = comparison;
  const { defaults } = sides.old.prepared;
  // Each batch has its turn before any is split.
  const queue = batches.toSorted(
    (a, b) => Number(b.isRejected) - Number(a.isRejected) || b.probes.length - a.probes.length,
  );
  for (let renders = 0; renders < MOST_RENDERS; renders++) {
    const batch = queue.shift();
    if (!batch) return;
    const { host, probes, isRejected } = batch;
    const scenario = probing(host, probes, defaults);
    const view = await sides.old.view(scenario, "instrumented");
    const flaws = flawsBeyond(view, await sides.old.view(host, "withArms"));
    if (!view.failure && flaws.length === 0) {
      await (isRejected ? noteRejected(comparison, batch, scenario) : compare(scenario));
      continue;
    }
    const near = flaws.flatMap((flaw) => sides.old.plausibility.usesNear(flaw));
    const suspects = [...near.map(({ input }) => input), ...inputsAtFailure(sides.old, view)];
    const isNamed = ({ path }: Probe): boolean => !!view.failure?.message.includes(`.${path.join(".")}`);
    const isSuspect = ({ path }: Probe): boolean => suspects.some((input) => overlaps(input, path));
    const isBlamed = probes.some(isNamed) ? isNamed : isSuspect;
    const others = probes.filter((probe) => !isBlamed(probe));
    const half = probes.length >> 1;
    const parts =
      others.length < probes.length || half === 0
        ? [half === 0 ? [] : others]
        : [probes.slice(0, half), probes.slice(half)];
    queue.push(...parts.filter(({ length }) => length > 0).map((some) => ({ ...batch, probes: some })));
  }
  const count = queue.flatMap(({ probes }) => probes).length;
  if (count > 0)
    findings.remark("probes", {
      code: "NOT_TRIED",
      message: `${count} unusual values, such as nulls and numbers for text, were not tried, as too many others broke the old chart`,
    });
}

/** The values that the line reads at which an action has failed. */
function inputsAtFailure({ subject, prepared }: Side, { failure }: View): Steps[] {
  const [frame] = failure && failure.cause !== "yaml" ? readFailure(failure.message).frames : [];
  if (!frame?.line) return [];
  const { results } = prepared.reading.lineAt(fileNamed(subject.chart, frame.template), frame.line);
  return inputsOf(results).filter(({ length }) => length > 1);
}

async function noteRejected(
  comparison: Comparison,
  { host, probes }: Batch,
  scenario: Scenario,
): Promise<void> {
  const { sides, findings } = comparison;
  const { defaults } = sides.old.prepared;
  const { failure } = await sides.new.view(scenario);
  if (failure?.cause !== "schema") return;
  // Helm lists all that a schema rejects.
  const named = probes.filter(
    ({ path }) =>
      probes.length === 1 || failure.message.includes(`${path.findLast((step) => typeof step === "string")}`),
  );
  const fresh = await refusalOf(sides.new, failure.message, scenario);
  for (const probe of named) {
    const field = valueName(probe.path);
    const sighting = { key: field, resource: undefined, field, old: NOWHERE, new: fresh };
    if (findings.join([probe.sort], sighting)) continue;
    const shows = async (each: Scenario): Promise<boolean> => {
      const outcome = await comparison.outcome(each);
      return !outcome.old.failure && outcome.new.failure?.cause === "schema";
    };
    const alone = probing(host, [probe], defaults);
    if (!(await shows(alone))) continue;
    const place = {
      template: undefined,
      lines: [],
      uses: [{ input: probe.path, conditions: [], field: undefined, through: [] }],
      message: "",
      isStop: true,
    };
    const smallest = await comparison.outcome(
      comparison.scenarioOf(await comparison.smallest(alone, "old", place, shows)),
    );
    const message = `the new schema rejects ${probe.sort}: ${reasonOf(smallest.new.failure?.message ?? "")}`;
    findings.add([probe.sort], { code: "VALUES_REJECTED", message, scenario: smallest.scenario }, sighting);
  }
}
