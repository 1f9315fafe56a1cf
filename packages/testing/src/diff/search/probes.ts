import type { Path } from "@helmgen/core";
import { distinct, getAt, isContainer, isRecord, remember, setAt, stepsOf, traverse } from "../../data.js";
import { Evaluation } from "../../explore/evaluate.js";
import type { Steps } from "../../explore/formulas.js";
import { fromScenario, type Inputs, toScenario } from "../../explore/inputs.js";
import { enumerated, type Form, memberOf } from "../../explore/schemas.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Side } from "../charts/side.js";
import type { Both } from "../report.js";
import type { Read } from "./goals.js";
import { acceptor, schemaTexts } from "./schemas.js";

/** A value that an installer may have given, though the search never would. */
export interface Probe {
  /** What is unusual about it, such as `a null`. */
  readonly sort: string;
  /** From the top of the inputs. */
  readonly path: Path;
  readonly value: unknown;
}

/** Probes of one sort that can share a render, and the scenario in which the old chart reads them. */
export interface Batch {
  readonly host: Scenario;
  readonly probes: readonly Probe[];
  /** The new chart's schema is expected to reject each of them. */
  readonly isRejected: boolean;
}

/**
 * The probes that are worth a render: those that only the new schema seems to reject, and those for the values in
 * `changed`, which the charts read in different ways. `hosts` are scenarios that both charts render.
 */
export function batchesOf(sides: Both<Side>, hosts: readonly Scenario[], changed: readonly Read[]): Batch[] {
  const { reading, defaults, space } = sides.old.prepared;
  const hasNewSchema = schemaTexts(sides.old.subject.chart) !== schemaTexts(sides.new.subject.chart);
  const declared: Read[] = [];
  if (hasNewSchema) {
    declared.push(...reading.uses.toSorted((a, b) => Number(!a.field) - Number(!b.field)));
    traverse(defaults.Values, (_, path) => declared.push({ input: path, conditions: [] }), ["Values"]);
  }
  const [acceptsOld, acceptsNew] = [acceptor(sides.old.subject.chart), acceptor(sides.new.subject.chart)];
  const needed = new Set(reading.stops.map(({ needs }) => needs?.kind === "input" && `${needs.path}`));
  const evaluated = hosts.map((host) => {
    const [inputs, newInputs] = [defaults, sides.new.prepared.defaults].map((each) =>
      fromScenario(host, each),
    ) as [Inputs, Inputs];
    return { host, inputs, newInputs, evaluation: new Evaluation(inputs, 0) };
  });
  const isChanged = new Set(changed.map(({ input }) => `${input}`));
  const batches = new Map<string, Batch & { probes: Probe[] }>();
  const done = new Set<string>();

  for (const { input, conditions } of [...changed, ...declared]) {
    if (input[0] !== "Values" || input.length < 2 || done.has(`${input}`)) continue;
    const index = evaluated.findIndex(
      ({ inputs, evaluation }) =>
        placeOf(input, inputs) && conditions.every((each) => evaluation.holds(each) !== false),
    );
    const { host, inputs, newInputs } = evaluated[index] ?? {};
    const path = inputs && placeOf(input, inputs);
    if (!host || !inputs || !newInputs || !path) continue;
    done.add(`${input}`);
    const current = getAt(inputs, path);
    // Nobody gave the old chart a key that it neither read nor printed.
    const isKnown =
      space.targets.keysReadIn(path).length > 0 ||
      space.targets.usesOf(path).some((use) => use.field || use.input.length === path.length);
    const forms = [sides.old, sides.new].map(({ prepared }) =>
      memberOf(prepared.space.schemas.parentOf(inputs, path), path.at(-1) as string),
    ) as [Form, Form];

    for (const [sort, value] of unusualValues(current, ...forms, space.targets.formOf(path))) {
      if (value === null && needed.has(`${input}`)) continue;
      // Helm takes a null for an order to remove a default.
      const seen = ({ Values }: Inputs, side: Side): typeof Values => {
        const isRemoved =
          value === null && !path.some(Number.isInteger) && getAt(side.prepared.defaults, path) !== undefined;
        return setAt(Values, path.slice(1), isRemoved ? undefined : value);
      };
      const isRejected =
        hasNewSchema && !acceptsNew(seen(newInputs, sides.new)) && acceptsNew(newInputs.Values);
      if (!isRejected && !(isChanged.has(`${input}`) && isKnown)) continue;
      if (!acceptsOld(seen(inputs, sides.old))) continue;
      const isOfType = typeof value === typeof current && typeof value !== "object" && value !== "";
      if (isOfType && space.targets.problemCount(path, value) > 0) continue;
      // A switch or a map that is changed would hide what is under it.
      const level = isContainer(current) ? path.length : typeof current === "boolean";
      const key = JSON.stringify([index, sort, level, isRejected, isRejected && sort === LISTED && value]);
      remember(batches, key, () => ({ host, isRejected, probes: [] })).probes.push({ sort, path, value });
    }
  }
  return [...batches.values()];
}

