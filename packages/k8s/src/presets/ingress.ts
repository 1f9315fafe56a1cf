import {
  type Condition,
  type Expr,
  each,
  fail,
  fallback,
  merge,
  ne,
  type Optional,
  omitEmpty,
  when,
  withValue,
} from "@helmgen/template";
import type { IHTTPIngressPath, IIngress, IIngressTLS } from "kubernetes-models/networking.k8s.io/v1";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { type Labels, metadataOf, type Owner, serviceNameOf } from "./owner.js";

/** The hosts and paths that lead to a Service. */
export interface Ingress {
  enabled?: boolean;
  className?: string;
  annotations?: Labels;
  hosts:
    | { host?: string; paths?: { path?: string; pathType?: IHTTPIngressPath["pathType"] }[] }[]
    | undefined;
  tls?: IIngressTLS[];
}

/** The older way to name the class. A cluster takes both only if they agree. */
const CLASS_ANNOTATION = "kubernetes.io/ingress.class";

/**
 * An Ingress to a port of the owner's Service, where it is enabled. A path without a `pathType` gets
 * `ImplementationSpecific`.
 *
 * @example k8s.ingress(app, ports.number("http"), values.ingress)
 */
export function ingress(
  owner: Owner,
  port: number | Expr<number>,
  settings: Settings<Ingress>,
): Optional<IIngress> {
  expectFields("ingress", settings, "hosts");
  const { enabled = true, className, annotations, hosts, tls } = read(settings);
  const rules = each(hosts, (rule) => {
    const { host, paths } = read(rule);
    const routes = each(paths, (route) => {
      const { path, pathType } = read(route);
      return {
        // The API server has no default for it.
        pathType: fallback(pathType, "ImplementationSpecific"),
        path,
        backend: { service: { name: serviceNameOf(owner), port: { number: port } } },
      };
    });
    return { host, http: when(paths, { paths: routes }) };
  });
  const isOtherClass = (name: Expr<string>): Condition =>
    annotations && ne(fallback(read(annotations as Expr<Labels>)[CLASS_ANNOTATION], name), name);
  const ofClass = withValue(className, (name) =>
    when(isOtherClass(name), fail(`className and ${CLASS_ANNOTATION} differ`), { ingressClassName: name }),
  );
  const spec = merge(ofClass, {
    tls: omitEmpty(tls),
    rules: when(hosts, rules, fail("an Ingress needs hosts")),
  });
  return when(enabled, resource("Ingress")({ metadata: metadataOf(owner, { annotations }), spec }));
}
