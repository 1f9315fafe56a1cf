import { diffArrays } from "diff";
import { childOf, isRecord } from "../../data.js";

/** The same item in two lists, by its index in each. */
export interface Match {
  readonly old: number | undefined;
  readonly new: number | undefined;
  /** Such as `name=http`, if the items have names. */
  readonly label?: string;
}

/** The keys that tell the items of Kubernetes' lists apart, the likeliest first. */
const IDENTITIES = [
  "mountPath",
  "name",
  "containerPort",
  "port",
  "host",
  "path",
  "key",
  "ip",
  "alert",
  "record",
];

/** Finds each item of one list in the other: by its name, or else among the items that are in the same order. */
export function matchItems(old: readonly unknown[], fresh: readonly unknown[]): Match[] {
  const identity = IDENTITIES.find((key) => identifies(key, old) && identifies(key, fresh));
  if (identity === undefined) return aligned(old.map(fingerprint), fresh.map(fingerprint));

  const [before, after] = [old, fresh].map((list) =>
    list.map((item) => `${identity}=${childOf(item, identity)}`),
  ) as [string[], string[]];
  // An item that is alone in giving way to another was renamed, if more than its name was there to compare.
  const renamed = aligned(before, after).filter(
    ({ old: from, new: to }) =>
      from !== undefined &&
      to !== undefined &&
      !after.includes(before[from] as string) &&
      !before.includes(after[to] as string) &&
      fingerprint({ ...(old[from] as object), [identity]: null }) ===
        fingerprint({ ...(fresh[to] as object), [identity]: null }),
  );
  const kept = before.map((label, index) => {
    const found = after.indexOf(label);
    return { old: index, new: found < 0 ? renamed.find((match) => match.old === index)?.new : found, label };
  });
  const added = after.flatMap((label, index) =>
    kept.some((match) => match.new === index) ? [] : { old: undefined, new: index, label },
  );
  return [...kept, ...added];
}

function identifies(key: string, list: readonly unknown[]): boolean {
  const names = list.map((item) => childOf(item, key));
  const isName = (name: unknown): boolean => typeof name === "string" || typeof name === "number";
  return list.every(isRecord) && names.every(isName) && new Set(names).size === names.length;
}

/** Pairs equal items along the longest common subsequence, and the others with those that stand in their place. */
export function aligned<T>(old: readonly T[], fresh: readonly T[]): Match[] {
  const matches: Match[] = [];
  let [from, to, removed, added] = [0, 0, 0, 0];
  const flush = (): void => {
    for (let step = 0; step < Math.max(removed, added); step++)
      matches.push({
        old: step < removed ? from + step : undefined,
        new: step < added ? to + step : undefined,
      });
    [from, to, removed, added] = [from + removed, to + added, 0, 0];
  };
  for (const part of diffArrays([...old], [...fresh])) {
    if (!part.added && !part.removed) flush();
    if (!part.added) removed += part.count;
    if (!part.removed) added += part.count;
    if (!part.added && !part.removed) flush();
  }
  flush();
  return matches;
}

/** The same for data that differs only in the order of its keys, and in nulls. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part) => {
    if (!isRecord(part)) return part;
    const keys = Object.keys(part).filter((key) => part[key] !== null);
    return Object.fromEntries(keys.sort().map((key) => [key, part[key]]));
  });
}