/** A scenario with some probes in it. */
export function probing(host: Scenario, probes: readonly Probe[], defaults: Inputs): Scenario {
  const inputs = fromScenario(host, defaults);
  const changed = probes.reduce((all, { path, value }) => setAt(all, path, value), inputs);
  return { ...host, values: toScenario(changed, defaults).values };
}

/** The path of an input in the first items of its loops, if there is a map or a list to hold it. */
function placeOf(input: Steps, inputs: Inputs): Path | undefined {
  const path: (string | number)[] = [];
  for (const step of input) {
    const holder = getAt(inputs, path);
    const key = step ?? stepsOf(holder)[0];
    if (key === undefined || !isContainer(holder) || Array.isArray(holder) !== (typeof key === "number"))
      return undefined;
    path.push(key);
  }
  return path;
}

const LISTED = "a value that it does not list";

/** What people write in place of a value like `current`. `field` is what the field that it lands in takes. */
function unusualValues(
  current: unknown,
  old: Form,
  fresh: Form,
  field: Form,
): [sort: string, value: unknown][] {
  const type =
    current === undefined ? [old.type].flat()[0] : Array.isArray(current) ? "array" : typeof current;
  const each = (sort: string, values: readonly unknown[]): [string, unknown][] =>
    distinct(values.filter((value) => value !== current && !Number.isNaN(value))).map((value) => [
      sort,
      value,
    ]);
  const nothing = each("a null", [null]);
  const listed = fresh.enum || old.enum ? each(LISTED, enumerated(old) ?? field.examples ?? ["other"]) : [];
  switch (type) {
    case "object":
      return [
        ...nothing,
        ...each('"" for a map', [""]),
        ...(stepsOf(current).length === 0 ? each("[] for a map", [[]]) : []),
        ...(isRecord(current) && fresh.propertyNames
          ? each("a key that it does not list", [{ ...current, other: "other" }])
          : []),
      ];
    case "array":
      return [
        ...nothing,
        ...each('"" for a list', [""]),
        ...each("{} for a list", [{}]),
        ...each("an empty list", [[]]),
      ];
    case "number":
    case "integer":
      return [
        ...nothing,
        ...listed,
        ...each("a numeral as text", [`${current ?? 2}`]),
        ...each("a small number", [fresh.minimum === undefined ? 0 : fresh.minimum - 1]),
        ...each("a large number", [Number(fresh.maximum) + 1]),
      ];
    case "boolean":
      return [...nothing, ...each("a switch as text", [`${current ?? true}`])];
    default:
      return [
        ...nothing,
        ...listed,
        ...each("an empty text", [""]),
        ...each("a number for a text", [1234]),
        ...each("a numeral as text", ["1234"]),
        ...(fresh.pattern || fresh.maxLength
          ? each("other text", [
              "Other_text-1.".repeat(Math.ceil(((fresh.maxLength ?? 0) + 1) / 13)).concat("x"),
            ])
          : []),
      ];
  }
}
