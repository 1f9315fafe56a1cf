import type { AnyValues } from "../typing/shape.js";
import type { ValuesRoot } from "./define-values.js";
import { isRecord } from "./keywords.js";
import type { Leftover } from "./leftovers.js";
import type { Fields } from "./members.js";
import { plainData } from "./plain.js";
import { findLeftovers, type Unions } from "./unions.js";

// Helm lays a parent's values.yaml over that of its subchart, and shows the result to both. So the default of a union
// in either leaves keys over in the other.

/** Among the options of a `Compiler` and of `valuesSchema()`: the chart's `Relatives`. */
export const RELATIVES: unique symbol = Symbol.for("helmgen.template.relatives");

/** What the charts above and below one have to do with its values. */
export interface Relatives {
  /** What the charts above give it by default, once for each alias that it has. */
  readonly presets: readonly Fields[];
  /** The values of its subcharts, by their keys. */
  readonly subcharts: readonly (readonly [key: string, values: AnyValues])[];
}

export function relativesIn(options: object): Relatives {
  return (options as { [RELATIVES]?: Relatives })[RELATIVES] ?? { presets: [], subcharts: [] };
}

/** As Helm lays values over one another. */
function overlay(base: unknown, top: unknown): unknown {
  if (!isRecord(base) || !isRecord(top)) return top === undefined ? base : top;
  const [below, above] = [new Map(Object.entries(base)), new Map(Object.entries(top))];
  const keys = [...new Set([...below.keys(), ...above.keys()])].filter((key) => above.get(key) !== null);
  return Object.fromEntries(keys.map((key) => [key, overlay(below.get(key), above.get(key))]));
}

/** What a chart with the defaults `tree`, and the charts above it, give the subchart under `key`. */
export function presetsUnder(
  key: string,
  tree: ValuesRoot["tree"] | undefined,
  presets: readonly Fields[],
): Fields[] {
  const node = tree?.get(key);
  const own = node && plainData(node, [key]);
  const all = presets.length > 0 ? presets.map((preset) => overlay(own, preset[key])) : [own];
  return all.map((preset) => (isRecord(preset) ? preset : {}));
}

/** The schema of some values with the leftovers of `presets` marked too, and those leftovers. */
export function inheritedUnions(values: ValuesRoot, presets: readonly Fields[]): Omit<Unions, "warnings"> {
  let { schema } = values;
  const leftovers = new Map<string, Leftover>();
  for (const preset of presets.filter((given) => Object.keys(given).length > 0)) {
    const found = findLeftovers(schema, overlay(plainData(values.tree, []), preset), true);
    schema = found.schema;
    for (const leftover of found.leftovers) {
      const member = memberOf(leftover);
      const keys = new Set([...(leftovers.get(member)?.keys ?? []), ...leftover.keys]);
      leftovers.set(member, { ...leftover, keys: [...keys] });
    }
  }
  return { schema, leftovers: [...leftovers.values()] };
}

/** Those of `leftovers` with a key that `known` does not have for the same member. */
export function beyond(leftovers: readonly Leftover[], known: readonly Leftover[]): Leftover[] {
  return leftovers.filter(
    (one) =>
      !known.some(
        (other) => memberOf(other) === memberOf(one) && one.keys.every((key) => other.keys.includes(key)),
      ),
  );
}

function memberOf({ path, sign }: Leftover): string {
  return JSON.stringify([path, sign]);
}
