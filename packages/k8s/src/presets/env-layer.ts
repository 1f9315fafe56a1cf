import { Node } from "@helmgen/core";
import { and, type Condition, type Expr, eq, ne, or, str, type Text, when } from "@helmgen/template";
import type { IEnvVarSource } from "kubernetes-models/v1";
import { isExpression, type Settings } from "../input.js";

/** Variables by name. Each is a value, or a source such as `{ secretKeyRef: { name, key } }`. */
export type Variables = Record<string, string | number | boolean | IEnvVarSource>;

/** Variables whose names the chart's source shows. */
export type Written = Readonly<Record<string, Text | Settings<IEnvVarSource>>>;

/** A variable's name. */
export type Name = string | Expr<string>;

/** Writes a variable, given the fields that its layer has for it and the condition under which it has them. */
export type Write = (name: Name, fields: unknown, isSet: Condition) => unknown;

/** Some of a container's variables. Later layers override its values. */
export interface Layer {
  /** The names that the chart's source shows. Each holds its place, also where its own value is absent. */
  readonly names?: readonly string[];
  /** Whether it gives this variable a value. */
  sets(name: Name): Condition;
  /** The `value` or `valueFrom` that it gives. */
  fieldsOf(name: Name): unknown;
  /** Calls `write` for the variables that must stand before those of all layers. */
  first(write: Write): unknown[];
  /** Calls `write` for its other variables, in order. */
  rest(write: Write): unknown[];
}

/** The layer of variables that the chart's source shows. */
export function writtenLayer(variables: Written): Layer {
  const names = Object.keys(variables).filter((name) => variables[name] != null);
  const sets = (name: Name): Condition => {
    if (typeof name !== "string")
      return names.length > 0 && or(...names.map((key) => and(eq(name, key), sets(key))));
    return names.includes(name) && (!isExpression(variables[name]) || ne(variables[name], null));
  };
  const fieldsOf = (name: Name): unknown => {
    if (typeof name !== "string") {
      const [first = "", ...others] = names;
      return others.reduce((rest, key) => when(eq(name, key), fieldsOf(key), rest), fieldsOf(first));
    }
    const value = variables[name];
    const isSource = typeof value === "object" && !isExpression(value) && !(value instanceof Node);
    return isSource ? { valueFrom: value } : { value: str`${value as Text}` };
  };
  const rest = (write: Write): unknown[] => names.map((name) => write(name, fieldsOf(name), sets(name)));
  return { names, sets, fieldsOf, first: () => [], rest };
}
