import type { Chart } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import { withTracedProject } from "./project.js";

/**
 * A fault from making a chart's files, with the line of the node that it is about. Those are made after the user's
 * code has returned, so the entry is run again with its lines recorded. If that tells nothing, the fault stays as it is.
 */
export async function pinpoint(fault: HelmgenError, { name }: Chart, entry: string): Promise<HelmgenError> {
  const again: unknown = await withTracedProject(entry, async ({ charts }) => {
    try {
      return void charts.find((chart) => chart.name === name)?.files();
    } catch (error) {
      return error;
    }
  }).catch(() => undefined);

  if (!(again instanceof HelmgenError) || again.code !== fault.code || !again.origin) return fault;
  return relocated(fault, { origin: again.origin });
}
