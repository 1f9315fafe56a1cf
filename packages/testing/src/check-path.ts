import { type CheckOptions, checkChart } from "./check/check.js";
import type { CheckReport, Fault } from "./check/report.js";
import { templateArguments } from "./helm/command.js";
import { ciValues } from "./subject/ci-values.js";
import { loadChart } from "./subject/load.js";

/** Checks the chart in a folder or an archive. The `args` of its faults are those of `helm template`. */
export async function checkPath(path: string, options: CheckOptions): Promise<CheckReport> {
  const chart = loadChart(path);
  if (chart.metadata.type === "library") {
    const message = `${chart.name} is a library, which Helm cannot render; check a chart that uses it`;
    return {
      chart: chart.name,
      faults: [],
      warnings: [{ code: "NOT_CHECKED", message }],
      branches: [],
      renders: 0,
    };
  }
  const values = { ...ciValues(path, chart), ...options.values };
  const report = await checkChart(new Map(chart.files), { ...options, values, folder: undefined });
  const faults = report.faults.map((fault) => ({
    ...fault,
    args: [...templateArguments(path, fault.scenario), ...showOnly(fault)],
  }));
  return { ...report, faults };
}

/** Faults that it takes a second resource to see. */
const ACROSS_RESOURCES = ["HOOK_ORDER", "UNKNOWN_REFERENCE"];

/** Keeps the output to the faulty template, where Helm is sure to know that by its path. */
function showOnly({ code, resource, site }: Fault): string[] {
  const template = (site?.caller ?? site)?.template ?? "";
  const isManifest = /^templates\/(?:[\w.-]+\/)*[a-z\d][\w.-]*$/i.test(template);
  return resource && isManifest && !ACROSS_RESOURCES.includes(code) ? ["-s", template] : [];
}
