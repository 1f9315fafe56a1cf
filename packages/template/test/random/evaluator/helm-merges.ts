import { isTrue, Mapping, NO_DEFAULT, UNCLEAR, unspecified } from "./model.js";

/** Helm's `merge` and `mergeOverwrite`. `replaces` says whether an entry gives way to a later one. */
export function mergeAsHelm(parts, replaces) {
  const maps = parts.map((part) => (part instanceof Mapping ? part : new Mapping()));
  const result = new Mapping();
  for (const map of maps) {
    if (map.doubtful.size > 0) unspecified("whether an absent collection gives a key");
    for (const [key, value] of map.entries) {
      const earlier = result.entries.get(key);
      result.entries.set(key, earlier === undefined ? value : meet(earlier, value, replaces));
    }
    for (const [key, preset] of map.defaults)
      result.defaults.set(key, (result.defaults.get(key) ?? preset) === preset ? preset : UNCLEAR);
  }
  for (const key of maps.flatMap((map) => [...map.nulls])) {
    if (result.entries.has(key)) unspecified("whether Helm hands a null on to its own merge");
    // A default meets a null as an entry does.
    if (result.defaults.has(key) && result.defaults.get(key) !== NO_DEFAULT)
      result.defaults.set(key, UNCLEAR);
    result.nulls.add(key);
    result.undeclaredNulls.add(key);
  }
  return result;
}

function meet(earlier, later, replaces) {
  if (earlier.wasMissing || later.wasMissing) unspecified("whether a missing collection hides an entry");
  if (earlier instanceof Mapping && later instanceof Mapping) return mergeAsHelm([earlier, later], replaces);
  if ((earlier instanceof Mapping && earlier.nulls.size > 0) || later instanceof Mapping)
    unspecified("what Helm makes of a map and another value under one key");
  return replaces(earlier) ? later : earlier;
}

export const HELM_MERGES = {
  merge: (...parts) => mergeAsHelm(parts, (earlier) => !isTrue(earlier)),
  mergeOverwrite: (...parts) => mergeAsHelm(parts, () => true),
};
