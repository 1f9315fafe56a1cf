import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { draftChart, type FromChartOptions, type ImportedChart, PRETTIER_OPTIONS } from "./draft-chart.js";

/**
 * Converts a hand-written chart, given as its files by their paths, into TypeScript. It runs neither Helm nor the
 * result: `helmgen import` does both, and gives what differs to `keep`.
 *
 * @example
 * const { files, report } = await fromChart(
 *   new Map([
 *     ["Chart.yaml", "name: web\nversion: 1.0.0\n"],
 *     ["templates/account.yaml", "apiVersion: v1\nkind: ServiceAccount\nmetadata:\n  name: {{ .Release.Name }}\n"],
 *   ]),
 * );
 */
export async function fromChart(
  files: ReadonlyMap<string, string | Uint8Array>,
  options: FromChartOptions = {},
): Promise<ImportedChart> {
  const { files: project, unformatted, report } = draftChart(files, options);
  for (const path of unformatted)
    project.set(
      path,
      await format(String(project.get(path)), { ...PRETTIER_OPTIONS, plugins: [babel, estree] }),
    );
  return { files: project, report };
}
