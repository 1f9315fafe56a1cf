import type { Findings } from "./scope.js";
import { isSame, pathOf, unnamed, type Value } from "./values.js";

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
  const targets = all.flatMap((each) => each.merges).map(({ target }) => target);
  const reads = all.flatMap((each) => each.reads);
  return merges.flatMap(({ name, target, sources }) => {
    const count = (values: readonly Value[]): number => values.filter((one) => isSame(one, target)).length;
    const isMergedKey = (read: Value): boolean =>
      read.kind === "field" &&
      (isSame(read.of, target) ? sources.some((map) => isWrittenWith(read.key, map)) : isMergedKey(read.of));
    // Each merge reads its target once.
    const isSeen = count(reads) > count(targets) || reads.some(isMergedKey);
    return isSeen ? [`it changes .${pathOf(target)?.join(".")} with ${name}, which is read again`] : [];
  });
}

function isWrittenWith(key: string, map: Value): boolean {
  const value = unnamed(map);
  return value.kind === "dict" && value.entries.has(key);
}
