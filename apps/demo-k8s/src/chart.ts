import { defineChart, hook } from "@helmgen/chart";
import { each, not, str, when } from "@helmgen/template";
import { acme } from "demo-team-pack";
import { deployment } from "./deployment.js";
import { app, config, container, pod } from "./shared.js";
import { values } from "./values.js";

const web = app.component("web");
const { service, metrics } = values.web;
const ports = acme.ports([
  { name: "http", port: service.port, containerPort: 8080, nodePort: service.nodePort },
  { name: "metrics", port: 9090, when: metrics.enabled },
]);
const server = deployment(web, when(not(values.web.autoscaling.enabled), values.web.replicas), {
  name: "web",
  args: ["serve"],
  ports: ports.container(),
  livenessProbe: acme.probe(values.web.livenessProbe, ports),
  readinessProbe: acme.probe(values.web.readinessProbe, ports),
  resources: values.web.resources,
});

const worker = deployment(app.component("worker"), values.worker.replicas, {
  name: "worker",
  args: ["work", each(values.worker.queues, (queue) => str`--queue=${queue}`)],
  resources: values.worker.resources,
});

// A pre-install hook runs before the chart's ConfigMap and service account exist, so it uses neither.
const migrate = app.component("migrate");
const migration = acme.resource("Job")({
  metadata: migrate.metadata({
    annotations: hook(["pre-install", "pre-upgrade"], {
      deletePolicy: ["before-hook-creation", "hook-succeeded"],
    }),
  }),
  spec: {
    template: {
      metadata: { labels: migrate.podLabels(values.podLabels) },
      spec: {
        restartPolicy: "Never",
        automountServiceAccountToken: false,
        containers: [
          { name: "migrate", args: ["migrate"], resources: values.migration.resources, ...container },
        ],
        ...pod,
      },
    },
  },
});

export default defineChart({
  name: "shop",
  description: "A web shop with a worker and database migrations",
  version: "1.0.0",
  appVersion: "3.2.1",
  values,
  plugins: [acme.policies],
  templates: {
    "configmap.yaml": config.resource,
    "serviceaccount.yaml": acme.serviceAccount(app, values.serviceAccount),
    "web/deployment.yaml": server,
    "web/service.yaml": acme.service(web, ports, service),
    "web/ingress.yaml": acme.ingress(web, ports.number("http"), values.web.ingress),
    "web/hpa.yaml": acme.autoscaler(web, values.web.autoscaling),
    "web/pdb.yaml": acme.disruptionBudget(web, values.web.disruptionBudget),
    "web/servicemonitor.yaml": when(metrics.enabled, acme.serviceMonitor(web, ports.name("metrics"))),
    "worker/deployment.yaml": when(values.worker.enabled, worker),
    "migration.yaml": when(values.migration.enabled, migration),
    "tests/connection.yaml": acme.testPod(
      { ...app.component("smoke"), serviceName: web.serviceName },
      ports.number("http"),
    ),
  },
  notes: acme.notes(web, ports.number("http"), values.web),
});
