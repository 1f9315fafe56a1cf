import { isUtf8 } from "node:buffer";
import type { Fields } from "../../data.js";
import { kubeVersionsFor } from "../../explore/kube-versions.js";
import { variations } from "../../explore/variations.js";
import { inSlices } from "../../explore/work.js";
import type { Session } from "../../helm/session.js";
import type { LoadedChart } from "../../subject/chart.js";
import type { Validator } from "../../validate/validator.js";
import type { CheckOptions } from "../options.js";
import { bySite, givenValuesOutcome, uncheckedWarnings } from "../outcomes.js";
import type { CheckReport } from "../report.js";
import { branchReports } from "./branches.js";
import { declarationWarnings } from "./declarations.js";
import { Diagnoses } from "./diagnoses.js";
import { Plausibility } from "./plausibility.js";
import { prepare } from "./prepare.js";
import { Survey } from "./survey.js";
import { Forecast } from "./suspects.js";

/** `checkChart()` for a hand-written chart. `own` are the user's values, by name. */
export async function checkWritten(
  chart: LoadedChart,
  session: Session,
  validator: Validator,
  own: readonly (readonly [string, Fields])[],
  { kubeVersion, awkward = false, onRender }: CheckOptions,
): Promise<CheckReport> {
  const kubeVersions = kubeVersionsFor(chart.metadata.kubeVersion, kubeVersion);
  const prepared = prepare(chart, session, validator, { kubeVersions, awkward });
  const { reading, defaults, space, examiner, renders, tracer, base } = prepared;
  renders.onRender = onRender;
  const [plausibility, forecast] = [new Plausibility(reading, space), new Forecast(reading, defaults)];
  const diagnoses = new Diagnoses({ reading, renders, tracer, plausibility, forecast }, base, awkward);
  const survey = new Survey(reading, space, defaults, renders, diagnoses, session.signal);

  const first = await survey.given(base, true);
  // The copy that tells its arms is saved as UTF-8, so it renders even where the chart does not for its encoding.
  if ([...chart.files].some(([path, content]) => reading.sources.files.has(path) && !isUtf8(content)))
    await diagnoses.note(await renders.real(base), base, true);
  const given = [{ name: "the default values", scenario: base, failure: first.failure }];
  for (const [name, values] of own) {
    const scenario = { ...base, values };
    given.push({ name, scenario, failure: (await survey.given(scenario, true)).failure });
  }
  await survey.run(first, awkward ? await inSlices(variations(space), session.signal) : []);

  const { faults, warnings } = givenValuesOutcome(given);
  return {
    chart: chart.name,
    faults: [...faults, ...diagnoses.faults.values()].sort(bySite),
    warnings: [
      ...warnings,
      ...declarationWarnings(chart, reading),
      ...[...diagnoses.needs].sort().map((need) => ({
        code: "VALUE_NEEDED",
        message: `${need}, and it is empty by default; give it a default, or say so with required`,
      })),
      ...uncheckedWarnings(examiner.unchecked),
    ],
    branches: branchReports(reading, (arm) => survey.status(arm)),
    renders: session.runs,
  };
}
