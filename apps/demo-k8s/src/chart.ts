import { defineChart } from "@helmgen/chart";
import { each, not, str, when } from "@helmgen/template";
import { acme } from "demo-team-pack";
import { auth, database } from "./database.js";
import { deployment, podSpec } from "./deployment.js";
import { app, config } from "./shared.js";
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

// The database exists only after the first install. Before an upgrade, the Job gets copies with the new data.
const migrate = { name: "migrate", args: ["migrate"], resources: values.migration.resources };
const migration = acme.hookJob(
  app.component("migrate"),
  (copy) => ({ metadata: { labels: values.podLabels }, spec: podSpec(migrate, copy(config), copy(auth)) }),
  values.migration.job,
  { events: ["post-install", "pre-upgrade"] },
);

export default defineChart({
  name: "shop",
  description: "A web shop with a worker, a database and its migrations",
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
    "web/servicemonitor.yaml": acme.serviceMonitor(web, ports.name("metrics"), metrics),
    "worker/deployment.yaml": when(values.worker.enabled, worker),
    "migration.yaml": migration,
    ...database,
    "tests/connection.yaml": acme.testPod(
      { ...app.component("smoke"), serviceName: web.serviceName },
      ports.number("http"),
    ),
  },
  notes: acme.notes(web, ports.number("http"), values.web),
});
