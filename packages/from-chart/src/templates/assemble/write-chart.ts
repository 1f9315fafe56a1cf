import type { TemplateInput } from "../conversion.js";
import { valuesIn } from "../evaluate/pieces.js";
import { HELM_OBJECTS, operandsOf, pathOf, type Value } from "../evaluate/values.js";
import type { Plan, Planned } from "../plan/plan.js";
import { namesCalledIn } from "../read/units.js";
import { attempt } from "../unconvertible.js";
import { writeUnit } from "../write/units.js";
import { type ChartContext, type Definition, Writer } from "../write/writer.js";
import { ExternalsModule } from "./externals.js";
import { type Place, placeUnits } from "./layout.js";

/** A unit that has become TypeScript. */
export interface Converted extends Place {
  readonly planned: Planned;
  readonly source: string;
  readonly writer: Writer;
}

export interface WrittenChart {
  /** Each after those that it calls. */
  readonly converted: readonly Converted[];
  /** The units that stay Go code, with the reasons. */
  readonly kept: ReadonlyMap<string, string>;
  readonly externals: ExternalsModule;
  /** The converted named templates that Go code can call as before. */
  readonly callable: ReadonlySet<string>;
}

/**
 * Writes all units that can be. Where Go code is left that calls a named template which it could not call once that is
 * converted, that template stays Go code too, and the others are written again.
 */
export function writeChart(plan: Plan, input: TemplateInput): WrittenChart {
  const places = placeUnits(plan.units, input.name);
  const callable = new Set(
    plan.units.filter((planned) => isCallable(planned, plan)).map(({ unit }) => unit.id),
  );
  const kept = new Map<string, string>();
  const keep = (id: string, reason: string | undefined): void => {
    if (reason && places.has(id) && !kept.has(id)) kept.set(id, reason);
  };
  for (const planned of plan.units)
    keep(planned.unit.id, input.keep?.get(planned.unit.id) ?? obstacleOf(planned));
  const isOtherChart = (file: string): boolean => /^(?:charts\/.*\/|\.\.\/)templates\//.test(file);
  for (const name of namesCalledIn(input.files, isOtherChart))
    keep(name, "another chart calls it, with its own values");
  for (const name of namesCalledIn(input.files, (file) => !file.startsWith("templates/")))
    if (!callable.has(name))
      keep(name, "text for tpl calls it, and would get something else from TypeScript");

  const keepCallees = (): void => {
    for (const { unit } of plan.units.toReversed()) {
      if (!kept.has(unit.id)) continue;
      for (const name of unit.calls)
        if (!callable.has(name)) keep(name, `${unit.id} stays Go code and calls it`);
    }
  };
  for (;;) {
    keepCallees();
    const before = kept.size;
    const written = writeUnits(plan, input, places, kept);
    if (kept.size === before) return { ...written, kept, callable };
  }
}

function obstacleOf({ form, unit, calls, pieces }: Planned): string | undefined {
  if (form.kind === "kept") return form.reason;
  const readsArgument =
    unit.kind === "named" &&
    calls.length === 0 &&
    [...valuesIn(pieces)].some((value) => readsUnknownKey(value, new Set()));
  return readsArgument ? "nothing in the chart calls it, so its argument is not known" : undefined;
}

function readsUnknownKey(value: Value, seen: Set<Value>): boolean {
  if (seen.has(value)) return false;
  const path = pathOf(value);
  if (path?.[0] !== undefined) return !HELM_OBJECTS.has(path[0]);
  const takesContext =
    value.kind === "include" ||
    (value.kind === "call" && ["tpl", "include"].includes(value.name)) ||
    value.kind === "dict";
  if (value.kind === "context") return true;
  return operandsOf(value).some(
    (operand) => !(takesContext && operand.kind === "context") && readsUnknownKey(operand, seen.add(value)),
  );
}

/** Data is printed from the first column and with no line break before it, and as `{}` or `[]` where it is empty. */
function isCallable({ unit, form, signature }: Planned, { structures }: Plan): boolean {
  if (unit.kind !== "named" || signature.dot.kind !== "context") return false;
  if (form.kind !== "data") return true;
  const { breaks, indent } = structures.margins.ofTemplate(unit.id);
  return !breaks && indent === 0 && structures.isFilled(form.members);
}

function writeUnits(
  plan: Plan,
  input: TemplateInput,
  places: ReadonlyMap<string, Place>,
  kept: Map<string, string>,
): Pick<WrittenChart, "converted" | "externals"> {
  const exported = new Set(
    [...places].flatMap(([id, { name }]) => (id.startsWith("templates/") || kept.has(id) ? [] : name)),
  );
  const namesByModule = new Map<string, Set<string>>();
  for (const { module, name } of places.values())
    namesByModule.set(module, (namesByModule.get(module) ?? new Set<string>()).add(name));
  const locals = new Set([...places].flatMap(([id, { name }]) => (kept.has(id) ? [] : name)));
  const definitions = new Map<string, Definition>();
  let current: Writer | undefined;
  const externals = new ExternalsModule(
    input.name,
    (name) => exported.has(name) || locals.has(name) || current?.hasName(name) === true,
  );

  const chart: ChartContext = {
    name: input.name,
    schema: input.schema,
    structures: plan.structures,
    definitions,
    externals,
    isExported: (name) => exported.has(name) || externals.names.includes(name),
  };

  const converted = plan.units.flatMap((planned): Converted[] => {
    const { id } = planned.unit;
    if (kept.has(id)) return [];
    const place = places.get(id) as Place;
    const moduleNames = namesByModule.get(place.module) as Set<string>;
    const writer = new Writer(chart, planned, place.name, moduleNames);
    current = writer;
    return attempt(
      () => {
        const { source, type } = writeUnit(planned, place.name, writer);
        if (planned.unit.kind === "named") definitions.set(id, { planned, name: place.name, type });
        for (const name of planned.signature.parameters.size === 0 ? writer.top.names : [])
          moduleNames.add(name) && locals.add(name);
        return [{ ...place, planned, source, writer }];
      },
      (reason) => {
        kept.set(id, reason);
        return [];
      },
    );
  });
  return { converted, externals };
}
