import { type Expr, each, eq, fn, type Optional, omitEmpty, when } from "@helmgen/template";
import { expectFields, read, type Settings } from "../input.js";
import { type Labels, metadataOf, type Owner, serviceNameOf } from "./owner.js";

/** The Gateway API's routes to a Service. */
export interface HttpRoute {
  enabled?: boolean;
  annotations?: Labels;
  parentRefs:
    | {
        name: string;
        namespace?: string;
        sectionName?: string;
        port?: number;
        group?: string;
        kind?: string;
      }[]
    | undefined;
  hostnames?: string[];
  rules?: Rule[];
}

interface Rule {
  name?: string;
  matches?: object[];
  filters?: object[];
  timeouts?: { request?: string; backendRequest?: string };
  /** In place of the Service. A redirect needs `[]`. */
  backendRefs?: object[];
}

/**
 * An HTTPRoute to a port of the owner's Service, where it is enabled. Without rules, it takes every request there. A
 * rule with `backendRefs` leads to those instead.
 *
 * @example k8s.httpRoute(app, ports.number("http"), values.httpRoute)
 */
export function httpRoute(
  owner: Owner,
  port: number | Expr<number>,
  settings: Settings<HttpRoute>,
): Optional<object> {
  expectFields("httpRoute", settings, "parentRefs");
  const { enabled = true, annotations, parentRefs, hostnames, rules } = read(settings);
  const service = [{ name: serviceNameOf(owner), port, weight: 1 }];
  const toService = (rule: Expr<Rule>): object => {
    const { name, matches, filters, timeouts, backendRefs } = read(rule);
    return {
      backendRefs: backendRefs ? when(eq(backendRefs, null), service, backendRefs) : service,
      name: omitEmpty(name),
      matches: omitEmpty(matches),
      filters: omitEmpty(filters),
      timeouts: omitEmpty(timeouts),
    };
  };
  return when(enabled, {
    apiVersion: "gateway.networking.k8s.io/v1",
    kind: "HTTPRoute",
    metadata: metadataOf(owner, { annotations }),
    spec: {
      parentRefs,
      hostnames: omitEmpty(hostnames),
      rules: rules ? each(fn.coalesce(rules, [{}]) as Expr<Rule[]>, toService) : [{ backendRefs: service }],
    },
  } as object);
}
