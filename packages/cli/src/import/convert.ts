import { join } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import { fromChart, type ImportedChart } from "@helmgen/from-chart";
import type { DiffReport } from "@helmgen/testing";
import { interruptible } from "../output.js";
import { count, say } from "../report/terminal.js";
import { buildProject } from "./build.js";
import { buildFlaw, typeFlaws } from "./build-flaws.js";
import { compare, flawsOf, recheck } from "./compare.js";
import { Fallbacks } from "./fallbacks.js";
import type { ImportFlags } from "./flags.js";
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
export async function convert(
  path: string,
  files: ChartFiles,
  { strict, verify }: ImportFlags,
): Promise<Conversion> {
  const fallbacks = new Fallbacks();
  const earlier: DiffReport["differences"][number][] = [];
  let checker: TypeChecker | undefined;
  for (let [builds, comparisons] = [1, 0]; ; builds++) {
    const { keep } = fallbacks;
    const kept = Object.keys(keep).length;
    say(
      kept === 0 ? `Converting ${path}` : `Converting it again, with ${count(kept, "part")} left as Go code`,
    );
    const imported = await fromChart(files, { strict, keep }).catch((error) =>
      Promise.reject(inChart(error, path)),
    );
    const { templates } = imported.report;
    const built = await interruptible(() => buildProject(imported.files));
    if (built instanceof HelmgenError) {
      if (fallbacks.widen([buildFlaw(built, imported)], templates, builds >= MOST_BUILDS)) continue;
      throw built;
    }
    if (!verify) return { imported };

    say("Checking its types");
    checker ??= new TypeChecker();
    const refused = checker.faultsIn(imported.files).flatMap((fault) => typeFlaws(fault, imported));
    if (fallbacks.widen(refused, templates, builds >= MOST_BUILDS)) continue;
    // Helm renders nothing of a library.
    if (/^type: library$/m.test(String(built.get("Chart.yaml")))) return { imported };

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

/** The same error, at a file that the user can open. */
function inChart(error: unknown, path: string): unknown {
  if (!(error instanceof HelmgenError && error.origin)) return error;
  return relocated(error, { origin: { ...error.origin, file: join(path, error.origin.file) } });
}
