import { InputSpace } from "../../explore/input-space.js";
import { defaultInputs, type Inputs, inputsSchema, toScenario } from "../../explore/inputs.js";
import { Schemas } from "../../explore/schemas.js";
import { TargetFields } from "../../explore/target-fields.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Session } from "../../helm/session.js";
import { fileNamed, type LoadedChart } from "../../subject/chart.js";
import { TextTracer } from "../../trace/text-tracer.js";
import type { Validator } from "../../validate/validator.js";
import { type Reading, readChart } from "../../written/read-chart.js";
import { askedApis } from "../asked-apis.js";
import { Examiner } from "../examiner.js";
import { Renders } from "./renders.js";

/** All that a search of a hand-written chart works with. */
export interface Prepared {
  readonly reading: Reading;
  readonly defaults: Inputs;
  readonly space: InputSpace;
  readonly examiner: Examiner;
  readonly renders: Renders;
  readonly tracer: TextTracer;
  /** The scenario that sets nothing. */
  readonly base: Scenario;
}

interface Options {
  /** The default first. */
  readonly kubeVersions: readonly string[];
  readonly awkward?: boolean;
  /** Files that are rendered with the chart, and that the search does not read. */
  readonly added?: ReadonlyMap<string, Uint8Array>;
}

/** Reads a chart, and writes the copies that Helm will render. */
export function prepare(
  chart: LoadedChart,
  session: Session,
  validator: Validator,
  { kubeVersions, awkward, added = new Map() }: Options,
): Prepared {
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
  const files = new Map([...chart.files, ...added]);
  const renders = new Renders(session, examiner, { ...chart, files }, reading.sources);
  const tracer = new TextTracer(files, session, (name) => fileNamed(chart, name));
  const base = toScenario(defaults, defaults);
  return { reading, defaults, space, examiner, renders, tracer, base };
}

function versionsOf({ metadata, subcharts }: LoadedChart): string[] {
  return [
    metadata.version,
    metadata.appVersion ?? [],
    ...subcharts.map(({ chart }) => versionsOf(chart)),
  ].flat();
}
