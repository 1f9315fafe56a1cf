import { Node } from "@helmgen/core";
import { merge, type Templated } from "@helmgen/template";
import { K8sError } from "../errors.js";
import { isExpression, type Settings } from "../input.js";
import { API_VERSIONS, CLUSTER_SCOPED } from "./api-versions.js";
import type { Kinds } from "./kinds.js";

interface Typed {
  readonly apiVersion: string;
  readonly kind: string;
}

/** What the author of a resource writes. */
export type Body<T> = Settings<Omit<T, keyof Typed | "status">>;

/**
 * The function that makes resources of a built-in kind, with their `apiVersion` and `kind` filled in and their fields
 * checked by the compiler. `apiVersion` takes the place of the stable one, whose fields still apply.
 *
 * @example k8s.resource("ConfigMap")({ metadata: app.metadata(), data: { mode: values.mode } })
 */
export function resource<Kind extends keyof Kinds>(
  kind: Kind,
  apiVersion?: Templated<string>,
): (body: Body<Kinds[Kind]>) => Templated<Kinds[Kind]> {
  // The body has a call of its own: while TypeScript infers `Kind`, a when() or each() in it would not learn its type.
  if (Object.hasOwn(API_VERSIONS, kind)) {
    return (body) =>
      typed(apiVersion ?? API_VERSIONS[kind], kind, CLUSTER_SCOPED.has(kind) ? withoutNamespace(body) : body);
  }
  const reason = `"${kind}" is no built-in kind; check its spelling, or declare it with customResource()`;
  throw new K8sError("UNKNOWN_KIND", reason);
}

/**
 * Declares any other kind from its published type, and returns the function that makes its resources.
 *
 * @example const monitor = k8s.customResource<IServiceMonitor>("monitoring.coreos.com/v1", "ServiceMonitor");
 */
export function customResource<T extends Typed>(
  apiVersion: T["apiVersion"] | Exclude<Templated<string>, string>,
  kind: T["kind"],
): (body: Body<T>) => Templated<T> {
  return (body) => typed(apiVersion, kind, body);
}

/** `app.metadata()` cannot know the kind that it is for. */
function withoutNamespace(body: object): object {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !isExpression(value) && !(value instanceof Node);
  if (!isPlain(body) || !isPlain(body.metadata)) return body;
  return { ...body, metadata: { ...body.metadata, namespace: undefined } };
}

function typed<T>(apiVersion: Templated<string>, kind: string, body: object): T {
  const head = { apiVersion, kind };
  // The first spread gives the two keys their place, and the last their values.
  return (
    isExpression(body) || body instanceof Node ? merge(body, head) : { ...head, ...body, ...head }
  ) as T;
}
