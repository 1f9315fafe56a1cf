import { type Expr, omitEmpty, str, type Templated } from "@helmgen/template";
import type { IContainer, IPod, IPodSpec, IService } from "kubernetes-models/v1";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { type Labels, metadataOf, type Owner, type PodOwner, serviceNameOf } from "./owner.js";
import { ports as declarePorts, type NamedPort, type Ports, type ServiceType } from "./ports.js";

/** How a Service is reached. */
export interface Service {
  type?: ServiceType;
  annotations?: Labels;
  /** `None` makes it headless. */
  clusterIP?: string;
}

/**
 * The Service in front of the owner's pods.
 *
 * @example k8s.service(app, ports, values.service)
 */
export function service<Name extends string>(
  owner: PodOwner,
  ports: Ports<Name> | readonly NamedPort<Name>[],
  settings: Settings<Service> = {},
): Templated<IService> {
  expectFields("service", owner, "fullname", "selectorLabels");
  const { type, annotations, clusterIP } = read(settings);
  return resource("Service")({
    metadata: metadataOf(owner, { name: serviceNameOf(owner), annotations }),
    spec: {
      type,
      clusterIP: omitEmpty(clusterIP),
      ports: ("service" in ports ? ports : declarePorts(ports)).service(type),
      selector: owner.selectorLabels,
    },
  });
}

/** What a test pod has in place of its defaults. */
interface TestPod {
  /** Fields of its container. An `image` needs `wget`. */
  readonly container?: Settings<Partial<IContainer>>;
  /** Fields of its spec. */
  readonly spec?: Settings<Omit<IPodSpec, "containers">>;
}

/**
 * The pod that `helm test` runs: it fetches `/` from a port of the owner's Service.
 *
 * @example k8s.testPod(app, ports.number("http"))
 */
export function testPod(
  owner: Owner,
  port: number | Expr<number>,
  { container, spec }: TestPod = {},
): Templated<IPod> {
  const target = str`${serviceNameOf(owner)}:${port}`;
  // A pod's name may have 253 characters, so nothing needs cutting.
  const name = str`${owner.fullname}-test-connection`;
  return resource("Pod")({
    metadata: metadataOf(owner, { name, annotations: { "helm.sh/hook": "test" } }),
    spec: {
      containers: [
        { name: "wget", image: "busybox", command: ["wget"], args: [target], ...container } as IContainer,
      ],
      restartPolicy: "Never",
      ...spec,
    },
  });
}
