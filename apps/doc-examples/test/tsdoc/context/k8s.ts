import { k8s } from "@helmgen/k8s";
import { chart, defineValues, fn } from "@helmgen/template";
import type { IServiceMonitor } from "@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1";

const values = defineValues({
  ...k8s.values.names(),
  ...k8s.values.scheduling(),
  auth: k8s.values.generatedSecret(),
  backup: k8s.values.cronJob(),
  config: k8s.values.config(),
  env: k8s.values.env(),
  extraEnv: k8s.values.extraEnv(),
  extraObjects: k8s.values.extraObjects(),
  httpRoute: k8s.values.httpRoute(),
  image: k8s.values.image(),
  ingress: k8s.values.ingress(),
  livenessProbe: k8s.values.livenessProbe(),
  migration: k8s.values.hookJob(),
  networkPolicy: k8s.values.networkPolicy(),
  persistence: k8s.values.persistence(),
  rbac: k8s.values.rbac(),
  service: k8s.values.service(),
  serviceAccount: k8s.values.serviceAccount(),
  serviceMonitor: k8s.values.serviceMonitor(),
  tls: k8s.values.certificate(),
  volumes: k8s.values.volumes(),
  existingSecret: "",
  metrics: false,
  mode: "fast",
  password: "",
});
const app = k8s.app(values);
const db = app.component("db");
const ports = k8s.ports([
  { name: "http", port: 80 },
  { name: "metrics", port: 9090 },
]);
const image = "nginx";
const containers = [{ name: "web", image }];
const service = { name: app.serviceName };
const data = k8s.persistence(db, values.persistence, { mountPath: "/data", perPod: true });
const password = k8s.generatedSecret(app);
const pod = (source: typeof password.source) => ({
  containers: [{ name: "migrate", image, env: k8s.env({ PASSWORD: source }) }],
});
