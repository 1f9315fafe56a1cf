import { remember } from "../../data.js";
import { templateArguments } from "../../helm/command.js";
import type { Scenario } from "../../helm/scenario.js";
import { both } from "../both.js";
import {
  type Both,
  type Code,
  type Difference,
  GROUPS,
  type Place,
  type Remark,
  type Version,
} from "../report.js";

/** One place in which a difference shows. */
export interface Sighting extends Place, Both<Version> {
  /** The same for this place under any values. It ends in the resource's name, unless that is made up. */
  readonly key: string;
  readonly restarts?: readonly string[];
}

/** A difference, with all the places in which it has been seen so far. */
export interface Finding {
  readonly code: Code;
  readonly message: string;
  readonly scenario: Scenario;
  readonly sightings: Sighting[];
}

/** Gathers what a comparison finds, each thing once. A finding has several ids, and one that it shares makes it the same. */
export class Findings {
  readonly #findings = new Map<string, Finding>();
  readonly #remarks = new Map<string, Remark>();

  has(id: string): boolean {
    return this.#findings.has(id);
  }

  /** Adds a sighting to the finding that has one of `ids`, and says whether there is one. */
  join(ids: readonly string[], sighting: Sighting): boolean {
    const finding = ids.map((id) => this.#findings.get(id)).find(Boolean);
    if (!finding) return false;
    finding.sightings.push(sighting);
    for (const id of ids) remember(this.#findings, id, () => finding);
    return true;
  }

  add(ids: readonly string[], finding: Omit<Finding, "sightings">, sighting: Sighting): void {
    if (this.join(ids, sighting)) return;
    const whole = { ...finding, sightings: [sighting] };
    for (const id of ids) this.#findings.set(id, whole);
  }

  /** Notes that a finding makes more workloads restart, through a checksum. */
  restart(ids: readonly string[], workloads: readonly string[]): void {
    const { sightings } = this.#findings.get(ids[0] ?? "") ?? {};
    if (sightings?.[0]) sightings.push({ ...sightings[0], restarts: workloads });
  }

  remark(id: string, remark: Remark): void {
    remember(this.#remarks, id, () => remark);
  }

  remarks(): Remark[] {
    return [...new Map([...this.#remarks.values()].map((remark) => [remark.message, remark])).values()];
  }

  /** The worst first, and within a code those that take the fewest values. */
  differences(): Difference[] {
    const rank = ({ code }: Difference): number => Object.keys(GROUPS).indexOf(code);
    return [...new Set(this.#findings.values())]
      .map(differenceOf)
      .sort((a, b) => rank(a) - rank(b) || a.args.length - b.args.length);
  }
}

function differenceOf({ code, message, scenario, sightings }: Finding): Difference {
  const [first] = sightings as [Sighting];
  const places = new Map<string, Place>();
  for (const { key, resource, field } of sightings) remember(places, key, () => ({ resource, field }));
  // A place that is known under a real name is not listed again under a made-up one.
  const keys = [...places.keys()];
  for (const key of keys.slice(1))
    if (keys.some((other) => other !== key && other.startsWith(`${key}"`))) places.delete(key);
  const distinct = new Map([...places.values()].map((place) => [JSON.stringify(place), place]));
  const all = (list: (sighting: Sighting) => readonly string[] | undefined): string[] => [
    ...new Set(sightings.flatMap((sighting) => list(sighting) ?? [])),
  ];
  return {
    group: GROUPS[code],
    code,
    message,
    resource: first.resource,
    field: first.field,
    ...both((age) => ({
      ...first[age],
      templates: all((sighting) => sighting[age].templates),
      namedTemplates: all((sighting) => sighting[age].namedTemplates),
    })),
    also: [...distinct.values()].slice(1),
    restarts: all(({ key, restarts }) => (places.has(key) ? restarts : [])),
    scenario,
    args: argumentsOf(scenario),
  };
}

/** The arguments of `helm template` for a scenario, but for the chart. */
export function argumentsOf(scenario: Scenario): string[] {
  return templateArguments("", scenario).filter(Boolean);
}

/** What a chart has where nothing is known of a line. */
export const NOWHERE: Version = { value: undefined, site: undefined, templates: [], namedTemplates: [] };
