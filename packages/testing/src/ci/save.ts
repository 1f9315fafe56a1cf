import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "@helmgen/core";
import { shellWord } from "@helmgen/core/internal";
import { distinct } from "../data.js";
import { clusterFlags, DEFAULT_RELEASE, type Scenario } from "../helm/scenario.js";
import { writing } from "./write.js";

const HEADER = "# Saved by helmgen check, which ran: helm template";

/** Writes each scenario as a values file, in place of those that were saved for this chart before. */
export function saveScenarios(folder: string, chart: string, scenarios: readonly Scenario[]): void {
  const prefix = `${chart.replace(/[^\w.-]/g, "_")}-`;
  const isOurs = (name: string): boolean =>
    name.startsWith(prefix) &&
    /^\d+\.yaml$/.test(name.slice(prefix.length)) &&
    readFileSync(join(folder, name), "utf8").startsWith(HEADER);
  // Renders end in any order, and the files' numbers must not depend on that.
  const texts = distinct(scenarios.map(valuesFile)).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(folder).filter(isOurs)) rmSync(join(folder, name));
    for (const [index, text] of texts.entries())
      writeFileSync(join(folder, `${prefix}${`${index + 1}`.padStart(3, "0")}.yaml`), text, { flag: "wx" });
  });
}

/** The values, under a comment with the rest of the scenario. */
function valuesFile(scenario: Scenario): string {
  const args = [scenario.release ?? DEFAULT_RELEASE, "CHART", "-f", "FILE", ...clusterFlags(scenario)];
  const command = args.map(shellWord).join(" ").replace(/\s/g, " ");
  return `${HEADER} ${command}\n${stringify(scenario.values ?? {}, { template: false })}`;
}
