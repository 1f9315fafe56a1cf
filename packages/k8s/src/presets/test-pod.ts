import { type Expr, str, type Templated } from "@helmgen/template";
import type { IContainer, IPod, IPodSpec } from "kubernetes-models/v1";
import { overridden, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { metadataOf, type Owner, serviceNameOf } from "./owner.js";
import { restricted } from "./pod.js";

/** What a test pod has in place of its defaults. */
interface TestPod {
  /** Makes it meet the restricted Pod Security Standard. */
  readonly restricted?: boolean;
  /** Fields of its container. An `image` needs `wget`. */
  readonly container?: Settings<Partial<IContainer>>;
  /** Fields of its spec. */
  readonly spec?: Settings<Omit<IPodSpec, "containers">>;
}

const NOBODY = 65534;

/**
 * The pod that `helm test` runs: it fetches `/` from a port of the owner's Service.
 *
 * @example k8s.testPod(app, ports.number("http"), { restricted: true })
 */
export function testPod(owner: Owner, port: number | Expr<number>, options: TestPod = {}): Templated<IPod> {
  const contexts = options.restricted ? restricted() : undefined;
  const container = overridden(
    {
      name: "wget",
      image: "busybox",
      // Only root can save the page in the image's working directory.
      command: contexts ? ["wget", "-O", "/dev/null"] : ["wget"],
      args: [str`${serviceNameOf(owner)}:${port}`],
      securityContext: contexts?.container,
    },
    options.container,
  );
  // A pod's name may have 253 characters, so nothing needs cutting.
  const name = str`${owner.fullname}-test-connection`;
  return resource("Pod")({
    metadata: metadataOf(owner, { name, annotations: { "helm.sh/hook": "test" } }),
    spec: overridden(
      {
        containers: [container],
        restartPolicy: "Never",
        // busybox names no user, and the kubelet would refuse to start it as root.
        securityContext: contexts && { ...contexts.pod, runAsUser: NOBODY },
      },
      options.spec,
    ) as Templated<IPodSpec>,
  });
}
