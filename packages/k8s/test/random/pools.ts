const long = (length) => "a".repeat(length);

/** What installers write, right and wrong. A schema takes from these whatever it accepts. */
export const TEXTS = [
  ...[
    "",
    " ",
    "a",
    "web",
    "web-2",
    "a.b",
    "Web",
    "a_b",
    "a b",
    "-",
    "-a",
    "a-",
    ".",
    "..",
    "..a",
    "a..b",
    "a.-b",
  ],
  ...["1", "8080", "1.10", "no", "null", "a: b\nc", '"', "{{ .x }}", "é", "a=b", "$(web)", "http", "metrics"],
  ...[long(15), long(16), long(52), long(63), long(64), `${long(62)}.b`, long(254)],
  ...["a.test", "*.a.test", "*", "a.*.test", "A.test", "a.test:80", "https://a.test", "10.0.0.1"],
  ...[
    "/",
    "/a",
    "/a/",
    "a/b",
    "//a",
    "/a/../b",
    "/a/.",
    "/a%2Fb",
    "../a",
    "example.com/a",
    "Example.com/a",
    "a/b/c",
  ],
  ...["kubernetes.io/ingress.class", "app.kubernetes.io/name", "helm.sh/chart", "helm.sh/hook-weight"],
  ...["cpu", "memory", "cpus", "example.com/gpu", "0", "0Gi", "-1", "100m", "1Gi", "1gb", "1.5", "1e3"],
  ...[
    "0%",
    "50%",
    "101%",
    "30s",
    "1m30s",
    "30",
    "10.0.0.0/8",
    "::/0",
    "Equal",
    "Exists",
    "UTC",
    "Local",
    "Europe/Oslo",
  ],
  ...["@daily", "@often", "@every 1h", "*/5 * * * *", "*/0 * * * *", "0 3 1,15 jan-Jun MON", "60 * * * *"],
  ...["CERTIFICATE", "PRIVATE KEY"].map((label) => `-----BEGIN ${label}-----\n`),
  ...["0 0 * * 7", "0 0 0 * *", "* * * *", "TZ=UTC 0 3 * * *", `sha256:${"ab".repeat(32)}`],
];

export const NUMBERS = [-1, 0, 0.5, 1, 1.1, 2, 3, 53, 80, 101, 9090, 30080, 65535, 65536, 1e7, 2 ** 31];

const selector = { matchLabels: { a: "b" } };

/**
 * Kubernetes' own structures, by the key that holds them. The schemas leave these open so that newer fields pass, and
 * the presets print them as they are given.
 */
export const STRUCTURES = {
  affinity: [
    {},
    { podAntiAffinity: { requiredDuringSchedulingIgnoredDuringExecution: [{ topologyKey: "a" }] } },
  ],
  podSecurityContext: [{}, { fsGroup: 1, runAsUser: null }],
  securityContext: [{}, { runAsNonRoot: true }],
  podSelector: [{}, selector],
  namespaceSelector: [{}, selector],
  parentRefs: [{ name: "a" }, { name: "" }, { name: "b", namespace: "c" }],
  matches: [{}, ...["/", "a", "//"].map((value) => ({ path: { type: "PathPrefix", value } }))],
  filters: [
    { type: "RequestRedirect", requestRedirect: { scheme: "https" } },
    { type: "RequestHeaderModifier", requestHeaderModifier: { remove: ["a"] } },
  ],
  timeouts: [{}, { request: "1s" }],
  backendRefs: [{}, { name: "other" }, { name: "other", port: 80 }],
  relabelings: [{ targetLabel: "a", replacement: "b" }],
  metricRelabelings: [{ action: "drop", sourceLabels: ["a"] }],
  fieldRef: [{}, { fieldPath: "metadata.name" }],
  resourceFieldRef: [{}, { resource: "limits.cpu" }],
  extraObjects: [{ apiVersion: "v1" }, { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "a" } }],
};
