import type { Findings } from "./scope.js";
import { pathOf, unnamed, type Value } from "./values.js";

// `merge .Values.a .Values.b` changes `.Values.a` for all that Helm renders after it, and `fn.merge()` changes nothing.

/** A merge into one of the chart's values. */
export interface ValuesMerge {
  readonly name: string;
  readonly target: Value;
  readonly sources: readonly Value[];
}

/** Why a unit's merges keep it from being converted: something in `all` units would see what they change. */
export function obstaclesOfMerges({ merges }: Findings, all: readonly Findings[]): string[] {
  if (merges.length === 0) return [];
  const targets = new Set(all.flatMap((each) => each.merges).map(({ target }) => target));
  const reads = all.flatMap((each) => each.reads).filter((read) => !targets.has(read));
  return merges.flatMap(({ name, target, sources }) => {
    const path = pathOf(target) ?? [];
    const isSeen = reads.some((read) => {
      const steps = pathOf(read);
      if (!steps || path.some((step, index) => steps[index] !== step)) return false;
      const key = steps[path.length];
      return key === undefined || sources.some((source) => isWrittenWith(key, source));
    });
    return isSeen ? [`it changes .${path.join(".")} with ${name}, which is read again`] : [];
  });
}

function isWrittenWith(key: string, map: Value): boolean {
  const value = unnamed(map);
  return value.kind === "dict" && value.entries.has(key);
}
