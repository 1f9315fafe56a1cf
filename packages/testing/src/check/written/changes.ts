import type { Path } from "@helmgen/core";
import { childOf, getAt, isRecord, setAt, stepsOf } from "../../data.js";
import type { Scenario } from "../../helm/scenario.js";

/** One thing that a scenario sets. A list is one thing, and so is a map whose default has no keys. */
export interface Setting {
  /** From the top of the scenario, such as `["values", "ingress", "enabled"]`. */
  readonly path: Path;
  readonly value: unknown;
}

/** What a scenario sets that `base` does not. `defaults` are the chart's default values. */
export function settingsOf(scenario: Scenario, base: Scenario, defaults: unknown): Setting[] {
  const within = (value: unknown, preset: unknown, path: Path): Setting[] => {
    if (JSON.stringify(value) === JSON.stringify(getAt(base, path))) return [];
    if (!isRecord(value) || (path.length > 1 && stepsOf(preset).length === 0)) return [{ path, value }];
    return Object.entries(value).flatMap(([key, child]) =>
      within(child, childOf(preset, key), [...path, key]),
    );
  };
  return within(scenario, { values: defaults }, []);
}

export function scenarioOf(settings: readonly Setting[], base: Scenario): Scenario {
  return settings.reduce((scenario, { path, value }) => setAt(scenario, path, value), base);
}

const OBJECTS: Readonly<Record<string, Path>> = {
  values: ["Values"],
  release: ["Release", "Name"],
  namespace: ["Release", "Namespace"],
  isUpgrade: ["Release", "IsUpgrade"],
  kubeVersion: ["Capabilities", "KubeVersion"],
  apiVersions: ["Capabilities", "APIVersions"],
} satisfies Record<keyof Scenario, Path>;

/** The input that a setting sets. */
export function inputOf({ path: [root = "", ...keys] }: Setting): Path {
  return [...(OBJECTS[root] ?? []), ...keys];
}

/**
 * The fewest of `settings` for which `shows` holds, given that it holds for all. It finds the last that is needed by
 * bisection, and then the last before that, so the likeliest should come first. It ends early with one for
 * which `isEnough` holds.
 */
export async function fewest(
  settings: readonly Setting[],
  shows: (some: readonly Setting[]) => Promise<boolean>,
  isEnough: (needed: Setting) => boolean = () => false,
): Promise<Setting[]> {
  const needed: Setting[] = [];
  for (let enough = settings.length; enough > 0 && !(await shows(needed)); ) {
    let tooFew = 0;
    for (let step = 1; enough - tooFew > 1; step *= 3) {
      const count = Math.min(tooFew + step, (tooFew + enough) >> 1);
      if (await shows([...settings.slice(0, count), ...needed])) enough = count;
      else tooFew = count;
    }
    const last = settings[--enough] as Setting;
    needed.unshift(last);
    if (isEnough(last)) break;
  }
  return needed;
}
