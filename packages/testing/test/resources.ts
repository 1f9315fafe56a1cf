import { pod } from "./support.js";

// Valid resources, each with room for the part that a test is about.

export const resource = (apiVersion, kind, body = {}, metadata = {}) => ({
  apiVersion,
  kind,
  metadata: { name: "web", ...metadata },
  ...body,
});

export const APP = { app: "web" };

export function workload(kind, spec = {}, container = {}, pods = {}) {
  const template = { metadata: { labels: APP }, spec: pod(container, pods).spec };
  return resource("apps/v1", kind, { spec: { selector: { matchLabels: APP }, template, ...spec } });
}

export function job(pods = {}, spec = {}, metadata = {}) {
  const template = { spec: pod({}, { restartPolicy: "Never", ...pods }).spec };
  return resource("batch/v1", "Job", { spec: { template, ...spec } }, metadata);
}

export const cronJob = (schedule) =>
  resource("batch/v1", "CronJob", { spec: { schedule, jobTemplate: { spec: job().spec } } });

export const service = (spec = {}, metadata = {}) =>
  resource(
    "v1",
    "Service",
    { spec: { selector: APP, ports: [{ name: "http", port: 80 }], ...spec } },
    metadata,
  );

export const backend = (port = { number: 80 }) => ({ service: { name: "web", port } });

export function ingress(path = {}, rule = {}, spec = {}, metadata = {}) {
  const paths = [{ path: "/", pathType: "Prefix", backend: backend(), ...path }];
  const rules = [{ http: { paths }, ...rule }];
  return resource("networking.k8s.io/v1", "Ingress", { spec: { rules, ...spec } }, metadata);
}

export const route = (rule) =>
  resource("gateway.networking.k8s.io/v1", "HTTPRoute", { spec: { rules: [rule] } });

export const monitor = (endpoints, spec = {}) =>
  resource("monitoring.coreos.com/v1", "ServiceMonitor", {
    spec: { selector: { matchLabels: APP }, endpoints, ...spec },
  });

export const autoscaler = (spec) =>
  resource("autoscaling/v2", "HorizontalPodAutoscaler", {
    spec: {
      scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "web" },
      maxReplicas: 3,
      ...spec,
    },
  });

export const budget = (spec) => resource("policy/v1", "PodDisruptionBudget", { spec });

export const claim = (spec = {}, metadata = {}) =>
  resource(
    "v1",
    "PersistentVolumeClaim",
    { spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } }, ...spec } },
    metadata,
  );

export const role = (kind, rule) => resource("rbac.authorization.k8s.io/v1", kind, { rules: [rule] });

export const binding = (kind, subject, roleRef = {}) =>
  resource("rbac.authorization.k8s.io/v1", kind, {
    roleRef: { kind: "ClusterRole", name: "view", ...roleRef },
    subjects: subject && [subject],
  });

export const secret = (body, metadata = {}) => resource("v1", "Secret", body, metadata);

export const hook = (events, weight = "0") => ({
  annotations: { "helm.sh/hook": events, "helm.sh/hook-weight": weight },
});
