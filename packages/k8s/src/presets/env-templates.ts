import {
  define,
  type Expr,
  each,
  entry,
  fn,
  leaf,
  merge,
  type Ref,
  str,
  type Text,
  when,
} from "@helmgen/template";
import type { IEnvVar } from "kubernetes-models/v1";
import type { Variables } from "./env-layer.js";

/** The `value` or the `valueFrom` of an entry, for one of the installer's variables. */
export function valueFields(value: Expr<unknown>): Expr<object> {
  const template = define(
    "envValue",
    { value: leaf<unknown>({ type: ["string", "number", "boolean", "object"] }) },
    (args) =>
      when(fn.kindIs(args.value, "map"), { valueFrom: args.value }, { value: str`${args.value as Text}` }),
    { description: "The source of a variable, or its value as text." },
  );
  return template({ value });
}

const ENTRY = {
  type: "object",
  properties: { name: { type: "string" }, value: {}, valueFrom: { type: "object" } },
  required: ["name"],
};

/** A list of entries as a map of variables. */
export function byName(list: Expr<IEnvVar[]>): Expr<Variables> {
  const template = define(
    "envByName",
    { entries: leaf<IEnvVar[]>({ type: "array", items: ENTRY }) },
    ({ entries }) =>
      each(entries, ({ name, value, valueFrom }) => entry(name, when(valueFrom, valueFrom, str`${value}`))),
    { description: "The last value or source that .entries have for each name." },
  );
  return template({ entries: list }) as Expr<Variables>;
}

/** The names in a list of entries. */
export function namesOf(list: Expr<IEnvVar[]>): Ref<string[]> {
  const template = define(
    "envNames",
    { entries: leaf<IEnvVar[]>({ type: "array", items: ENTRY }) },
    ({ entries }) => each(entries, ({ name }) => name),
    { description: "The names of .entries, in order." },
  );
  return template({ entries: list }) as Ref<string[]>;
}

/** The variables of both maps, where the later one wins. */
export function overridden(earlier: Expr<Variables>, later: Expr<Variables>): Expr<Variables> {
  const template = define(
    "envJoined",
    { earlier: {}, later: {} },
    (args) => merge(args.earlier, args.later),
    {
      description: "The variables of .earlier and .later, where .later wins.",
    },
  );
  return template({ earlier, later }) as Expr<Variables>;
}
