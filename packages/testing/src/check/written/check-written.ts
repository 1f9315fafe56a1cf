import { isUtf8 } from "node:buffer";
import type { Arm } from "@helmgen/template/internal";
import { print } from "@helmgen/template/syntax";
import type { Fields } from "../../data.js";
import { InputSpace } from "../../explore/input-space.js";
import { defaultInputs, inputsSchema, toScenario } from "../../explore/inputs.js";
import { kubeVersionsFor } from "../../explore/kube-versions.js";
import { Schemas } from "../../explore/schemas.js";
import { TargetFields } from "../../explore/target-fields.js";
import { variations } from "../../explore/variations.js";
import type { Session } from "../../helm/session.js";
import { fileNamed, type LoadedChart } from "../../subject/chart.js";
import { TextTracer } from "../../trace/text-tracer.js";
import type { Validator } from "../../validate/validator.js";
import { readChart } from "../../written/read-chart.js";
import { askedApis } from "../asked-apis.js";
import { Examiner } from "../examiner.js";
import type { CheckOptions } from "../options.js";
import { bySite, givenValuesOutcome, uncheckedWarnings } from "../outcomes.js";
import type { CheckReport } from "../report.js";
import { declarationWarnings } from "./declarations.js";
import { Diagnoses } from "./diagnoses.js";
import { Plausibility } from "./plausibility.js";
import { Renders } from "./renders.js";
import { Survey } from "./survey.js";

/** `checkChart()` for a hand-written chart. `own` are the user's values, by name. */
export async function checkWritten(
  chart: LoadedChart,
  session: Session,
  validator: Validator,
  own: readonly (readonly [string, Fields])[],
  { kubeVersion, awkward = false, onRender }: CheckOptions,
): Promise<CheckReport> {
  const kubeVersions = kubeVersionsFor(chart.metadata.kubeVersion, kubeVersion);
  const reading = readChart(chart);
  const defaults = defaultInputs(kubeVersions, reading.defaults);
  const space = new InputSpace(
    new Schemas(inputsSchema(kubeVersions, reading.schema)),
    new TargetFields(reading.uses, validator, defaults),
    awkward ? undefined : defaults,
  );
  space.targets.printsVerbatim = true;
  const examiner = new Examiner(versionsOf(chart), validator, {
    kubeVersion: kubeVersions[0],
    askedApis: [...reading.sources.files.values()].flatMap(({ text }) => askedApis(text)),
  });
  const renders = new Renders(session, examiner, chart, reading.sources);
  renders.onRender = onRender;
  const tracer = new TextTracer(chart.files, session, (name) => fileNamed(chart, name));
  const base = toScenario(defaults, defaults);
  const diagnoses = new Diagnoses(reading, renders, tracer, new Plausibility(reading, space), base, awkward);
  const survey = new Survey(reading, space, defaults, renders, diagnoses);

  const first = await survey.given(base, true);
  // The copy that tells its arms is saved as UTF-8, so it renders even where the chart does not for its encoding.
  if ([...chart.files].some(([path, content]) => reading.sources.files.has(path) && !isUtf8(content)))
    await diagnoses.note(await renders.real(base), base, true);
  const given = [{ name: "the default values", scenario: base, failure: first.failure }];
  for (const [name, values] of own) {
    const scenario = { ...base, values };
    given.push({ name, scenario, failure: (await survey.given(scenario, true)).failure });
  }
  await survey.run(first, awkward ? variations(space) : []);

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
    branches: reading.counted
      .map((number) => ({ number, arm: reading.sources.arms[number] as Arm }))
      .sort((a, b) => a.arm.file.path.localeCompare(b.arm.file.path, "en"))
      .map(({ number, arm }) => {
        const { line, description } = describe(arm);
        return { site: tracer.ofLine(arm.file.path, line), description, status: survey.status(number) };
      }),
    renders: session.runs,
  };
}

/** An arm is known by its own condition, and the last by the one before it. */
function describe({ node, position }: Arm): { line: number | undefined; description: string } {
  const clauses = [node, ...node.elses.filter(({ pipe }) => pipe)];
  const clause = clauses[position] ?? clauses.at(-1) ?? node;
  const words = node.kind === "range" ? ["has items", "has no items"] : ["is true", "is false"];
  const subject = print({ kind: "pipe", commands: clause.pipe?.commands ?? [] });
  return {
    line: clause.position?.line,
    description: `${subject} ${words[Number(position >= clauses.length)]}`,
  };
}

function versionsOf({ metadata, subcharts }: LoadedChart): string[] {
  return [
    metadata.version,
    metadata.appVersion ?? [],
    ...subcharts.map(({ chart }) => versionsOf(chart)),
  ].flat();
}
