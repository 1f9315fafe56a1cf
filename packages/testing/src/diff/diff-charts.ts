import type { Chart, ChartFiles } from "@helmgen/chart";
import { valuesOf } from "../check/given.js";
import type { CheckOptions } from "../check/options.js";
import { kubeVersionsFor } from "../explore/kube-versions.js";
import { helmFailed } from "../helm/executable.js";
import type { Scenario } from "../helm/scenario.js";
import { Session } from "../helm/session.js";
import { withStandIns } from "../written/stand-ins.js";
import { AGES, both, other } from "./both.js";
import { Side } from "./charts/side.js";
import { subjectOf } from "./charts/subject.js";
import { Ignored } from "./compare/ignore.js";
import { Comparison } from "./comparison.js";
import { compareCrds } from "./explain/crds.js";
import { tryProbes } from "./explain/probing.js";
import { ScenarioExplainer } from "./explain/scenarios.js";
import { findUnread } from "./explain/unread.js";
import type { Both, Difference, DiffReport } from "./report.js";
import { Divergences } from "./search/goals.js";
import { batchesOf } from "./search/probes.js";

/** What to compare two charts with besides the values that are worked out, and how to run Helm. */
export interface DiffOptions
  extends Pick<CheckOptions, "values" | "kubeVersion" | "onProgress" | "helm" | "timeout" | "signal"> {
  /** Fields to leave out, such as `helm.sh/chart` or `Deployment/* spec.replicas`. */
  readonly ignore?: readonly string[] | undefined;
}

/**
 * Renders two charts with Helm, under values that take the branches of each, and compares the resources as data. Each
 * chart is one from `defineChart()`, the path of any chart's folder or archive, or a chart's files.
 *
 * @example expect((await diffCharts("web-1.0.0.tgz", "charts/web")).differences).toEqual([]);
 */
export async function diffCharts(
  oldChart: Chart | ChartFiles | string,
  newChart: Chart | ChartFiles | string,
  options: DiffOptions = {},
): Promise<DiffReport> {
  const given = Object.entries(options.values ?? {}).map(([name, source]) => valuesOf(name, source));
  return comparing({ old: oldChart, new: newChart }, options, async (comparison, session, dropped) => {
    const { base, findings, sides } = comparison;
    const withValues = (values: Scenario["values"]): Scenario => ({ ...base, values });
    const own = [...given, ...sides.old.subject.ci].map(withValues);
    const known = [base, ...own, ...sides.new.subject.ci.map(withValues)];
    const divergences = new Divergences(both((age) => sides[age].prepared.reading));
    const scenarios = await explore(sides, known, divergences);

    const explainer = new ScenarioExplainer(comparison);
    for (const scenario of scenarios) await explainer.compare(scenario, own.includes(scenario));
    if (dropped) await explainer.compare({ ...sides.old.least, kubeVersion: dropped.slice(1) });
    const hosts = [...explainer.rendered];
    await findUnread(comparison, hosts);
    await tryProbes(comparison, batchesOf(sides, hosts, divergences.reads), (each) =>
      explainer.compare(each),
    );
    await compareCrds(comparison);

    const [differences, remarks] = [findings.differences(), findings.remarks()];
    if (hosts.length === 0 && differences.length + remarks.length === 0) {
      const { failure } = await sides.new.view(sides.new.least, "withArms");
      throw helmFailed(
        `no values were found that both charts render, so nothing was compared. ${failure?.message ?? ""}`,
      );
    }
    const charts = both((age) => {
      const { name, metadata } = sides[age].subject.chart;
      return { chart: name, version: metadata.version, branches: sides[age].branches() };
    });
    return { ...charts, kubeVersion: base.kubeVersion, differences, remarks, renders: session.runs };
  });
}

/** The differences that these scenarios show, with no search for others. */
export function differencesUnder(
  scenarios: readonly Scenario[],
  charts: Both<ChartFiles | string>,
  options: DiffOptions,
): Promise<readonly Difference[]> {
  return comparing(charts, options, async (comparison) => {
    const explainer = new ScenarioExplainer(comparison);
    for (const scenario of scenarios) await explainer.compare(scenario, true);
    return comparison.findings.differences();
  });
}

/** Loads both charts for `use`. `dropped` is a version of Kubernetes that only the old one allows. */
async function comparing<T>(
  charts: Both<Chart | ChartFiles | string>,
  { helm, timeout, signal, kubeVersion, ignore = [], onProgress }: DiffOptions,
  use: (comparison: Comparison, session: Session, dropped: string | undefined) => Promise<T>,
): Promise<T> {
  const ignored = new Ignored(ignore);
  const subjects = both((age) => subjectOf(charts[age]));
  const allowed = both((age) => kubeVersionsFor(subjects[age].chart.metadata.kubeVersion, kubeVersion));
  const shared = allowed.old.filter((version) => allowed.new.includes(version));
  const dropped = allowed.old.find((version) => !shared.includes(version));
  return Session.with({ helm, timeout, signal }, (session) => {
    session.onProgress = onProgress;
    session.rewrite = withStandIns();
    const sides = both((age) => new Side(subjects[age], session, shared.length > 0 ? shared : allowed.old));
    return use(new Comparison(sides, ignored), session, dropped);
  });
}

/** The scenarios to compare: the known ones, and then those that the search of each chart adds. */
async function explore(
  sides: Both<Side>,
  known: readonly Scenario[],
  { goals }: Divergences,
): Promise<Scenario[]> {
  const scenarios = [...known];
  for (const age of AGES) {
    // The other chart is rendered meanwhile. If that goes wrong, it does so again where the result is needed.
    const start = (scenario: Scenario): unknown =>
      sides[other(age)].view(scenario, "withArms").catch(() => undefined);
    scenarios.forEach(start);
    await sides[age].explore([...scenarios], goals[age], (scenario) => {
      scenarios.push(scenario);
      start(scenario);
    });
    scenarios.splice(known.length, 0, sides[age].least);
  }
  return scenarios;
}
