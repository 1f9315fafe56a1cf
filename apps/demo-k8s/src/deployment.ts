import type { Component, Settings } from "@helmgen/k8s";
import { type Optional, omitEmpty, type Templated } from "@helmgen/template";
import { acme } from "demo-team-pack";
import type { IDeployment } from "kubernetes-models/apps/v1";
import type { IContainer, IPodSpec } from "kubernetes-models/v1";
import { auth, host } from "./database.js";
import { app, config, pod } from "./shared.js";
import { values } from "./values.js";

/** A pod that runs the shop's one image. */
export function podSpec(own: Settings<IContainer>, settings = config, password = auth): Settings<IPodSpec> {
  // The pack makes the root file system read-only.
  const { volumes, volumeMounts } = acme.volumes({ tmp: { mountPath: "/tmp", emptyDir: {} } });
  const container = {
    ...own,
    ...acme.image(values.image),
    env: acme.env({ PGHOST: host, PGUSER: "shop", PGPASSWORD: password.source }, values.env),
    envFrom: [{ configMapRef: { name: settings.name } }],
    securityContext: omitEmpty(values.securityContext),
    volumeMounts,
  };
  return { containers: [container], securityContext: omitEmpty(values.podSecurityContext), volumes, ...pod };
}

/** The web server and the worker differ only in their replicas and their container. */
export function deployment(
  component: Component,
  replicas: Optional<number>,
  own: Settings<IContainer>,
): Templated<IDeployment> {
  return acme.resource("Deployment")({
    metadata: component.metadata(),
    spec: {
      replicas,
      selector: { matchLabels: component.selectorLabels },
      template: {
        metadata: {
          labels: component.podLabels(values.podLabels),
          annotations: { "checksum/config": config.checksum, "checksum/password": auth.checksum },
        },
        spec: {
          serviceAccountName: acme.serviceAccountName(app, values.serviceAccount),
          ...podSpec(own),
        },
      },
    },
  });
}
