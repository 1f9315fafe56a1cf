import type { Comparison } from "../comparison.js";
import { describe } from "./messages.js";
import { idsOf, sightingOf } from "./sightings.js";

/** Compares what is in the charts' crds/ folders, which is the same under all values. */
export async function compareCrds(comparison: Comparison): Promise<void> {
  const { sides, base, findings } = comparison;
  const [old, fresh] = [sides.old, sides.new].map(({ crds }) => ({ resources: crds, failure: undefined }));
  for (const change of old && fresh ? comparison.changes(old, fresh, base) : []) {
    const sighting = await sightingOf(sides, change, base);
    findings.add(
      idsOf(change, sighting),
      { code: change.code, message: describe(change), scenario: base },
      sighting,
    );
  }
}
