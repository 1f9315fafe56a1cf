import { defineValues, group, leaf } from "@helmgen/template";
import { acme } from "demo-team-pack";

export const values = defineValues({
  ...acme.values.names(),
  image: acme.values.image({ repository: "storefront/shop" }),
  imagePullSecrets: acme.values.imagePullSecrets(),
  serviceAccount: acme.values.serviceAccount(),
  config: acme.values.config({ LOG_LEVEL: "info", PAGE_SIZE: 50 }),
  env: acme.values.env(),
  databaseSecret: leaf<string>({
    type: "string",
    default: "shop-database",
    description: "An existing Secret whose key url leads to the database.",
  }),
  podLabels: acme.values.podLabels(),
  podSecurityContext: acme.values.podSecurityContext(),
  securityContext: acme.values.securityContext(),
  ...acme.values.scheduling(),
  web: {
    replicas: acme.values.replicas(2),
    resources: acme.values.resources(),
    livenessProbe: acme.values.livenessProbe({ httpGet: { path: "/healthz", port: "http" } }),
    readinessProbe: acme.values.readinessProbe({ httpGet: { path: "/ready", port: "http" } }),
    service: acme.values.service(),
    ingress: acme.values.ingress({
      hosts: [{ host: "shop.example.com", paths: [{ path: "/", pathType: "Prefix" }] }],
    }),
    autoscaling: acme.values.autoscaling({ minReplicas: 2, maxReplicas: 10 }),
    disruptionBudget: acme.values.disruptionBudget({ enabled: true }),
    metrics: group({ enabled: false }, { description: "A metrics port, and a ServiceMonitor for it." }),
  },
  worker: {
    enabled: true,
    replicas: acme.values.replicas(),
    queues: ["mail", "invoices"],
    resources: acme.values.resources({ limits: { memory: "1Gi" } }),
  },
  migration: { enabled: true, resources: acme.values.resources() },
});
