import { mapping } from "@helmgen/core";
import { and, type Condition, not, or, type Templated, when } from "@helmgen/template";
import { neverEmpty } from "@helmgen/template/internal";
import type { IEnvVar } from "kubernetes-models/v1";
import { isExpression } from "../input.js";
import { type GivenVariables, setsAny, withGivenLayer } from "./env-given.js";
import { type Layer, type Write, type Written, writtenLayer } from "./env-layer.js";

type Source = Written | GivenVariables;
type Entry = Extract<Templated<IEnvVar[]>, readonly unknown[]>[number];

/**
 * A container's `env`, from maps of variables and the installer's lists of entries. Each name is printed once, in the
 * place where it first stands and with the value that it is given last. Every value becomes a string, and a null one
 * is left out.
 *
 * @example env: k8s.env({ POD: { fieldRef: { fieldPath: "metadata.name" } } }, values.env, values.extraEnv)
 */
export function env(...sources: readonly Source[]): Entry[] {
  const entries = entriesOf(sources, []) as Entry[];
  const tests = sources.flatMap(testsOf);
  if (!sources.some(isExpression) || tests.includes(true)) return entries;
  // The loops share the variables out among them, which the compiler would take for filters that may leave none.
  return [...(when(or(...tests), neverEmpty(entries)) as unknown as Entry[])];
}

/** Conditions of which one holds where a source gives any variable a value. */
function testsOf(source: Source): Condition[] {
  if (isExpression(source)) return [setsAny(source as GivenVariables)];
  const { names = [], sets } = writtenLayer(source);
  return names.map(sets);
}

/** Makes layers of the sources from the left. A run of expressions is one layer, in whose variable the rest stands. */
function entriesOf(sources: readonly Source[], layers: readonly Layer[]): unknown[] {
  const [next, ...others] = sources;
  if (next === undefined) return [...writeAll(layers, "first"), ...writeAll(layers, "rest")];
  if (!isExpression(next)) return entriesOf(others, [...layers, writtenLayer(next)]);

  const end = sources.findIndex((source) => !isExpression(source));
  const run = sources.slice(0, end < 0 ? undefined : end) as GivenVariables[];
  const written = [...new Set(layers.flatMap(({ names = [] }) => names))];
  return withGivenLayer(run, written, (layer) => entriesOf(sources.slice(run.length), [...layers, layer]));
}

function writeAll(layers: readonly Layer[], part: "first" | "rest"): unknown[] {
  return layers
    .flatMap((layer, index) => layer[part](writer(layers.slice(0, index), layers.slice(index + 1))))
    .filter((entry) => entry !== undefined);
}

/** Writes a variable that no earlier layer has, with the value of the last layer that sets it. */
function writer(earlier: readonly Layer[], later: readonly Layer[]): Write {
  return (name, own, isSet) => {
    if (earlier.some((layer) => layer.names?.includes(name as string))) return undefined;
    // A layer from the values leaves out the written names before it by itself.
    const unwritten = earlier.filter((layer) => !layer.names);
    const setters = later.filter((layer) => layer.sets(name) !== false);
    const fields = setters.reduce(
      (others, layer) => when(layer.sets(name), layer.fieldsOf(name), others),
      own,
    );
    return when(
      and(
        ...unwritten.map((layer) => not(layer.sets(name))),
        typeof name === "string" && isSet !== true
          ? or(isSet, ...setters.map((layer) => layer.sets(name)))
          : isSet,
      ),
      mapping().add("name", name).append(fields),
    );
  };
}
