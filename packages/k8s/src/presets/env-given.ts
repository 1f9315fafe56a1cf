import {
  and,
  bind,
  type Condition,
  type Expr,
  each,
  fallback,
  fn,
  merge,
  ne,
  not,
  str,
} from "@helmgen/template";
import { termOf } from "@helmgen/template/internal";
import type { IEnvVar } from "kubernetes-models/v1";
import { read } from "../input.js";
import type { Layer, Name, Variables, Write } from "./env-layer.js";
import { byName, namesOf, overridden, valueFields } from "./env-templates.js";

/** A map or a list of variables that Helm works out. */
export type GivenVariables = Expr<Variables | undefined> | Expr<IEnvVar[] | undefined>;

type Loop = (body: (name: Expr<string>, value: Expr<unknown>) => unknown) => unknown;

/** Calls `use` with one layer for `sources`. It has no entries for the `written` names, which stand before it. */
export function withGivenLayer(
  sources: readonly GivenVariables[],
  written: readonly string[],
  use: (layer: Layer) => unknown[],
): unknown[] {
  const maps = sources.map((source) => (isList(source) ? byName(source) : (source as Expr<Variables>)));
  const entries: unknown = bind("env", fallback(maps.reduce(overridden), {}), (joined) => {
    const variables = joined as Expr<Variables>;
    if (!sources.some(isList)) {
      const others = (written.length > 0 ? fn.omit(variables, ...written) : variables) as Expr<Variables>;
      return use(layerOf(variables, (body) => each(others, (value, name) => body(name, value)), variables));
    }
    // A list is in the installer's order already, so only a map or an override can refer to what is below it.
    const referrers = [
      ...sources.filter((source) => !isList(source)),
      ...(written.length > 0 ? [fn.pick(variables, ...written)] : []),
    ];
    const order = fn.uniq(
      sources.flatMap((source) => [
        ...(isList(source) ? namesOf(source) : fn.keys(source as Expr<Variables>)),
      ]),
    );
    return bind("names", written.length > 0 ? fn.without(order, ...written) : order, (names) =>
      use(
        layerOf(
          variables,
          (body) => each(names as Expr<string[]>, (name) => body(name, fn.get(variables, name))),
          referrers,
        ),
      ),
    );
  });
  return [...(entries as unknown[])];
}

/** Whether a source gives any variable a value. */
export function setsAny(source: GivenVariables): Condition {
  // A merge has no null entries.
  return isList(source) ? source : merge(source as Expr<Variables>);
}

function isList(source: GivenVariables): source is Expr<IEnvVar[]> {
  return termOf(source)?.type.kind === "list";
}

/**
 * Kubernetes expands `$(NAME)` only from the variables above it, and Helm gives a map's keys in alphabetical order. So
 * a variable that `referrers` name goes first, unless it refers to another itself, which may be one of the chart's.
 */
function layerOf(variables: Expr<Variables>, loop: Loop, referrers: unknown): Layer {
  const goesFirst = (name: Expr<string>, value: Expr<unknown>): Expr<boolean> =>
    and(fn.contains(fn.toJson(referrers), str`$(${name})`), not(fn.contains(fn.toJson(value), "$(")));
  const those = (test: (isFirst: Condition) => Condition) => (write: Write) => [
    loop((name, value) =>
      bind("goesFirst", goesFirst(name, value), (isFirst) =>
        write(name, valueFields(value), and(ne(value, null), test(isFirst))),
      ),
    ),
  ];
  const find = (name: Name): Expr<unknown> =>
    (typeof name === "string" && read(variables)[name]) || fn.get(variables, name);
  return {
    sets: (name) => ne(find(name), null),
    fieldsOf: (name) => valueFields(find(name)),
    first: those((isFirst) => isFirst),
    rest: those(not),
  };
}
