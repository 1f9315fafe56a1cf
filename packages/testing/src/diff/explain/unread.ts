import { startsWith } from "../../data.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Change } from "../compare/changes.js";
import type { Comparison } from "../comparison.js";
import { placeOf } from "./changes.js";
import { NOWHERE } from "./findings.js";
import { versionOf } from "./lines.js";
import { valueName } from "./messages.js";
import { shownAs } from "./sightings.js";

/** A value that does nothing in this many scenarios may be one that the old chart did not read either. */
const TRIES = 3;

/**
 * Finds the values that are no longer read: the old chart renders something else with them than without, and the new one
 * does not. Such a value need not make a difference of its own, as its field may be gone or changed for all values.
 */
export async function findUnread(comparison: Comparison, scenarios: readonly Scenario[]): Promise<void> {
  const { sides, findings } = comparison;
  const tries = new Map<string, number>();
  for (const scenario of scenarios) {
    for (const setting of comparison.namedOnlyBy("old", comparison.settingsOf(scenario))) {
      const name = valueName(setting.path);
      const count = tries.get(name) ?? 0;
      if (count >= TRIES || findings.has(`old ${name}`)) continue;
      tries.set(name, count + 1);
      const effectOf = async (each: Scenario): Promise<Change | undefined> => {
        const [given, without] = await Promise.all([
          sides.old.view(each),
          sides.old.view(comparison.without(each, setting.path)),
        ]);
        return comparison
          .changes(given, without, each)
          .toSorted((a, b) => Number(!a.resource.kind) - Number(!b.resource.kind))[0];
      };
      const effect = await effectOf(scenario);
      if (!effect || !(await comparison.isIdle("new", scenario, setting))) continue;

      const old = await versionOf(sides.old, "old", effect, scenario);
      const place = placeOf(sides.old, "old", effect, old);
      const needed = await comparison.smallest(
        scenario,
        "old",
        place,
        async (each) => !!(await effectOf(each)),
      );
      const smallest = comparison.scenarioOf(needed);
      const shown = (await effectOf(smallest)) ?? effect;
      const { changes } = await comparison.outcome(smallest);
      const change = changes.find(
        ({ resource, paths }) =>
          resource.document.text === shown.resource.document.text && startsWith(shown.paths.old, paths.old),
      );
      const version = await versionOf(sides.old, "old", change ?? shown, smallest);
      const fresh = change ? await versionOf(sides.new, "new", change, smallest) : NOWHERE;
      findings.add(
        [`old ${name}`],
        { code: "VALUE_IGNORED", message: `${name} is no longer read`, scenario: smallest },
        shownAs({ old: version, new: fresh }, change ?? { ...shown, new: shown.old }),
      );
    }
  }
}
