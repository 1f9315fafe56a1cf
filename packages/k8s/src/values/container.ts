import { type Group, group, type Leaf } from "@helmgen/template";
import type { IEnvVar, IResourceRequirements, ISecurityContext, IVolumeMount } from "kubernetes-models/v1";
import { expectFields } from "../input.js";
import type { Contents } from "../presets/config.js";
import type { Variables } from "../presets/env.js";
import type { Image } from "../presets/image.js";
import {
  closed,
  type Leaves,
  listOf,
  nullable,
  OBJECT,
  OBJECTS,
  oneOf,
  optional,
  TEXT,
  value,
} from "./schemas.js";

const NAME = { type: "string" };
const SCALARS = ["string", "number", "boolean", "null"];

/** For `k8s.image()`. It needs a `repository`, from the chart or from its pack. */
export function image(defaults: Partial<Image> = {}): Group<Leaves<Image>> {
  expectFields("values.image", defaults, "repository");
  const { registry, repository = "", pullPolicy = "IfNotPresent", tag = "", digest } = defaults;
  const DIGEST = { ...TEXT, pattern: "^([a-z0-9]+:[a-f0-9]{32,})?$" };
  return group(
    {
      registry: optional("The registry's host, if the repository does not name it.", TEXT, registry),
      repository: value("The image's name.", { type: "string", minLength: 1 }, repository),
      pullPolicy: optional("When a node pulls it.", oneOf("Always", "IfNotPresent", "Never"), pullPolicy),
      tag: optional("Empty for the chart's appVersion.", { type: ["string", "number", "null"] }, tag),
      digest: optional("Pins the image's content, as in sha256:….", DIGEST, digest),
    },
    { description: "The container's image." },
  );
}

/** For `k8s.env()`. */
export function env(defaults: Variables = {}): Leaf<Variables> {
  const source = closed({
    secretKeyRef: OBJECT,
    configMapKeyRef: OBJECT,
    fieldRef: OBJECT,
    resourceFieldRef: OBJECT,
  });
  const description = "Environment variables by name. Each is a value, or a source such as secretKeyRef.";
  return value(
    description,
    { ...OBJECT, additionalProperties: { ...source, type: [...SCALARS, "object"] } },
    defaults,
  );
}

/** Entries to spread into a container's `env`. */
export function extraEnv(defaults: IEnvVar[] = []): Leaf<IEnvVar[]> {
  const entry = closed({ name: NAME, value: TEXT, valueFrom: OBJECT }, "name");
  return value("More entries for the container's env, as Kubernetes has them.", listOf(entry), defaults);
}

/** For `k8s.configMap()` and `k8s.secret()`. */
export function config(defaults: Contents = {}): Leaf<Contents> {
  const keys = { pattern: "^[A-Za-z0-9_.-]+$", maxLength: 253 };
  const schema = { ...OBJECT, propertyNames: keys, additionalProperties: { type: SCALARS } };
  return value("Settings by key. A change restarts the pods.", schema, defaults);
}

/** A container's `resources`. */
export function resources(defaults: IResourceRequirements = {}): Leaf<IResourceRequirements | undefined> {
  const amounts = { ...OBJECT, additionalProperties: { type: ["string", "number", "null"] } };
  const schema = nullable(closed({ limits: amounts, requests: amounts, claims: OBJECTS }));
  return optional("The container's requests and limits, as in limits: { memory: 128Mi }.", schema, defaults);
}

/** A container's `securityContext`. */
export function securityContext(defaults: ISecurityContext = {}): Leaf<ISecurityContext> {
  return value("The container's security context, as in runAsNonRoot: true.", OBJECT, defaults);
}

/** A container's `volumeMounts`. */
export function volumeMounts(defaults: IVolumeMount[] = []): Leaf<IVolumeMount[]> {
  const mount = { type: "object", required: ["name", "mountPath"] };
  return value(
    "Where the container mounts the volumes, each with a name and a mountPath.",
    listOf(mount),
    defaults,
  );
}
