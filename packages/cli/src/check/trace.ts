import { HelmgenError } from "@helmgen/core";
import { traceError } from "@helmgen/testing";
import { withTracedProject } from "../origins/project.js";
import { interruptible } from "../output.js";

/** How a render was run. */
interface Render {
  readonly entry: string;
  readonly chart: string;
  readonly release: string;
  readonly flags: readonly string[];
  readonly folder: string | undefined;
}

/** Helm's error, with the TypeScript line that it is about and the line that was generated from it. */
export async function traced(
  error: HelmgenError,
  { entry, chart: name, ...options }: Render,
): Promise<HelmgenError> {
  const message = error.reason.replace(/^Helm failed: /, "");
  const site = await withTracedProject(entry, async ({ charts }) => {
    const chart = charts.find((each) => each.name === name);
    return chart && interruptible((signal) => traceError(chart, message, { ...options, signal }));
    // Whatever goes wrong in tracing must not hide what Helm said.
  }).catch(() => undefined);
  if (!site) return error;

  const { template, generated, origin } = site;
  const lines = generated
    ? [`  in ${template}:${generated.line}`, `  ${generated.line} | ${generated.text}`]
    : [];
  return new HelmgenError(error.code, [error.reason, ...lines].join("\n"), { origin, cause: error });
}
