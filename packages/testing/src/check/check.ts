import type { Chart, ChartFiles } from "@helmgen/chart";
import { formatPath } from "@helmgen/core";
import { originAt } from "@helmgen/core/internal";
import { type Fields, isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { InputSpace } from "../explore/input-space.js";
import { defaultInputs, inputsSchema } from "../explore/inputs.js";
import { kubeVersionsFor } from "../explore/kube-versions.js";
import { Schemas } from "../explore/schemas.js";
import { TargetFields } from "../explore/target-fields.js";
import { Session } from "../helm/session.js";
import { readYaml } from "../read/yaml.js";
import { chartOfFiles } from "../subject/load.js";
import { textOf } from "../trace/source-map.js";
import { Tracer } from "../trace/tracer.js";
import { Validator } from "../validate/validator.js";
import { analyseChart } from "./analysis.js";
import { askedApis } from "./asked-apis.js";
import { Examiner } from "./examiner.js";
import { Exploration } from "./exploration.js";
import { folderFiles } from "./folder-files.js";
import { MadeUpValues } from "./made-up.js";
import { usesInNeighbours } from "./neighbours.js";
import { Observer } from "./observer.js";
import type { CheckOptions, Named } from "./options.js";
import { uncheckedWarnings } from "./outcomes.js";
import type { CheckReport } from "./report.js";
import { stringsIn, unusedValues } from "./unused.js";
import { checkWritten } from "./written/check-written.js";

export type { CheckOptions };

const CRD = /^(?:charts\/[^/]+\/)*crds\//;

/**
 * Works out values that take every branch of a chart, renders each set with Helm, and validates the result offline.
 *
 * @example expect((await checkChart(chart)).faults).toEqual([]);
 */
export function checkChart(chart: Chart | ChartFiles, options: CheckOptions = {}): Promise<CheckReport> {
  return Session.with(options, async (session) => {
    session.onProgress = options.onProgress;
    const own = Object.entries(options.values ?? {}).map(
      ([name, source]) => [name, valuesOf(name, source)] as const,
    );
    if (chart instanceof Map) {
      const loaded = chartOfFiles(chart);
      const crds = [...loaded.files].filter(([path]) => CRD.test(path)).map(([, content]) => textOf(content));
      return checkWritten(loaded, session, validatorFor(options.crds ?? {}, crds), own, options);
    }
    const kubeVersions = kubeVersionsFor(chart.options.kubeVersion, options.kubeVersion);
    const tracer = new Tracer(chart, session, folderFiles(options.folder));
    const { files } = tracer;
    const texts = (pattern: RegExp): string[] =>
      [...files].filter(([path]) => pattern.test(path)).map(([, content]) => textOf(content));
    const validator = validatorFor(options.crds ?? {}, texts(CRD));

    const neighbours = [...files.keys()].filter(
      (path) => path.startsWith("templates/") && !tracer.map.files.has(path),
    );
    const generated = await analyseChart(chart, files);
    const analysis = { ...generated, uses: [...generated.uses, ...usesInNeighbours(files, neighbours)] };
    const defaults = defaultInputs(kubeVersions, analysis.defaults);
    const space = new InputSpace(
      new Schemas(inputsSchema(kubeVersions, analysis.schema)),
      new TargetFields(analysis.uses, validator, defaults),
    );
    const examiner = new Examiner(versionsOf(chart), validator, {
      kubeVersion: kubeVersions[0],
      askedApis: texts(/^(?:charts\/[^/]+\/)*templates\//).flatMap(askedApis),
    });
    const madeUp = new MadeUpValues(
      analysis,
      space.schemas,
      defaults.Values,
      own.map(([, values]) => values),
    );
    const observer = new Observer(session, tracer, examiner, madeUp, analysis.probes);
    observer.onRender = options.onRender;
    const exploration = new Exploration(analysis, space, observer, defaults);
    const { faults, warnings, branches } = await exploration.run(own);

    const unused = unusedValues(chart, analysis, stringsIn(analysis.defaults));
    return {
      chart: chart.name,
      faults,
      warnings: [
        ...warnings,
        ...unused.map((path) => ({
          code: "UNUSED_VALUE",
          message: `no template uses ${formatPath(["values", ...path])}; if JavaScript tests it with if, ?: or &&, use when()`,
        })),
        ...[...observer.unfilled].sort().map((need) => ({
          code: "VALUE_NEEDED",
          message: `${need}, and it is empty by default; give it a default, or say so with required()`,
        })),
        ...uncheckedWarnings(examiner.unchecked),
      ],
      branches,
      renders: session.runs,
    };
  });
}

function versionsOf({ options }: Chart): string[] {
  const inner = (options.dependencies ?? []).flatMap(({ chart }) => (chart ? versionsOf(chart) : []));
  return [options.version, options.appVersion ?? [], inner].flat();
}

function documentsOf(name: string, source: string | object): unknown[] {
  if (typeof source !== "string") return [source].flat();
  return readYaml(source).map(({ data, problems }) => {
    const { message, offset } = problems.find(({ code }) => code === "INVALID_YAML") ?? {};
    if (message === undefined) return data;
    throw new TestingError("INVALID_YAML", message, {
      origin: originAt(name, source, offset ?? source.length),
    });
  });
}

function valuesOf(name: string, source: string | object): Fields {
  const [values = {}, second] = documentsOf(name, source);
  if (isRecord(values) && second === undefined) return values;
  throw new TestingError("INVALID_OPTION", `${name} must hold one mapping of values`);
}

function validatorFor(given: Named, own: readonly string[]): Validator {
  const validator = new Validator();
  for (const { data } of own.flatMap(readYaml)) validator.learn(data);
  for (const [name, source] of Object.entries(given)) {
    if (documentsOf(name, source).filter((document) => validator.learn(document)).length === 0)
      throw new TestingError("INVALID_OPTION", `${name} holds no CustomResourceDefinition with a schema`);
  }
  return validator;
}
