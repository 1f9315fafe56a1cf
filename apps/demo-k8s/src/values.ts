import { defineValues } from "@helmgen/template";
import { acme } from "demo-team-pack";

export const values = defineValues({
  ...acme.values.names(),
  image: acme.values.image({ repository: "storefront/shop" }),
  imagePullSecrets: acme.values.imagePullSecrets(),
  serviceAccount: acme.values.serviceAccount(),
  config: acme.values.config({ LOG_LEVEL: "info", PAGE_SIZE: 50 }),
  env: acme.values.env(),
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
    metrics: acme.values.serviceMonitor(),
  },
  worker: {
    enabled: true,
    replicas: acme.values.replicas(),
    queues: ["mail", "invoices"],
    resources: acme.values.resources({ limits: { memory: "1Gi" } }),
  },
  migration: { job: acme.values.hookJob(), resources: acme.values.resources() },
  database: {
    image: acme.values.image({ repository: "postgres", tag: "17" }),
    auth: acme.values.generatedSecret(),
    persistence: acme.values.persistence(),
    resources: acme.values.resources(),
    networkPolicy: acme.values.networkPolicy({ enabled: true, allowExternal: false }),
  },
});
