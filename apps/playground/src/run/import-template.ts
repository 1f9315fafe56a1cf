import { fromChart } from "@helmgen/from-chart";
import type { Files, Outcome, Problem, Sources } from "../model.js";
import { toProblem } from "./attempt.js";

/** The TypeScript of a chart's templates and values, with the templates' modules first. */
export async function importTemplate(sources: Sources): Promise<Outcome<Files>> {
  try {
    const chart = new Map([["Chart.yaml", "name: web\nversion: 1.0.0\n"], ...Object.entries(sources)]);
    const { files, report } = await fromChart(chart);
    const messages = [
      ...report.templates.flatMap(({ id, reasons }) =>
        reasons.map((reason) => `${id} has Go code left, because ${reason}`),
      ),
      ...report.warnings,
    ];
    const rank = (path: string): number =>
      !path.startsWith("templates/") ? 2 : /helpers/.test(path) ? 1 : 0;
    return {
      output: new Map([...files].sort(([a], [b]) => rank(a) - rank(b))),
      problems: messages.map((message): Problem => ({ severity: "warning", message })),
    };
  } catch (error) {
    return { problems: [toProblem("error", error)] };
  }
}
