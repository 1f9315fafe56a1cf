import type { Component, Settings } from "@helmgen/k8s";
import type { Optional, Templated } from "@helmgen/template";
import { acme } from "demo-team-pack";
import type { IDeployment } from "kubernetes-models/apps/v1";
import type { IContainer } from "kubernetes-models/v1";
import { app, config, container, pod } from "./shared.js";
import { values } from "./values.js";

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
          annotations: { "checksum/config": config.checksum },
        },
        spec: {
          serviceAccountName: acme.serviceAccountName(app, values.serviceAccount),
          containers: [{ ...own, ...container, envFrom: [{ configMapRef: { name: config.name } }] }],
          ...pod,
        },
      },
    },
  });
}
