import { chart, omitEmpty } from "@helmgen/template";
import { k8s } from "../../src/index.js";

const { values: declare } = k8s;
const on = { enabled: true };
const app = k8s.app();
const http = k8s.ports([{ name: "http", port: 80 }]);
const container = (fields) => ({
  name: k8s.dnsLabel(chart.name),
  image: "a",
  ports: http.container(),
  ...fields,
});
const pods = (fields, spec) => ({ spec: { containers: [container(fields)], ...spec } });
const pod = (fields, spec, metadata = app.metadata()) =>
  k8s.resource("Pod")({ metadata, ...pods(fields, spec) });

const isDistinct = (list) => new Set(list).size === list.length;
const column = (list, key) => (list ?? []).map((item) => item[key]);

/**
 * For each preset: its values, and the documents that it makes of them. `inScope` leaves out the faults that
 * docs/k8s-refusals.md lists as not caught, which only a comparison of two of Kubernetes' own structures shows.
 */
export const SUBJECTS = {
  names: {
    shape: {
      ...declare.names(),
      namespaceOverride: declare.namespaceOverride(),
      podLabels: declare.podLabels(),
    },
    documents(values) {
      const named = k8s.app(values, { namespace: values.namespaceOverride });
      const template = { metadata: { labels: values.podLabels }, ...pods() };
      return [named, named.component("nightly-backup")].flatMap((owner) => [
        k8s.service(owner, http),
        k8s.headlessService(owner, http).resource,
        k8s.statefulSet(owner, template),
        k8s.cronJob(owner, template, { schedule: "@daily" }),
        k8s.hookJob(owner, template),
        k8s.testPod(owner, 80, { restricted: true }),
      ]);
    },
  },
  container: {
    shape: {
      image: declare.image({ repository: "a" }),
      resources: declare.resources(),
      securityContext: declare.securityContext(),
    },
    documents: ({ image, resources, securityContext }) =>
      pod({ ...k8s.image(image), resources: omitEmpty(resources), securityContext }),
    inScope: ({ resources }) =>
      Object.entries(resources?.limits ?? {}).every(
        ([key, limit]) => limit === null || !resources.requests?.[key],
      ),
  },
  pod: {
    shape: {
      imagePullSecrets: declare.imagePullSecrets(),
      podAnnotations: declare.podAnnotations(),
      podSecurityContext: declare.podSecurityContext(),
      ...declare.scheduling(),
    },
    documents: (values) =>
      pod(
        {},
        {
          imagePullSecrets: values.imagePullSecrets,
          securityContext: values.podSecurityContext,
          ...k8s.scheduling(values),
        },
        { name: "a", annotations: omitEmpty(values.podAnnotations) },
      ),
  },
  volumes: {
    shape: {
      volumes: declare.volumes([{ name: "a" }, { name: "web" }]),
      volumeMounts: declare.volumeMounts(),
    },
    documents(values) {
      const { volumes, volumeMounts } = k8s.volumes({ tmp: { mountPath: "/tmp", emptyDir: {} } }, values);
      return pod({ volumeMounts }, { volumes });
    },
    inScope: ({ volumes, volumeMounts }) =>
      isDistinct(column(volumes, "name")) &&
      isDistinct(column(volumeMounts, "mountPath")) &&
      column(volumeMounts, "name").every((name) => column(volumes, "name").includes(name)),
  },
  env: {
    shape: { env: declare.env({ web: 1 }), extraEnv: declare.extraEnv() },
    documents: ({ env, extraEnv }) => pod({ env: k8s.env({ a: "$(web)", http: 1 }, env, extraEnv) }),
  },
  probes: {
    shape: {
      liveness: declare.livenessProbe({ httpGet: { port: "http" } }),
      readiness: declare.readinessProbe({ exec: { command: ["a"] } }),
      startup: declare.startupProbe(),
    },
    documents: (values) =>
      pod(
        Object.fromEntries(
          ["liveness", "readiness", "startup"].map((name) => [`${name}Probe`, k8s.probe(values[name], http)]),
        ),
      ),
    inScope: (values) => !/"port":"(?!http")/.test(JSON.stringify(values)),
  },
  service: {
    shape: { service: declare.service(), metrics: true, extraPorts: declare.extraPorts() },
    documents({ service, metrics, extraPorts }) {
      const declared = [
        { name: "http", port: service.port, nodePort: service.nodePort },
        { name: "metrics", port: 9090, when: metrics },
      ];
      const ports = k8s.ports(declared, extraPorts);
      return [
        k8s.service(app, ports, service),
        k8s.networkPolicy(app, ports),
        pod({ ports: ports.container() }),
      ];
    },
  },
  ingress: { shape: { it: declare.ingress(on) }, documents: ({ it }) => k8s.ingress(app, 80, it) },
  httpRoute: { shape: { it: declare.httpRoute(on) }, documents: ({ it }) => k8s.httpRoute(app, 80, it) },
  access: {
    shape: { account: declare.serviceAccount(), rbac: declare.rbac() },
    documents({ account, rbac }) {
      const serviceAccountName = k8s.serviceAccountName(app, account);
      return [
        k8s.serviceAccount(app, account),
        k8s.rbac(app, serviceAccountName, rbac),
        pod({}, { serviceAccountName }),
      ];
    },
  },
  config: {
    shape: { config: declare.config({ a: 1 }), extraObjects: declare.extraObjects() },
    documents: ({ config, extraObjects }) => [
      k8s.configMap(app, config).resource,
      k8s.secret(app, config).resource,
      k8s.extraObjects(extraObjects),
    ],
  },
  scaling: {
    shape: {
      replicas: declare.replicas(),
      autoscaling: declare.autoscaling(on),
      budget: declare.disruptionBudget(on),
    },
    documents: ({ replicas, autoscaling, budget }) => [
      k8s.statefulSet(app, pods(), { replicas }),
      k8s.autoscaler(app, autoscaling, "StatefulSet"),
      k8s.disruptionBudget(app, budget),
    ],
  },
  persistence: {
    shape: { it: declare.persistence() },
    documents({ it }) {
      const [one, own] = [false, true].map((perPod) => k8s.persistence(app, it, { mountPath: "/a", perPod }));
      const using = ({ mount, volume }) => [{ volumeMounts: [mount] }, { volumes: [volume] }];
      return [
        one.claim,
        pod(...using(one)),
        k8s.statefulSet(app, pods(...using(own)), { volumeClaimTemplates: [own.claim] }),
      ];
    },
  },
  jobs: {
    shape: { cron: declare.cronJob(), hook: declare.hookJob() },
    documents: ({ cron, hook }) => [k8s.cronJob(app, pods(), cron), k8s.hookJob(app, pods(), hook)],
  },
  secrets: {
    shape: { auth: declare.generatedSecret() },
    documents({ auth }) {
      const { resource, source } = k8s.generatedSecret(app, auth);
      return [resource, pod({ env: k8s.env({ PASSWORD: source }) })];
    },
  },
  certificate: {
    // Two RSA keys for each draw would take most of the suite's time.
    draws: 4,
    shape: { tls: declare.certificate() },
    documents({ tls }) {
      const { resource, name } = k8s.certificate(app, tls);
      return [resource, pod({}, { volumes: [{ name: "tls", secret: { secretName: name } }] })];
    },
  },
  network: {
    shape: { policy: declare.networkPolicy(on), monitor: declare.serviceMonitor(on) },
    documents: ({ policy, monitor }) => [
      k8s.service(app, http),
      k8s.networkPolicy(app, http, policy),
      k8s.serviceMonitor(app, http.name("http"), monitor),
    ],
  },
};
