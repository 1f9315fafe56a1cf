import { Node } from "@helmgen/core";
import {
  and,
  type Expr,
  each,
  eq,
  fn,
  ne,
  or,
  str,
  type Templated,
  type Text,
  when,
} from "@helmgen/template";
import type { IEnvVar, IEnvVarSource } from "kubernetes-models/v1";
import { isExpression, type Settings } from "../input.js";

/** Variables by name. Each is a value, or a source such as `{ secretKeyRef: { name, key } }`. */
export type Variables = Record<string, string | number | boolean | IEnvVarSource>;

type Written = Readonly<Record<string, Text | Settings<IEnvVarSource>>>;
type Entry = Extract<Templated<IEnvVar[]>, readonly unknown[]>[number];

/**
 * A container's `env`, from maps of variables. Every value becomes a string, a null one is left out, and a later map
 * wins.
 *
 * @example env: [...k8s.env({ POD: { fieldRef: { fieldPath: "metadata.name" } } }, values.env), ...values.extraEnv]
 */
export function env(...maps: readonly (Written | Expr<Variables | undefined>)[]): Entry[] {
  return maps.flatMap((map, index): unknown[] => {
    const later = maps.slice(index + 1);
    const isLast = (name: string | Expr<string>): Expr<boolean> =>
      and(...later.map((other) => lacks(other, name)));
    if (isExpression(map)) {
      return [
        each(map as Expr<Variables>, (value, name) =>
          when(and(isLast(name), ne(value, null)), given(name, value)),
        ),
      ];
    }
    return Object.entries(map).map(([name, value]) => when(isLast(name), written(name, value)));
  }) as Entry[];
}

function lacks(map: Written | Expr<unknown>, name: string | Expr<string>): boolean | Expr<boolean> {
  if (isExpression(map)) return eq(fn.get(map as Expr<Variables>, name), null);
  if (typeof name === "string") return isExpression(map[name]) ? eq(map[name], null) : map[name] == null;
  return and(...Object.keys(map).map((key) => or(ne(name, key), lacks(map, key))));
}

function given(name: Expr<string>, value: Expr<Variables[string]>): unknown {
  return when(fn.kindIs(value, "map"), { name, valueFrom: value }, { name, value: str`${value as Text}` });
}

function written(name: string, value: Written[string]): unknown {
  if (value === undefined || value === null) return undefined;
  if (isExpression(value)) return when(ne(value, null), { name, value: str`${value as Text}` });
  const isSource = typeof value === "object" && !(value instanceof Node);
  return isSource ? { name, valueFrom: value } : { name, value: str`${value}` };
}
