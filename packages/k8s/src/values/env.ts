import type { JsonSchema, Leaf } from "@helmgen/template";
import { DATA_KEY, DNS_SUBDOMAIN } from "@helmgen/template/internal";
import type { IEnvVar } from "kubernetes-models/v1";
import type { Variables } from "../presets/env-layer.js";
import { value } from "./declare.js";
import { nameOf } from "./kubernetes.js";
import { closed, FILLED, having, listOf, OBJECT, SCALARS, TEXT, where } from "./schemas.js";

/** Printable ASCII, without `=`. */
const NAME = { type: "string", pattern: "^[ -<>-~]+$" };

const KEY_REF = { ...OBJECT, ...having({ name: nameOf(DNS_SUBDOMAIN), key: nameOf(DATA_KEY) }) };

const SOURCES = {
  secretKeyRef: KEY_REF,
  configMapKeyRef: KEY_REF,
  fieldRef: { ...OBJECT, ...having({ fieldPath: FILLED }) },
  resourceFieldRef: { ...OBJECT, ...having({ resource: FILLED }) },
};

/** A map has exactly one of these keys. */
function oneSource(keys: readonly string[]): JsonSchema {
  return where({}, { oneOf: keys.map((key) => having({ [key]: {} })) });
}

/** The values for `k8s.env()`. */
export function env(defaults: Variables = {}): Leaf<Variables> {
  const variable = { ...closed(SOURCES), type: [...SCALARS, "object"], ...oneSource(Object.keys(SOURCES)) };
  const description = "Environment variables by name. Each is a value, or a source such as secretKeyRef.";
  return value(description, { ...OBJECT, propertyNames: NAME, additionalProperties: variable }, defaults);
}

/** Entries for `k8s.env()`, which keep their order. */
export function extraEnv(defaults: IEnvVar[] = []): Leaf<IEnvVar[]> {
  const valueFrom = { ...OBJECT, properties: SOURCES, ...oneSource([...Object.keys(SOURCES), "fileKeyRef"]) };
  const entry = {
    ...closed({ name: NAME, value: TEXT, valueFrom }, "name"),
    ...where({ valueFrom: {} }, { properties: { value: { enum: ["", null] } } }),
  };
  return value("More entries for the container's env, as Kubernetes has them.", listOf(entry), defaults);
}
