import type { HelmFunction } from "./entry.js";
import { entryOf } from "./expose.js";
import * as fn from "./index.js";
import * as primitives from "./primitives.js";

let table: ReadonlyMap<string, HelmFunction> | undefined;

/** The entry for a function by Helm's name for it. Of several that call one function, the first speaks for all. */
export function helmFunction(name: string): HelmFunction | undefined {
  table ??= new Map(
    [...Object.values(primitives), ...Object.values(fn).flatMap((exposed) => entryOf(exposed) ?? [])]
      .flatMap((entry) => (entry.fractional ? [entry, entry.fractional] : entry))
      .reverse()
      .map((entry) => [entry.name, entry]),
  );
  return table.get(name);
}
