// Go templates become TypeScript in stages, one in each folder:
//
// read      the files are parsed and cut into units: manifests, the notes and named templates.
// evaluate  a unit is run with symbols for its inputs, which leaves text, outputs and blocks with no dot or variables.
// layout    text moves across the edges of blocks, until each block holds whole lines or lies within one.
// yaml      those lines are read by their indentation, into entries, items and scalars.
// plan      the way in which a named template is used decides whether it becomes data or text.
// write     each unit becomes an expression, with the types that TypeScript and helmgen will see.
// assemble  units get names and modules, and what is left as Go code gets its files.

import { keptFiles } from "./assemble/kept-files.js";
import { modulesOf } from "./assemble/modules.js";
import { type Converted, writeChart } from "./assemble/write-chart.js";
import type { ConvertedTemplates, Export, TemplateInput, UnitState } from "./conversion.js";
import { type EvaluatedChart, evaluateUnits } from "./evaluate/evaluate-units.js";
import { type Plan, planChart } from "./plan/plan.js";
import { readUnits, type Units } from "./read/units.js";

export type * from "./conversion.js";

/** A chart's templates, as far as they can be understood before its values have types. */
export interface ReadTemplates {
  readonly units: Units;
  readonly evaluated: EvaluatedChart;
  /** The plan for values of any type. It says how the templates use them. */
  readonly plan: Plan;
}

/** Reads the templates among a chart's text files, with the data of its values.yaml. It throws for one that does not parse. */
export function readTemplates(files: TemplateInput["files"], defaults: unknown): ReadTemplates {
  const units = readUnits(files);
  const evaluated = evaluateUnits(units, defaults);
  return { units, evaluated, plan: planChart(evaluated, {}) };
}

/** Converts the templates that were read from `input.files`. */
export function convertTemplates(
  { units, evaluated, plan }: ReadTemplates,
  input: TemplateInput,
): ConvertedTemplates {
  const written = writeChart(planChart(evaluated, input.schema, plan), input);
  const { converted, kept, callable } = written;

  const byId = new Map(converted.map((one) => [one.planned.unit.id, one]));
  const ofKind = (kind: UnitState["kind"]): Converted[] =>
    converted.filter(({ planned }) => planned.unit.kind === kind);
  const exportOf = ({ module, name }: Converted): Export => ({ module, name });
  const [notes] = ofKind("notes").map(exportOf);
  const named = new Set(units.definitions.map(({ id }) => id));
  const untyped = new Map(
    converted.flatMap(({ writer }) => writer.untyped).map((path) => [JSON.stringify(path), path]),
  );
  const called = new Set(converted.flatMap(({ writer }) => [...writer.imports]));
  const calledFromGo = new Set(
    [...units.definitions, ...units.files].flatMap(({ id, calls }) => (kept.has(id) ? calls : [])),
  );
  return {
    modules: modulesOf(written),
    templates: ofKind("manifest")
      .map((one) => ({ ...exportOf(one), file: one.planned.unit.file.slice("templates/".length) }))
      .sort((a, b) => (a.file < b.file ? -1 : 1)),
    ...(notes && { notes }),
    definitions: ofKind("named")
      .filter(
        ({ name, planned: { unit } }) =>
          callable.has(unit.id) && (!called.has(name) || calledFromGo.has(unit.id)),
      )
      .map(exportOf),
    kept: keptFiles(units, input.files, kept),
    units: [...units.definitions, ...units.files].map(({ id, kind, file, calls }): UnitState => {
      const reasons = [...(byId.get(id)?.writer.reasons ?? [kept.get(id) ?? ""])];
      const state = kept.has(id) ? "kept" : reasons.length > 0 ? "partly" : "converted";
      return { id, kind, file, state, reasons, calls: calls.filter((name) => named.has(name)) };
    }),
    untyped: [...untyped.values()].filter((path) => path.length > 0),
  };
}
