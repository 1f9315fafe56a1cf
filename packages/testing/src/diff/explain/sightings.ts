import { LONGEST_RELEASE } from "../../explore/long-release.js";
import type { Scenario } from "../../helm/scenario.js";
import { both, bothAtOnce } from "../both.js";
import type { Side } from "../charts/side.js";
import { NOTES, type Resource, titleOf } from "../charts/view.js";
import { type Change, general } from "../compare/changes.js";
import { formatSteps } from "../compare/fields.js";
import { restarts } from "../compare/upgrades.js";
import type { Both, Version } from "../report.js";
import type { Sighting } from "./findings.js";
import { versionOf } from "./lines.js";

/** Finds the lines behind a change. */
export async function sightingOf(sides: Both<Side>, change: Change, scenario: Scenario): Promise<Sighting> {
  const versions = await bothAtOnce((age) => versionOf(sides[age], age, change, scenario));
  return shownAs(versions, change, plainTitleOf(change.resource));
}

/** A change, with lines that were found for it under other values. */
export function shownAs(versions: Both<Version>, change: Change, title = titleOf(change.resource)): Sighting {
  const { resource, steps, key, pair } = change;
  return {
    ...both((age) => ({ ...versions[age], value: change[age] })),
    key: key + (isMadeUp(resource) ? "" : JSON.stringify(resource.name)),
    resource: title,
    field: resource.template === NOTES ? undefined : formatSteps(steps) || undefined,
    restarts: restarts(pair, change) ? [title] : [],
  };
}

/** A name that comes from made-up values would tell the reader nothing. */
function plainTitleOf(resource: Resource): string {
  return isMadeUp(resource) ? `${resource.kind} in ${resource.template}` : titleOf(resource);
}

function isMadeUp({ name }: Resource): boolean {
  return /\bs0\b/.test(general(name)) || name.includes(LONGEST_RELEASE.slice(0, 20));
}

/** What makes two changes one difference: the lines that made them, or a field of one name with the same values. */
export function idsOf(change: Change, sighting: Sighting): string[] {
  const { code, steps, of, resource } = change;
  if (resource.kind === "CustomResourceDefinition" && steps.includes("openAPIV3Schema"))
    return [`schema of ${resource.name}`];
  const last = steps.at(-1);
  const name = typeof last === "object" ? last.label : typeof last === "string" && last;
  const isWhole = steps.length === 0 && of === "value";
  const lines = (["old", "new"] as const).map((age) => {
    const { site } = sighting[age];
    return (
      (isWhole || change[age] !== undefined) &&
      site && [site.template, site.generated?.line, isWhole && site.caller]
    );
  });
  const byLine = JSON.stringify([
    code,
    of,
    name,
    lines,
    (of === "lines" || typeof last === "number") && !change.old !== !change.new && change.edit,
  ]);
  const byValue = JSON.stringify([code, of, name, change.old, change.new]);
  return (isWhole ? [byLine] : [byLine, byValue]).map(general);
}
