import type { HelmgenError } from "@helmgen/core";
import type { Warn } from "../checks/warn.js";
import { ChartError } from "../errors.js";
import type { TemplateFile } from "../loader/templates.js";
import { callsIn, type Definition, definitionsIn, type Mention } from "./find.js";
import { byPrecedence, meantIn } from "./scope.js";
import { type Clash, SharedName } from "./shared-name.js";
import { numberVariants } from "./variants.js";

/**
 * Gives different named templates of one name different names, and returns the files that change, by path.
 *
 * Helm keeps the named templates of a chart and all its subcharts in one table, so of two versions of a library one
 * would serve every caller. Each call is resolved here as its author means it. Where Helm might resolve one otherwise,
 * one variant of the template keeps the name, and each other is renamed together with the calls that mean it. A name
 * whose definitions are all alike, or that nothing calls, stays as it is.
 */
export function separateDefinitions(templates: readonly TemplateFile[], warn: Warn): Map<string, string> {
  const defining = templates.filter(({ source }) => /\b(?:define|block)\b/.test(source));
  const definitions = defining.length > 1 ? defining.flatMap(definitionsIn).sort(byPrecedence) : [];
  const byName = groupBy(definitions, ({ name }) => name.value);
  if (byName.size === definitions.length) return new Map();

  const calls = groupBy(
    templates.flatMap((file) => callsIn(file)),
    ({ name }) => name.value,
  );
  const variants = numberVariants(definitions, ({ file, name }) =>
    meantIn(file.chart, byName.get(name.value) ?? []),
  );
  const sharedNames = [...byName]
    .filter(([, same]) => new Set(same.map((each) => variants.get(each))).size > 1)
    .map(([name, same]) => new SharedName(name, same, calls.get(name) ?? [], variants));

  if (warn)
    for (const warning of warnings(sharedNames.flatMap((shared) => shared.clashes(templates)))) warn(warning);
  const renames = sharedNames.flatMap((shared) => [...shared.renames()]);
  const names = newNames(
    new Set(renames.map(([, variant]) => variant)),
    new Set([...byName.keys(), ...calls.keys()]),
  );
  const edits = renames.map(([mention, variant]) => ({ ...mention, replacement: names.get(variant) }));
  return new Map(
    [...groupBy(edits, ({ file }) => file)].map(([file, own]) => [file.fullPath, edited(file, own)]),
  );
}

/** `db.image` in charts/cart/charts/db becomes `cart.db.image`. */
function newNames(variants: Iterable<Definition>, taken: Set<string>): Map<Definition, string> {
  const names = new Map<Definition, string>();
  for (const variant of variants) {
    const { value } = variant.name;
    const charts = variant.file.chart.place.filter((_, index) => index % 2 === 1);
    const prefix = charts.length > 1 && value.startsWith(`${charts.at(-1)}.`) ? charts.slice(0, -1) : charts;
    const base = [...prefix, value].join(".");
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}.${count}`;
    taken.add(name);
    names.set(variant, name);
  }
  return names;
}

function edited(
  { source }: TemplateFile,
  edits: readonly (Mention & { replacement: string | undefined })[],
): string {
  return edits
    .flatMap(({ name: { position }, replacement }) => (position ? { ...position, replacement } : []))
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, replacement }) =>
        text.slice(0, start) + JSON.stringify(replacement) + text.slice(end),
      source,
    );
}

/** One warning for each pair of files, as two versions of a library may differ in dozens of templates. */
function warnings(clashes: readonly Clash[]): HelmgenError[] {
  const filesOf = ({ meant, other }: Clash): string =>
    [...new Set([meant.file.fullPath, other.file.fullPath])].sort().join(" and ");
  return [...groupBy(clashes, filesOf)].map(([files, own]) => {
    const names = [...new Set(own.map(({ meant }) => JSON.stringify(meant.name.value)))].join(", ");
    const reason = `${files} define ${names} differently, and Helm may use either in place of the other; rename one, or use one version`;
    return new ChartError("DEFINED_TWICE", reason);
  });
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
