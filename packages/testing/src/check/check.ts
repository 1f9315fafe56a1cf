import type { Chart, ChartFiles } from "@helmgen/chart";
import { formatPath } from "@helmgen/core";
import { InputSpace } from "../explore/input-space.js";
import { defaultInputs, inputsSchema } from "../explore/inputs.js";
import { kubeVersionsFor } from "../explore/kube-versions.js";
import { Schemas } from "../explore/schemas.js";
import { TargetFields } from "../explore/target-fields.js";
import { Session } from "../helm/session.js";
import { chartOfFiles } from "../subject/load.js";
import { textOf } from "../trace/source-map.js";
import { Tracer } from "../trace/tracer.js";
import { analyseChart } from "./analysis.js";
import { askedApis } from "./asked-apis.js";
import { Examiner } from "./examiner.js";
import { Exploration } from "./exploration.js";
import { folderFiles } from "./folder-files.js";
import { CRD, validatorFor, valuesOf } from "./given.js";
import { HandWritten } from "./hand-written.js";
import { MadeUpValues } from "./made-up.js";
import { Observer } from "./observer.js";
import type { CheckOptions } from "./options.js";
import { uncheckedWarnings } from "./outcomes.js";
import type { CheckReport } from "./report.js";
import { stringsIn, unusedValues } from "./unused.js";
import { checkWritten } from "./written/check-written.js";

export type { CheckOptions };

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
      (path) =>
        path.startsWith("templates/") && (!tracer.map.files.has(path) || path in (chart.options.files ?? {})),
    );
    const generated = await analyseChart(chart, files);
    const handWritten = HandWritten.of(generated, files, neighbours, session);
    const analysis = { ...generated, uses: [...generated.uses, ...(handWritten?.uses ?? [])] };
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
    const exploration = new Exploration(analysis, space, defaults, {
      observer,
      handWritten,
      signal: session.signal,
    });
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
