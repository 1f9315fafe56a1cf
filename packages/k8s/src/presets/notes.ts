import { type Expr, each, eq, fallback, type Line, lines, release, str, when } from "@helmgen/template";
import { isExpression, read, type Settings } from "../input.js";
import type { HttpRoute } from "./http-route.js";
import type { Ingress } from "./ingress.js";
import { namespaceOf, type Owner, serviceNameOf } from "./owner.js";
import type { ServiceType } from "./port.js";
import type { Service } from "./service.js";

/** The settings of the resources through which the app can be reached. */
interface Access {
  readonly service?: Settings<Service>;
  readonly ingress?: Settings<Ingress>;
  readonly httpRoute?: Settings<HttpRoute>;
}

/**
 * The text of NOTES.txt: how to reach a port of the owner's Service, by the outermost way that is switched on. It
 * looks for `service`, `ingress` and `httpRoute` in `access`.
 *
 * @example notes: k8s.notes(app, ports.number("http"), values)
 */
export function notes(owner: Owner, port: number | Expr<number>, access: Access = {}): Expr<string> {
  const { service = {}, ingress, httpRoute } = read<object>(access) as Access;
  let text = throughService(owner, port, service);
  if (ingress) text = when(read(ingress).enabled ?? true, throughIngress(ingress), text);
  if (httpRoute) text = when(read(httpRoute).enabled ?? true, throughGateway(owner, httpRoute), text);
  return lines(str`Release ${release.name} is in the namespace ${release.namespace}.`, text);
}

const kubectl = (owner: Owner, command: string | Expr<string>): Expr<string> =>
  str`  kubectl --namespace ${namespaceOf(owner)} ${command}`;

function throughGateway(owner: Owner, settings: Settings<HttpRoute>): Line {
  const { hostnames } = read(settings);
  return [
    when(hostnames, [
      "The app answers at these hosts of its gateway:",
      each(hostnames, (host) => str`  ${host}`),
    ]),
    "To see whether the gateway has accepted the route:",
    kubectl(owner, str`describe httproute ${owner.fullname}`),
  ];
}

function throughIngress(settings: Settings<Ingress>): Line {
  const { hosts, tls } = read(settings);
  const urls = each(hosts, (rule) => {
    const { host, paths } = read(rule);
    return each(
      paths,
      (route) => str`  http${when(tls, "s")}://${fallback(host, "<any host>")}${read(route).path}`,
    );
  });
  return ["The app answers at:", urls];
}

function throughService(owner: Owner, port: number | Expr<number>, settings: Settings<Service>): Line {
  const { type } = read(settings);
  const name = serviceNameOf(owner);
  const is = (wanted: ServiceType): boolean | Expr<boolean> =>
    isExpression(type) ? eq(type, wanted) : type === wanted;
  return when(
    is("LoadBalancer"),
    [
      str`The app answers on port ${port} of this external IP, which may take some minutes to appear:`,
      kubectl(owner, str`get service ${name} --watch`),
    ],
    when(
      is("NodePort"),
      [
        "The app answers on every node, at the port after the colon:",
        kubectl(owner, str`get service ${name}`),
      ],
      [
        "To reach the app at http://127.0.0.1:8080, run:",
        kubectl(owner, str`port-forward service/${name} 8080:${port}`),
      ],
    ),
  );
}
