import { join } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import type { FromChartOptions, ImportedChart } from "@helmgen/from-chart";
import { type Draft, draftChart } from "@helmgen/from-chart/internal";
import type { DiffReport } from "@helmgen/testing";
import { interruptible } from "../output.js";
import { count, say } from "../report/terminal.js";
import { buildProject } from "./build.js";
import { buildFlaw, typeFlaws } from "./build-flaws.js";
import { type Difference, flawsOf } from "./differences.js";
import { Fallbacks } from "./fallbacks.js";
import type { ImportFlags } from "./flags.js";
import { Formatter } from "./formatter.js";
import { TypeChecker } from "./typecheck.js";

/** A project that builds, and how its chart compares with the original if that was tried. */
export interface Conversion {
  readonly imported: ImportedChart;
  readonly comparison?: DiffReport;
}

/** After so many tries, all stays Go code. A build stops at its first fault, and a comparison shows them all. */
const MOST_BUILDS = 30;
const MOST_COMPARISONS = 6;

/** Converts a chart again and again, with more of it left as Go code, until it builds, passes `tsc` and renders the same. */
export function convert(path: string, files: ChartFiles, flags: ImportFlags): Promise<Conversion> {
  const formatter = new Formatter();
  return convertUntilRight(path, files, flags, formatter).finally(() => formatter.close());
}

async function convertUntilRight(
  path: string,
  files: ChartFiles,
  { strict, verify }: ImportFlags,
  formatter: Formatter,
): Promise<Conversion> {
  const fallbacks = new Fallbacks();
  const earlier: Difference[] = [];
  let checker: TypeChecker | undefined;
  for (let [builds, comparisons] = [1, 0]; ; builds++) {
    const { keep } = fallbacks;
    const kept = Object.keys(keep).length;
    say(
      kept === 0 ? `Converting ${path}` : `Converting it again, with ${count(kept, "part")} left as Go code`,
    );
    const draft = draftOf(path, files, { strict, keep });
    const { templates } = draft.report;
    const [imported, built] = await Promise.all([
      formatter.format(draft),
      interruptible(() => buildProject(draft.files)),
    ]);
    if (built instanceof HelmgenError) {
      if (fallbacks.widen([buildFlaw(built, draft)], templates, builds >= MOST_BUILDS)) continue;
      throw built;
    }
    if (!verify) return { imported };

    say("Checking its types");
    checker ??= new TypeChecker();
    const refused = checker.faultsIn(imported.files).flatMap((fault) => typeFlaws(fault, imported));
    if (fallbacks.widen(refused, templates, builds >= MOST_BUILDS)) continue;
    // Helm renders nothing of a library.
    if (/^type: library$/m.test(String(built.get("Chart.yaml")))) return { imported };

    const { compare, recheck } = await import("./compare.js");
    const lasting = earlier.length > 0 ? await recheck(path, built, earlier, strict) : [];
    if (fallbacks.widen(lasting.flatMap(flawsOf), templates, builds >= MOST_BUILDS)) continue;

    say("Comparing the two with Helm");
    const comparison = await compare(path, built, earlier, strict);
    const flaws = comparison.differences.flatMap(flawsOf);
    earlier.push(...comparison.differences);
    if (!fallbacks.widen(flaws, templates, ++comparisons >= MOST_COMPARISONS))
      return { imported, comparison };
  }
}

/** An error names a file that the user can open. */
function draftOf(path: string, files: ChartFiles, options: FromChartOptions): Draft {
  try {
    return draftChart(files, options);
  } catch (error) {
    if (!(error instanceof HelmgenError && error.origin)) throw error;
    throw relocated(error, { origin: { ...error.origin, file: join(path, error.origin.file) } });
  }
}
